# Paste below your noise, and put its name in rows.
import sys
import numpy as np

t = np.arange(-1024, 1024) / 256
parts = [[t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t]]
for far, n in (0, 9), (128, 5), (-128, 5):
    cube = np.mgrid[-n:n, -n:n, -n:n].reshape(3, -1)
    parts.append(cube * 0.15625 + far)
x, y, z = np.hstack(parts)
rows = np.column_stack([x, y, z, noise_3d(x, y, z)])
np.savetxt(sys.stdout, rows, "%.9f")
# Or to a file, as a notebook cuts long output:
# np.savetxt("samples.txt", rows, "%.9f")
