# Paste below your noise, and put its name in the last loop.
h = 0.15625
points = []
for far, n in (0, 32), (148, 8), (-148, 8):
    steps = [i * h + far for i in range(-n, n)]
    points += [(x, y) for x in steps for y in steps]
for i in range(-1024, 1024):
    t = i / 256
    points.append((t, 0.25 - 0.625 * t))
text = ""
for x, y in points:
    text += f"{x} {y} {noise(x, y)}\n"
print(text)
# Or to a file, as a notebook cuts long output:
# with open("samples.txt", "w") as file:
#     file.write(text)
