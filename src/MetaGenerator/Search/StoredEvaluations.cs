namespace MetaGenerator.Search;

/// <summary>
/// The evaluations of an interrupted search, found by index while they stream past. A stored order departs from the order of
/// the indices only by what was under way at an interruption, so few are held at a time.
/// </summary>
internal sealed class StoredEvaluations(IEnumerable<Evaluation> stored) : IDisposable
{
    private const int MostHeld = 20_000;
    private readonly IEnumerator<Evaluation> _rest = stored.GetEnumerator();
    private readonly Dictionary<long, Evaluation> _held = [];
    private bool _ended;

    /// <summary>The latest time among the evaluations read so far.</summary>
    public TimeSpan Spent { get; private set; }

    /// <summary>Whether the record has come to its part that keeps only some levels, which a strategy cannot go through again.</summary>
    public bool IsAtSample { get; private set; }

    /// <summary>The evaluation with this index, if it was stored before that part. Ask for each index in rising order.</summary>
    public Evaluation? Take(long index)
    {
        while (!_ended && !IsAtSample && !_held.ContainsKey(index) && _held.Count < MostHeld)
        {
            if (Advance() && _rest.Current.Omitted is not null)
            {
                IsAtSample = true;
            }
            else if (!_ended && _rest.Current.Index >= index)
            {
                _held[_rest.Current.Index] = _rest.Current;
            }
        }

        return _held.Remove(index, out Evaluation? evaluation) ? evaluation : null;
    }

    /// <summary>All that has not been taken, once the record <see cref="IsAtSample"/>.</summary>
    public IEnumerable<Evaluation> TakeRest()
    {
        foreach (Evaluation evaluation in _held.Values)
        {
            yield return evaluation;
        }

        _held.Clear();
        IsAtSample = false;
        do
        {
            yield return _rest.Current;
        }
        while (Advance());
    }

    public void Dispose() => _rest.Dispose();

    private bool Advance()
    {
        _ended = !_rest.MoveNext();
        Spent = !_ended && _rest.Current.Time > Spent ? _rest.Current.Time : Spent;
        return !_ended;
    }
}
