# Coordinates may be numbers, or arrays that broadcast together.
import numpy as np


@np.errstate(over="ignore")  # Only the low 32 bits matter.
def tile_gradient(i, j, seed):
    """One of eight compass directions, by the corner's hash."""
    h = i * 0x9E3779B1 + j * 0x85EBCA77
    h = (h + np.int64(seed) * 0xC2B2AE3D) & 0xFFFFFFFF
    h = ((h ^ (h >> 16)) * 0x27D4EB2F) & 0xFFFFFFFF
    h = ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF
    return np.array([[1, -1, 1, -1, 1, -1, 0, 0],
                     [1, 1, -1, -1, 0, 0, 1, -1]])[:, h >> 29]


def tiled_noise(x, y, period, seed=0):
    """Noise from -1 to 1 that repeats along x and y. The period
    is a whole number from 3 to 10 million.

    Some periods above 1248 also repeat inside the tile, but 2048
    and 4096 do not.
    """
    period = np.int64(period)
    # m / period stands in for F2, and m / n for G2.
    m = np.int64(period * 0.36602540378443865)
    n = period + 2 * m
    width = period * n
    x = np.asarray(x, float) % period
    y = np.asarray(y, float) % period
    u, v = x + (x + y) * m / period, y + (x + y) * m / period
    i, j = np.int64(np.floor(u)), np.int64(np.floor(v))
    lower = u - i >= v - j
    middle = i + lower, j + 1 - lower
    total = 0.0
    for ci, cj in (i, j), middle, (i + 1, j + 1):
        # The corner's place, in whole nths: wrapped, its name.
        cx, cy = n * ci - m * (ci + cj), n * cj - m * (ci + cj)
        gx, gy = tile_gradient(cx % width, cy % width, seed)
        dx, dy = x - cx / n, y - cy / n
        k = np.maximum(0.0, 0.5 - dx * dx - dy * dy)
        total += k**4 * (gx * dx + gy * dy)
    return 70 * total
