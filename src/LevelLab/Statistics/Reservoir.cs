namespace LevelLab.Statistics;

/// <summary>An even sample of a stream of any length (Vitter's algorithm R). The same stream gives the same sample.</summary>
internal sealed class Reservoir<T>(int size)
{
    private readonly List<T> _kept = [];
    private readonly Random _random = new(1);
    private long _seen;

    public IReadOnlyList<T> Sample => _kept;

    public void Add(T item)
    {
        _seen++;
        if (_kept.Count < size)
        {
            _kept.Add(item);
        }
        else if (_random.NextInt64(_seen) is var place && place < size)
        {
            _kept[(int)place] = item;
        }
    }
}
