from math import cos, floor, radians, sin

# The triangles' side, and the angle of the first side.
GRID_SIDE = 1.0
GRID_DEGREES = 0.0

COS, SIN = cos(radians(GRID_DEGREES)), sin(radians(GRID_DEGREES))
ROW_HEIGHT = 0.8660254037844386  # sqrt(3) / 2


def grid_skew(x: float, y: float) -> tuple[float, float]:
    """From the plane to grid space."""
    along = (x * COS + y * SIN) / GRID_SIDE
    row = (y * COS - x * SIN) / GRID_SIDE / ROW_HEIGHT
    return along + row / 2, row


def grid_unskew(u: float, v: float) -> tuple[float, float]:
    """From grid space to the plane."""
    along, up = (u - v / 2) * GRID_SIDE, v * ROW_HEIGHT * GRID_SIDE
    return along * COS - up * SIN, along * SIN + up * COS


def grid_locate(x: float, y: float) -> tuple[list, list]:
    """The corners (in grid space) and weights around a point."""
    u, v = grid_skew(x, y)
    i, j = floor(u), floor(v)
    low, high = sorted((u - i, v - j))
    middle = (i + 1, j) if u - i >= v - j else (i, j + 1)
    corners = [(i, j), middle, (i + 1, j + 1)]
    return corners, [1 - high, high - low, low]


def nearest_corner(x: float, y: float) -> tuple[int, int]:
    """The hexagon around a point: the corner of largest weight."""
    corners, weights = grid_locate(x, y)
    return corners[weights.index(max(weights))]
