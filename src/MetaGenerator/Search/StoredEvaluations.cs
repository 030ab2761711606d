namespace MetaGenerator.Search;

/// <summary>
/// The evaluations of an interrupted search, found by index while they stream past. A stored order departs from the order of
/// the indices only by what was under way at an interruption, so few are held at a time.
/// </summary>
internal sealed class StoredEvaluations(IEnumerable<Evaluation> stored) : IDisposable
{
    private const int MostHeld = 20_000;
    private readonly IEnumerator<Evaluation> rest = stored.GetEnumerator();
    private readonly Dictionary<long, Evaluation> held = [];
    private bool ended;

    /// <summary>The latest time among the evaluations read so far.</summary>
    public TimeSpan Spent { get; private set; }

    /// <summary>Whether the record has come to its part that keeps only some levels, which a strategy cannot go through again.</summary>
    public bool IsAtSample { get; private set; }

    /// <summary>The evaluation with this index, if it was stored before that part. Ask for each index in rising order.</summary>
    public Evaluation? Take(long index)
    {
        while (!ended && !IsAtSample && !held.ContainsKey(index) && held.Count < MostHeld)
        {
            if (Advance() && rest.Current.Omitted is not null)
            {
                IsAtSample = true;
            }
            else if (!ended && rest.Current.Index >= index)
            {
                held[rest.Current.Index] = rest.Current;
            }
        }

        return held.Remove(index, out Evaluation? evaluation) ? evaluation : null;
    }

    /// <summary>All that has not been taken, once the record <see cref="IsAtSample"/>.</summary>
    public IEnumerable<Evaluation> TakeRest()
    {
        foreach (Evaluation evaluation in held.Values)
        {
            yield return evaluation;
        }

        held.Clear();
        IsAtSample = false;
        do
        {
            yield return rest.Current;
        }
        while (Advance());
    }

    public void Dispose() => rest.Dispose();

    private bool Advance()
    {
        ended = !rest.MoveNext();
        Spent = !ended && rest.Current.Time > Spent ? rest.Current.Time : Spent;
        return !ended;
    }
}
