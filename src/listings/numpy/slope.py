# Coordinates may be numbers, or arrays that broadcast together.
import numpy as np


# Seeds shift one field, and some overlap. For unrelated ones, hash
# the corner with seed 0, then hash (that, 0) with the seed.
@np.errstate(over="ignore")  # Only the low 32 bits matter.
def slope_gradient(i, j, seed):
    """One of eight compass directions, by the corner's hash."""
    h = i * 0x9E3779B1 + j * 0x85EBCA77
    h = (h + np.int64(seed) * 0xC2B2AE3D) & 0xFFFFFFFF
    h = ((h ^ (h >> 16)) * 0x27D4EB2F) & 0xFFFFFFFF
    h = ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF
    return np.array([[1, -1, 1, -1, 1, -1, 0, 0],
                     [1, 1, -1, -1, 0, 0, 1, -1]])[:, h >> 29]


def noise_with_slope(x, y, seed=0):
    """The noise, from -1 to 1, then its slope along x and y."""
    F = 0.36602540378443865  # (sqrt(3) - 1) / 2
    G = 0.2113248654051871  # (3 - sqrt(3)) / 6
    x, y = np.asarray(x, float), np.asarray(y, float)
    u, v = x + (x + y) * F, y + (x + y) * F
    i, j = np.int64(np.floor(u)), np.int64(np.floor(v))
    lower = u - i >= v - j
    middle = i + lower, j + 1 - lower
    value = along_x = along_y = 0.0
    for ci, cj in (i, j), middle, (i + 1, j + 1):
        dx, dy = x + (ci + cj) * G - ci, y + (ci + cj) * G - cj
        gx, gy = slope_gradient(ci, cj, seed)
        k = np.maximum(0.0, 0.5 - dx * dx - dy * dy)
        ramp = gx * dx + gy * dy
        value += k**4 * ramp
        along_x += k**3 * (k * gx - 8 * ramp * dx)
        along_y += k**3 * (k * gy - 8 * ramp * dy)
    return 70 * value, 70 * along_x, 70 * along_y
