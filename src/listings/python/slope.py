from math import floor


# Seeds shift one field, and some overlap. For unrelated ones, hash
# the corner with seed 0, then hash (that, 0) with the seed.
def slope_gradient(i: int, j: int, seed: int) -> tuple[int, int]:
    """One of eight compass directions, by the corner's hash."""
    h = i * 0x9E3779B1 + j * 0x85EBCA77 + seed * 0xC2B2AE3D
    h &= 0xFFFFFFFF
    h = ((h ^ (h >> 16)) * 0x27D4EB2F) & 0xFFFFFFFF
    h = ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF
    return ((1, 1), (-1, 1), (1, -1), (-1, -1),
            (1, 0), (-1, 0), (0, 1), (0, -1))[h >> 29]


def noise_with_slope(x: float, y: float, seed: int = 0) -> tuple:
    """The noise, from -1 to 1, then its slope along x and y."""
    F = 0.36602540378443865  # (sqrt(3) - 1) / 2
    G = 0.2113248654051871  # (3 - sqrt(3)) / 6
    seed = int(seed)  # NumPy's would overflow
    u, v = x + (x + y) * F, y + (x + y) * F
    i, j = floor(u), floor(v)
    middle = (i + 1, j) if u - i >= v - j else (i, j + 1)
    value = along_x = along_y = 0.0
    for ci, cj in (i, j), middle, (i + 1, j + 1):
        dx, dy = x + (ci + cj) * G - ci, y + (ci + cj) * G - cj
        gx, gy = slope_gradient(ci, cj, seed)
        k = max(0.0, 0.5 - dx * dx - dy * dy)
        ramp = gx * dx + gy * dy
        value += k**4 * ramp
        along_x += k**3 * (k * gx - 8 * ramp * dx)
        along_y += k**3 * (k * gy - 8 * ramp * dy)
    return 70 * value, 70 * along_x, 70 * along_y
