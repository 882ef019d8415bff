// C# 7. It uses nothing of Unity's or Godot's, so both take it.
public static class TiledNoise
{
    static readonly double[] GX = { 1, -1, 1, -1, 1, -1, 0, 0 };
    static readonly double[] GY = { 1, 1, -1, -1, 0, 0, 1, -1 };

    // Noise from -1 to 1 that repeats along x and y. The period
    // runs from 3 to 10 million.
    // Some periods above 1248 also repeat inside the tile, but 2048
    // and 4096 do not.
    public static double Noise(
        double x, double y, int period, int seed = 0)
    {
        // m / period stands in for F2, and m / n for G2.
        long m = Floor(period * 0.36602540378443865);
        long n = period + 2 * m, width = period * n;
        x -= period * Floor(x / period);
        y -= period * Floor(y / period);
        double s = (x + y) * m / period, u = x + s, v = y + s;
        long i = Floor(u), j = Floor(v);
        int lower = u - i >= v - j ? 1 : 0;
        double total = 0;
        for (int steps = 0; steps < 3; steps++)
        {
            int di = (steps + lower) / 2; // 0, then lower, then 1
            long ci = i + di, cj = j + steps - di;
            // The corner's place, in whole nths: wrapped, its name.
            long cx = n * ci - m * (ci + cj);
            long cy = n * cj - m * (ci + cj);
            uint g = Pick(
                (cx + width) % width, (cy + width) % width, seed);
            double dx = x - (double)cx / n, dy = y - (double)cy / n;
            double k = System.Math.Max(0, 0.5 - dx * dx - dy * dy);
            total += k * k * k * k * (GX[g] * dx + GY[g] * dy);
        }
        return 70 * total;
    }

    // Which of the eight gradients a corner has.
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
