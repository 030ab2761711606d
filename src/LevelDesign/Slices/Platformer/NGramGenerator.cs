namespace LevelDesign.Slices;

/// <summary>
/// Makes playable levels in the style of some examples, from n-grams of their slices (Dahlskog, chapter 12).
/// Any number of threads may share it.
/// </summary>
public sealed class NGramGenerator
{
    private const int Retries = 400;

    /// <summary>
    /// Follows the corpus's last slice. Without it, a corpus that ends in a run of one slice would keep a level in that run for ever.
    /// </summary>
    private const int End = -1;

    private readonly PlatformCorpus _corpus;
    private readonly NGramModel _model;
    private readonly int[] _starts;

    /// <summary>Learns from examples that share one legend.</summary>
    /// <exception cref="ArgumentException">There is no example, none has safe ground, or <paramref name="n"/> is out of range.</exception>
    public NGramGenerator(IReadOnlyList<PlatformLevel> examples, int n)
    {
        _corpus = new PlatformCorpus(examples);
        _model = new NGramModel([[.. _corpus.Text, End]], n);
        _starts = [.. _corpus.Text.Where(slice => _corpus.Columns[slice].IsSafeEnd)];
    }

    /// <summary>The number of distinct slices in the examples.</summary>
    public int SliceCount => _corpus.Columns.Length;

    /// <summary>A level that starts and ends on safe ground and passes the jump check; null if none was found.</summary>
    public PlatformLevel? Generate(int length, Random random)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        List<int> slices = [];
        for (int retries = 0, record = 0; retries < Retries; retries++)
        {
            // Only so much is drawn ahead that an obstacle does not waste the rest of a long level.
            while (slices.Count < Math.Min(length, record + 400))
            {
                slices.Add(
                    slices.Count > 0 && _model.Next(slices, random) is not End and var next ? next : _starts[random.Next(_starts.Length)]);
            }

            int furthest = JumpReach.Furthest([.. slices.Select(slice => _corpus.Columns[slice])], running: false);
            if (furthest == length - 1 && _corpus.Columns[slices[^1]].IsSafeEnd)
            {
                return _corpus.Build(slices);
            }

            (record, retries) = furthest > record ? (furthest, 0) : (record, retries);

            // As little as possible is drawn again, so that what comes before an obstacle is not made rarer than in the examples.
            int kept = Math.Clamp(furthest + 1 - (retries < 8 ? 0 : random.Next(retries / 2)), 0, length - 1);
            slices.RemoveRange(kept, slices.Count - kept);
        }

        return null;
    }
}
