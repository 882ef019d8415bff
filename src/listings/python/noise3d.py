from math import floor


def edge_gradient(i: int, j: int, k: int, seed: int) -> tuple:
    """One of the twelve that have one 0 and two of 1 or -1."""
    h = i * 0x9E3779B1 + j * 0x85EBCA77 + k * 0xC2B2AE3D
    h &= 0xFFFFFFFF
    h = (h ^ (h >> 16)) * 0x27D4EB2F + seed * 0x9E3779B1
    h &= 0xFFFFFFFF
    h = ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF
    pick = ((h >> 16) * 12) >> 16
    p, q = -1 if pick & 1 else 1, -1 if pick & 2 else 1
    return ((p, q, 0), (p, 0, q), (0, p, q))[pick // 4]


def noise_3d(x: float, y: float, z: float, seed: int = 0) -> float:
    """From -1 to 1. It repeats on a slant, 1173 units away.

    Keep seeds within 1000 of each other: some that are far apart,
    as by 2^31, give related noise.
    """
    seed = int(seed)  # NumPy's would overflow
    skewed = [value + (x + y + z) / 3 for value in (x, y, z)]  # F3
    corner = [floor(value) for value in skewed]
    corners = [tuple(corner)]
    # Step along the axes, from the largest fraction down.
    for axis in sorted(range(3), key=lambda a: -(skewed[a] % 1)):
        corner[axis] += 1
        corners.append(tuple(corner))
    total = 0.0
    for i, j, k in corners:
        t = (i + j + k) / 6  # G3
        dx, dy, dz = x + t - i, y + t - j, z + t - k
        gx, gy, gz = edge_gradient(i, j, k, seed)
        w = max(0.0, 0.5 - dx * dx - dy * dy - dz * dz)
        total += w**4 * (gx * dx + gy * dy + gz * dz)
    return 76.88 * total
