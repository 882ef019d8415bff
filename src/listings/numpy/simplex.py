# Coordinates may be numbers, or arrays that broadcast together.
import numpy as np

F2 = 0.36602540378443865  # (sqrt(3) - 1) / 2
G2 = 0.2113248654051871  # (3 - sqrt(3)) / 6

GX = np.array([1, -1, 1, -1, 1, -1, 0, 0])
GY = np.array([1, 1, -1, -1, 0, 0, 1, -1])


def skew(x, y):
    """From the plane to grid space."""
    s = np.add(x, y, dtype=float) * F2
    return x + s, y + s


def unskew(u, v):
    """From grid space to the plane."""
    t = np.add(u, v, dtype=float) * G2
    return u - t, v - t


def locate(x, y):
    """The corners (in grid space) and weights around each point."""
    u, v = skew(x, y)
    i, j = np.int64(np.floor(u)), np.int64(np.floor(v))
    low, high = np.minimum(u - i, v - j), np.maximum(u - i, v - j)
    lower = u - i >= v - j
    corners = [(i, j), (i + lower, j + 1 - lower), (i + 1, j + 1)]
    return corners, [1 - high, high - low, low]


# Seeds shift one field, and some overlap. For unrelated ones, hash
# the corner with seed 0, then hash (that, 0) with the seed.
@np.errstate(over="ignore")  # Only the low 32 bits matter.
def corner_hash(i, j, seed):
    h = i * 0x9E3779B1 + j * 0x85EBCA77
    h = (h + np.int64(seed) * 0xC2B2AE3D) & 0xFFFFFFFF
    h = ((h ^ (h >> 16)) * 0x27D4EB2F) & 0xFFFFFFFF
    return ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF


def noise(x, y, seed=0):
    """Between -1 and 1. For a picture, 300 by 200:

    y, x = np.ogrid[:200, :300]
    picture = noise(x / 50, y / 50)
    """
    corners, _ = locate(x, y)
    total = 0.0
    for i, j in corners:
        cx, cy = unskew(i, j)
        dx, dy = x - cx, y - cy
        g = corner_hash(i, j, seed) >> 29
        k = np.maximum(0.0, 0.5 - dx * dx - dy * dy)
        total += k**4 * (GX[g] * dx + GY[g] * dy)
    return 70 * total
