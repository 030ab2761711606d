namespace LevelLab.Reports.Charts;

/// <summary>
/// Counts points in a grid of at most <see cref="Side"/> cells a side, without knowing their range beforehand: a cell's sides are
/// powers of two, and double when a point falls too far out. The result does not depend on the order of the points.
/// </summary>
internal sealed class Density
{
    public const int Side = 32;

    private long[] _cells = new long[Side * Side];

    public Bins Across { get; private set; } = Bins.Empty;

    public Bins Up { get; private set; } = Bins.Empty;

    public long Total { get; private set; }

    /// <summary>Counts a point, unless a coordinate is not a finite number.</summary>
    public void Add(double x, double y)
    {
        if (double.IsFinite(x) && double.IsFinite(y))
        {
            Cover(x, y);
            _cells[Key(Across.Of(x), Up.Of(y))]++;
            Total++;
        }
    }

    /// <summary>Widens the grid to hold a point, without counting it.</summary>
    public void Cover(double x, double y)
    {
        Bins across = Across.Holding(x), up = Up.Holding(y);
        if (ReferenceEquals(across, Across) && ReferenceEquals(up, Up))
        {
            return;
        }

        long[] merged = new long[_cells.Length];
        for (int key = 0; key < _cells.Length; key++)
        {
            if (_cells[key] > 0)
            {
                merged[Key(across.Of(Across.Start(key % Side)), up.Of(Up.Start(key / Side)))] += _cells[key];
            }
        }

        _cells = merged;
        Across = across;
        Up = up;
    }

    public long Count(int column, int row) => _cells[Key(column, row)];

    private static int Key(int column, int row) => (row * Side) + column;
}

/// <summary>The bins of one axis of a <see cref="Density"/>, numbered from the one that holds <paramref name="Least"/>.</summary>
internal sealed record Bins(double Least, double Most, double Width)
{
    public static Bins Empty { get; } = new(double.PositiveInfinity, double.NegativeInfinity, Math.ScaleB(1, -20));

    public int Count => Of(Most) + 1;

    public int Of(double value) => (int)(Math.Floor(value / Width) - Math.Floor(Least / Width));

    public double Start(int bin) => (Math.Floor(Least / Width) + bin) * Width;

    public Bins Holding(double value)
    {
        if (value >= Least && value <= Most)
        {
            return this;
        }

        double least = Math.Min(Least, value);
        double most = Math.Max(Most, value);
        double width = Width;
        while (!(Math.Floor(most / width) - Math.Floor(least / width) < Density.Side))
        {
            width *= 2;
        }

        return new Bins(least, most, width);
    }
}
