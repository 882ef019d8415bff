// C# 7. It uses nothing of Unity's or Godot's, so both take it.
public static class TriangleGrid
{
    // The triangles' side, and the angle of the first side.
    const double GRID_SIDE = 1.0;
    const double GRID_DEGREES = 0.0;

    const double Angle = GRID_DEGREES * System.Math.PI / 180;
    const double RowHeight = 0.8660254037844386; // sqrt(3) / 2
    static readonly double Cos = System.Math.Cos(Angle);
    static readonly double Sin = System.Math.Sin(Angle);

    // From the plane to grid space.
    public static (double u, double v) Skew(double x, double y)
    {
        double along = (x * Cos + y * Sin) / GRID_SIDE;
        double row = (y * Cos - x * Sin) / GRID_SIDE / RowHeight;
        return (along + row / 2, row);
    }

    // From grid space to the plane.
    public static (double x, double y) Unskew(double u, double v)
    {
        double along = (u - v / 2) * GRID_SIDE;
        double up = v * RowHeight * GRID_SIDE;
        return (along * Cos - up * Sin, along * Sin + up * Cos);
    }

    // The corners (in grid space) and weights around a point.
    public static (int[,] corners, double[] weights) Locate(
        double x, double y)
    {
        var (u, v) = Skew(x, y);
        int i = (int)System.Math.Floor(u);
        int j = (int)System.Math.Floor(v);
        double high = System.Math.Max(u - i, v - j);
        double low = System.Math.Min(u - i, v - j);
        int di = u - i >= v - j ? 1 : 0;
        int[,] corners =
            { { i, j }, { i + di, j + 1 - di }, { i + 1, j + 1 } };
        return (corners, new[] { 1 - high, high - low, low });
    }

    // The hexagon around a point: the corner of largest weight.
    public static (int i, int j) NearestCorner(double x, double y)
    {
        var (corners, weights) = Locate(x, y);
        int best = weights[1] > weights[0] ? 1 : 0;
        if (weights[2] > weights[best]) best = 2;
        return (corners[best, 0], corners[best, 1]);
    }
}
