// C# 7. It uses nothing of Unity's or Godot's, so both take it.
public static class SimplexNoise3D
{
    const double F3 = 1.0 / 3;
    const double G3 = 1.0 / 6;

    // The twelve gradients that have one 0 and two of 1 or -1.
    static readonly (double x, double y, double z)[] Edges =
    {
        (1, 1, 0), (-1, 1, 0), (1, -1, 0), (-1, -1, 0),
        (1, 0, 1), (-1, 0, 1), (1, 0, -1), (-1, 0, -1),
        (0, 1, 1), (0, -1, 1), (0, 1, -1), (0, -1, -1),
    };

    // From -1 to 1. It repeats on a slant, 1173 units away.
    // Keep seeds within 1000 of each other: some that are far
    // apart, as by 2^31, give related noise.
    public static double Noise(
        double x, double y, double z, int seed = 0)
    {
        double s = (x + y + z) * F3;
        long i = Floor(x + s), j = Floor(y + s), k = Floor(z + s);
        double total = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            double t = (i + j + k) * G3;
            double dx = x - i + t, dy = y - j + t, dz = z - k + t;
            double w = 0.5 - dx * dx - dy * dy - dz * dz;
            if (w > 0)
            {
                var g = Edges[Pick(i, j, k, seed)];
                double ramp = g.x * dx + g.y * dy + g.z * dz;
                total += w * w * w * w * ramp;
            }
            // The next corner lies along the largest offset.
            if (dx >= dy && dx >= dz) i++;
            else if (dy >= dz) j++;
            else k++;
        }
        return 76.88 * total;
    }

    // Which of the twelve gradients a corner has.
    static uint Pick(long i, long j, long k, int seed)
    {
        unchecked
        {
            uint h = (uint)i * 0x9e3779b1 + (uint)j * 0x85ebca77;
            h += (uint)k * 0xc2b2ae3d;
            h = (h ^ (h >> 16)) * 0x27d4eb2f;
            h += (uint)seed * 0x9e3779b1;
            h = (h ^ (h >> 15)) * 0x165667b1;
            return ((h >> 16) * 12) >> 16;
        }
    }

    static long Floor(double x) => (long)System.Math.Floor(x);
}
