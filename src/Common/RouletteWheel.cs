namespace Common;

/// <summary>
/// Fitness-proportionate selection: each member is drawn with a chance in proportion to its weight.
/// A weight below 0 counts as 0, and if every weight is 0 all are equally likely.
/// </summary>
internal sealed class RouletteWheel<T>
{
    private readonly List<T> _members = [];
    private readonly List<double> _runningTotals = [];

    public RouletteWheel()
    {
    }

    public RouletteWheel(IEnumerable<T> members, Func<T, double> weight)
    {
        foreach (T member in members)
        {
            Add(member, weight(member));
        }
    }

    public bool IsEmpty => _members.Count == 0;

    private double Total => IsEmpty ? 0 : _runningTotals[^1];

    public void Clear()
    {
        _members.Clear();
        _runningTotals.Clear();
    }

    public void Add(T member, double weight)
    {
        _runningTotals.Add(Total + (weight > 0 ? weight : 0));
        _members.Add(member);
    }

    public T Spin(Random random)
    {
        double ball = random.NextDouble() * Total;
        return _members[Total == 0 ? random.Next(_members.Count) : FirstAbove(ball)];
    }

    /// <summary>The first member whose running total is above a value, by binary search.</summary>
    private int FirstAbove(double ball)
    {
        int low = 0;
        int high = _members.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_runningTotals[middle] > ball)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }
}
