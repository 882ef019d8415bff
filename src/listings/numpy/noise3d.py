# Coordinates may be numbers, or arrays that broadcast together.
import numpy as np

# The twelve gradients that have one 0 and two of 1 or -1.
EDGES = np.array([[1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0],
                  [1, 1, -1, -1, 0, 0, 0, 0, 1, -1, 1, -1],
                  [0, 0, 0, 0, 1, 1, -1, -1, 1, 1, -1, -1]])


@np.errstate(over="ignore")  # Only the low 32 bits matter.
def edge_gradient(i, j, k, seed):
    h = i * 0x9E3779B1 + j * 0x85EBCA77 + k * 0xC2B2AE3D
    h &= 0xFFFFFFFF
    h = (h ^ (h >> 16)) * 0x27D4EB2F + np.int64(seed) * 0x9E3779B1
    h &= 0xFFFFFFFF
    h = ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF
    return EDGES[:, ((h >> 16) * 12) >> 16]


def noise_3d(x, y, z, seed=0):
    """From -1 to 1. It repeats on a slant, 1173 units away.

    Keep seeds within 1000 of each other: some that are far apart,
    as by 2^31, give related noise.
    """
    point = np.array(np.broadcast_arrays(x, y, z), float)
    skewed = point + point.sum(axis=0) / 3  # F3
    base = np.int64(np.floor(skewed))
    # Each axis's turn to step, from the largest fraction down.
    order = np.argsort(base - skewed, axis=0, kind="stable")
    turn = np.argsort(order, axis=0)
    total = 0.0
    for steps in range(4):
        corner = base + (turn < steps)
        d = point - corner + corner.sum(axis=0) / 6  # G3
        ramp = (edge_gradient(*corner, seed) * d).sum(axis=0)
        w = np.maximum(0.0, 0.5 - (d * d).sum(axis=0))
        total += w**4 * ramp
    return 76.88 * total
