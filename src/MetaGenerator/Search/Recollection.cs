namespace MetaGenerator.Search;

/// <summary>
/// The evaluations of an interrupted search, found by index while they stream past. A stored order departs from the order of
/// the indices only by what was under way at an interruption, so few are held at a time.
/// </summary>
internal sealed class Recollection(IEnumerable<Evaluation> stored) : IDisposable
{
    private const int MostHeld = 20_000;
    private readonly IEnumerator<Evaluation> rest = stored.GetEnumerator();
    private readonly Dictionary<long, Evaluation> held = [];
    private bool ended;

    /// <summary>The latest time among the evaluations read so far.</summary>
    public TimeSpan Spent { get; private set; }

    /// <summary>The evaluation with this index, if it was stored. Ask for each index once, in rising order.</summary>
    public Evaluation? Take(long index)
    {
        while (!ended && !held.ContainsKey(index) && held.Count < MostHeld)
        {
            ended = !rest.MoveNext();
            if (!ended && rest.Current.Index >= index)
            {
                held[rest.Current.Index] = rest.Current;
                Spent = rest.Current.Time > Spent ? rest.Current.Time : Spent;
            }
        }

        return held.Remove(index, out Evaluation? evaluation) ? evaluation : null;
    }

    public void Dispose() => rest.Dispose();
}
