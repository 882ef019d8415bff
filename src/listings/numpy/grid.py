# Coordinates may be numbers, or arrays that broadcast together.
import numpy as np

# The triangles' side, and the angle of the first side.
GRID_SIDE = 1.0
GRID_DEGREES = 0.0

COS = np.cos(np.radians(GRID_DEGREES))
SIN = np.sin(np.radians(GRID_DEGREES))
ROW_HEIGHT = 0.8660254037844386  # sqrt(3) / 2


def grid_skew(x, y):
    """From the plane to grid space."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    along = (x * COS + y * SIN) / GRID_SIDE
    row = (y * COS - x * SIN) / GRID_SIDE / ROW_HEIGHT
    return along + row / 2, row


def grid_unskew(u, v):
    """From grid space to the plane."""
    u, v = np.asarray(u, float), np.asarray(v, float)
    along, up = (u - v / 2) * GRID_SIDE, v * ROW_HEIGHT * GRID_SIDE
    return along * COS - up * SIN, along * SIN + up * COS


def grid_locate(x, y):
    """The corners (in grid space) and weights around each point."""
    u, v = grid_skew(x, y)
    i, j = np.int64(np.floor(u)), np.int64(np.floor(v))
    low, high = np.minimum(u - i, v - j), np.maximum(u - i, v - j)
    lower = u - i >= v - j
    corners = [(i, j), (i + lower, j + 1 - lower), (i + 1, j + 1)]
    return corners, [1 - high, high - low, low]


def nearest_corner(x, y):
    """The hexagon around each point: its heaviest corner."""
    corners, weights = grid_locate(x, y)
    best = np.argmax(weights, axis=0)
    return tuple(np.choose(best, axis) for axis in zip(*corners))
