namespace LevelDesign.Slices;

/// <summary>
/// The n-gram model of Dahlskog's chapter 12. A symbol is drawn by how often it followed the n - 1 before it in the corpus.
/// Where nothing ever followed those, the model backs off to fewer. Any number of threads may share it.
/// </summary>
public sealed class NGramModel
{
    /// <summary>The largest n.</summary>
    public const int LargestOrder = 16;

    private readonly Context _root = new();
    private readonly int _order;

    /// <summary>Counts the n-grams within each sequence of a corpus.</summary>
    /// <exception cref="ArgumentException">
    /// The corpus is empty, or <paramref name="n"/> is not from 1 to <see cref="LargestOrder"/>.
    /// </exception>
    public NGramModel(IEnumerable<IReadOnlyList<int>> corpus, int n)
    {
        _order = n is >= 1 and <= LargestOrder ? n : throw new ArgumentException($"n must be from 1 to {LargestOrder}, not {n}.");
        foreach (IReadOnlyList<int> sequence in corpus)
        {
            for (int i = 0; i < sequence.Count; i++)
            {
                Context context = _root;
                context.Followers.Add(sequence[i]);
                for (int back = 1; back < n && back <= i; back++)
                {
                    context = context.Longer.TryGetValue(sequence[i - back], out Context? longer)
                        ? longer
                        : context.Longer[sequence[i - back]] = new Context();
                    context.Followers.Add(sequence[i]);
                }
            }
        }

        if (_root.Followers.Count == 0)
        {
            throw new ArgumentException("The corpus is empty.");
        }
    }

    /// <summary>Draws the symbol that follows <paramref name="before"/>.</summary>
    public int Next(IReadOnlyList<int> before, Random random)
    {
        Context context = _root;
        for (int back = 1; back < _order && back <= before.Count && context.Longer.TryGetValue(before[^back], out Context? longer); back++)
        {
            context = longer;
        }

        return context.Followers[random.Next(context.Followers.Count)];
    }

    /// <summary>A node of a tree of histories, read backwards. It lists a follower once for each time that it followed.</summary>
    private sealed class Context
    {
        public List<int> Followers { get; } = [];

        public Dictionary<int, Context> Longer { get; } = [];
    }
}
