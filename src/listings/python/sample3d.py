# Paste below your noise, and put its name in rows.
from itertools import product

h = 0.15625
points = []
for far, n in (0, 9), (128, 5), (-128, 5):
    points += product([i * h + far for i in range(-n, n)], repeat=3)
for i in range(-1024, 1024):
    t = i / 256
    points.append((t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t))
rows = [f"{x} {y} {z} {noise_3d(x, y, z)}\n" for x, y, z in points]
print("".join(rows))
# Or to a file, as a notebook cuts long output:
# with open("samples.txt", "w") as file:
#     file.writelines(rows)
