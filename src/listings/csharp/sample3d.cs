// Paste into Main, Start or _Ready, and put your noise in sample.
var rows = new System.Text.StringBuilder();
System.Action<float, float, float> sample = (x, y, z) =>
    rows.AppendLine(System.FormattableString.Invariant(
        $"{x} {y} {z} {SimplexNoise3D.Noise(x, y, z)}"));
const float h = 0.15625f;
foreach (int far in new[] { 0, 128, -128 })
{
    int n = far == 0 ? 9 : 5;
    for (int i = -n; i < n; i++)
        for (int j = -n; j < n; j++)
            for (int k = -n; k < n; k++)
                sample(i * h + far, j * h + far, k * h + far);
}
for (float t = -4; t < 4; t += 1f / 256)
    sample(t, 0.25f - 0.625f * t, 0.5f + 0.4375f * t);
System.Console.Write(rows);
// Or to a file, which is the way in Unity and Godot:
// System.IO.File.WriteAllText("samples.txt", rows.ToString());
