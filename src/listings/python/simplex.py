from math import floor

F2 = 0.36602540378443865  # (sqrt(3) - 1) / 2
G2 = 0.2113248654051871  # (3 - sqrt(3)) / 6

GRADIENTS = [(1, 1), (-1, 1), (1, -1), (-1, -1),
             (1, 0), (-1, 0), (0, 1), (0, -1)]


def skew(x: float, y: float) -> tuple[float, float]:
    """From the plane to grid space."""
    s = (x + y) * F2
    return x + s, y + s


def unskew(u: float, v: float) -> tuple[float, float]:
    """From grid space to the plane."""
    t = (u + v) * G2
    return u - t, v - t


def locate(x: float, y: float) -> tuple[list, list]:
    """The corners (in grid space) and weights around a point."""
    u, v = skew(x, y)
    i, j = floor(u), floor(v)
    low, high = sorted((u - i, v - j))
    middle = (i + 1, j) if u - i >= v - j else (i, j + 1)
    corners = [(i, j), middle, (i + 1, j + 1)]
    return corners, [1 - high, high - low, low]


# Seeds shift one field, and some overlap. For unrelated ones, hash
# the corner with seed 0, then hash (that, 0) with the seed.
def corner_hash(i: int, j: int, seed: int) -> int:
    i, j, seed = int(i), int(j), int(seed)  # NumPy's would overflow
    h = i * 0x9E3779B1 + j * 0x85EBCA77 + seed * 0xC2B2AE3D
    h &= 0xFFFFFFFF
    h = ((h ^ (h >> 16)) * 0x27D4EB2F) & 0xFFFFFFFF
    return ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF


def noise(x: float, y: float, seed: int = 0) -> float:
    """Between -1 and 1."""
    corners, _ = locate(x, y)
    total = 0.0
    for i, j in corners:
        cx, cy = unskew(i, j)
        dx, dy = x - cx, y - cy
        gx, gy = GRADIENTS[corner_hash(i, j, seed) >> 29]
        k = max(0.0, 0.5 - dx * dx - dy * dy)
        total += k**4 * (gx * dx + gy * dy)
    return 70 * total
