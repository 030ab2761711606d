namespace LevelLab.Statistics;

/// <summary>An even sample of a stream of any length (Vitter's algorithm R). The same stream gives the same sample.</summary>
internal sealed class Reservoir<T>(int size)
{
    private readonly List<T> kept = [];
    private readonly Random random = new(1);
    private long seen;

    public IReadOnlyList<T> Sample => kept;

    public void Add(T item)
    {
        seen++;
        if (kept.Count < size)
        {
            kept.Add(item);
        }
        else if (random.NextInt64(seen) is var place && place < size)
        {
            kept[(int)place] = item;
        }
    }
}
