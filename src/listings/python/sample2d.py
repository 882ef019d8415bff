# Paste below your noise, and put its name in rows.
h = 0.15625
points = []
for far, n in (0, 32), (148, 8), (-148, 8):
    steps = [i * h + far for i in range(-n, n)]
    points += [(x, y) for x in steps for y in steps]
for i in range(-1024, 1024):
    t = i / 256
    points.append((t, 0.25 - 0.625 * t))
rows = [f"{x} {y} {noise(x, y)}\n" for x, y in points]
print("".join(rows))
# Or to a file, as a notebook cuts long output:
# with open("samples.txt", "w") as file:
#     file.writelines(rows)
