// C# 7. It uses nothing of Unity's or Godot's, so both take it.
public static class SimplexNoise
{
    const double F2 = 0.36602540378443865; // (sqrt(3) - 1) / 2
    const double G2 = 0.2113248654051871; // (3 - sqrt(3)) / 6

    static readonly double[] GX = { 1, -1, 1, -1, 1, -1, 0, 0 };
    static readonly double[] GY = { 1, 1, -1, -1, 0, 0, 1, -1 };

    // From the plane to grid space.
    public static (double u, double v) Skew(double x, double y)
    {
        double s = (x + y) * F2;
        return (x + s, y + s);
    }

    // From grid space to the plane.
    public static (double x, double y) Unskew(double u, double v)
    {
        double t = (u + v) * G2;
        return (u - t, v - t);
    }

    // The corners (in grid space) and weights around a point.
    public static (long[,] corners, double[] weights) Locate(
        double x, double y)
    {
        var (u, v) = Skew(x, y);
        long i = Floor(u), j = Floor(v);
        double high = System.Math.Max(u - i, v - j);
        double low = System.Math.Min(u - i, v - j);
        int di = u - i >= v - j ? 1 : 0;
        long[,] corners =
            { { i, j }, { i + di, j + 1 - di }, { i + 1, j + 1 } };
        return (corners, new[] { 1 - high, high - low, low });
    }

    // From -1 to 1. Repeats Locate's steps, to make no garbage.
    public static double Noise(double x, double y, int seed = 0)
    {
        var (u, v) = Skew(x, y);
        long i = Floor(u), j = Floor(v);
        int di = u - i >= v - j ? 1 : 0;
        return 70 * (Term(x, y, i, j, seed)
            + Term(x, y, i + di, j + 1 - di, seed)
            + Term(x, y, i + 1, j + 1, seed));
    }

    // What the corner (i, j) adds at the point (x, y).
    static double Term(double x, double y, long i, long j, int seed)
    {
        var corner = Unskew(i, j);
        double dx = x - corner.x, dy = y - corner.y;
        double k = 0.5 - dx * dx - dy * dy;
        if (k <= 0) return 0;
        uint g = Hash(i, j, seed) >> 29;
        return k * k * k * k * (GX[g] * dx + GY[g] * dy);
    }

    // Seeds shift one field, and some overlap. For unrelated ones,
    // hash the corner with seed 0, then hash (that, 0) with the
    // seed.
    static uint Hash(long i, long j, int seed)
    {
        unchecked
        {
            uint h = (uint)i * 0x9e3779b1 + (uint)j * 0x85ebca77;
            h += (uint)seed * 0xc2b2ae3d;
            h = (h ^ (h >> 16)) * 0x27d4eb2f;
            return (h ^ (h >> 15)) * 0x165667b1;
        }
    }

    static long Floor(double x) => (long)System.Math.Floor(x);
}
