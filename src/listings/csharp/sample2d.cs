// Paste into Main, Start or _Ready, and put your noise in sample.
var rows = new System.Text.StringBuilder();
System.Action<float, float> sample = (x, y) =>
    rows.AppendLine(System.FormattableString.Invariant(
        $"{x} {y} {SimplexNoise.Noise(x, y)}"));
const float h = 0.15625f;
foreach (int far in new[] { 0, 148, -148 })
{
    int n = far == 0 ? 32 : 8;
    for (int i = -n; i < n; i++)
        for (int j = -n; j < n; j++)
            sample(i * h + far, j * h + far);
}
for (float t = -4; t < 4; t += 1f / 256)
    sample(t, 0.25f - 0.625f * t);
System.Console.Write(rows);
// Or to a file, which is the way in Unity and Godot:
// System.IO.File.WriteAllText("samples.txt", rows.ToString());
