# Paste below your noise, and put its name in rows.
import sys
import numpy as np

t = np.arange(-1024, 1024) / 256
parts = [[t, 0.25 - 0.625 * t]]
for far, n in (0, 32), (148, 8), (-148, 8):
    square = np.mgrid[-n:n, -n:n].reshape(2, -1)
    parts.append(square * 0.15625 + far)
x, y = np.hstack(parts)
rows = np.column_stack([x, y, noise(x, y)])
np.savetxt(sys.stdout, rows, "%.9f")
# Or to a file, as a notebook cuts long output:
# np.savetxt("samples.txt", rows, "%.9f")
