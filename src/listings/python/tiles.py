from math import floor


def tile_gradient(i: int, j: int, seed: int) -> tuple[int, int]:
    """One of eight compass directions, by the corner's hash."""
    h = i * 0x9E3779B1 + j * 0x85EBCA77 + seed * 0xC2B2AE3D
    h &= 0xFFFFFFFF
    h = ((h ^ (h >> 16)) * 0x27D4EB2F) & 0xFFFFFFFF
    h = ((h ^ (h >> 15)) * 0x165667B1) & 0xFFFFFFFF
    return ((1, 1), (-1, 1), (1, -1), (-1, -1),
            (1, 0), (-1, 0), (0, 1), (0, -1))[h >> 29]


def tiled_noise(x: float, y: float, period: int,
                seed: int = 0) -> float:
    """Noise from -1 to 1 that repeats along x and y. The period
    is a whole number from 3 to 10 million.

    Some periods above 1248 also repeat inside the tile, but 2048
    and 4096 do not.
    """
    period, seed = int(period), int(seed)  # NumPy's would overflow
    # m / period stands in for F2, and m / n for G2.
    m = floor(period * 0.36602540378443865)
    n = period + 2 * m
    width = period * n
    x, y = float(x) % period, float(y) % period
    u, v = x + (x + y) * m / period, y + (x + y) * m / period
    i, j = floor(u), floor(v)
    middle = (i + 1, j) if u - i >= v - j else (i, j + 1)
    total = 0.0
    for ci, cj in (i, j), middle, (i + 1, j + 1):
        # The corner's place, in whole nths: wrapped, its name.
        cx, cy = n * ci - m * (ci + cj), n * cj - m * (ci + cj)
        gx, gy = tile_gradient(cx % width, cy % width, seed)
        dx, dy = x - cx / n, y - cy / n
        k = max(0.0, 0.5 - dx * dx - dy * dy)
        total += k**4 * (gx * dx + gy * dy)
    return 70 * total
