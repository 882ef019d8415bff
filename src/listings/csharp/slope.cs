// C# 7. It uses nothing of Unity's or Godot's, so both take it.
public static class SlopedNoise
{
    const double F2 = 0.36602540378443865; // (sqrt(3) - 1) / 2
    const double G2 = 0.2113248654051871; // (3 - sqrt(3)) / 6

    static readonly double[] GX = { 1, -1, 1, -1, 1, -1, 0, 0 };
    static readonly double[] GY = { 1, 1, -1, -1, 0, 0, 1, -1 };

    // The noise, from -1 to 1, and its slope.
    public static (double value, double alongX, double alongY)
        Noise(double x, double y, int seed = 0)
    {
        double s = (x + y) * F2;
        long i = Floor(x + s), j = Floor(y + s);
        double t = (i + j) * G2;
        double x0 = x - i + t, y0 = y - j + t;
        int lower = x0 >= y0 ? 1 : 0;
        double value = 0, alongX = 0, alongY = 0;
        for (int steps = 0; steps < 3; steps++)
        {
            int di = (steps + lower) / 2; // 0, then lower, then 1
            int dj = steps - di;
            double dx = x0 - di + steps * G2;
            double dy = y0 - dj + steps * G2;
            double k = 0.5 - dx * dx - dy * dy;
            if (k <= 0) continue;
            uint g = Pick(i + di, j + dj, seed);
            double ramp = GX[g] * dx + GY[g] * dy, k3 = k * k * k;
            value += k3 * k * ramp;
            alongX += k3 * (k * GX[g] - 8 * ramp * dx);
            alongY += k3 * (k * GY[g] - 8 * ramp * dy);
        }
        return (70 * value, 70 * alongX, 70 * alongY);
    }

    // Which of the eight gradients a corner has.
    // Seeds shift one field, and some overlap. For unrelated ones,
    // hash the corner with seed 0, then hash (that, 0) with the
    // seed.
    static uint Pick(long i, long j, int seed)
    {
        unchecked
        {
            uint h = (uint)i * 0x9e3779b1 + (uint)j * 0x85ebca77;
            h += (uint)seed * 0xc2b2ae3d;
            h = (h ^ (h >> 16)) * 0x27d4eb2f;
            return ((h ^ (h >> 15)) * 0x165667b1) >> 29;
        }
    }

    static long Floor(double x) => (long)System.Math.Floor(x);
}
