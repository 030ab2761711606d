namespace LevelDesign.Slices;

/// <summary>Makes playable levels in the style of some examples, from n-grams of their slices (Dahlskog, chapter 12). Any number of threads may share it.</summary>
public sealed class NGramGenerator
{
    private const int Retries = 400;

    /// <summary>Follows the corpus's last slice. Without it, a corpus that ends in a run of one slice would keep a level in that run for ever.</summary>
    private const int End = -1;

    private readonly PlatformCorpus corpus;
    private readonly NGramModel model;
    private readonly int[] starts;

    /// <summary>Learns from examples that share one legend.</summary>
    /// <exception cref="ArgumentException">There is no example, none has safe ground, or <paramref name="n"/> is out of range.</exception>
    public NGramGenerator(IReadOnlyList<PlatformLevel> examples, int n)
    {
        corpus = new PlatformCorpus(examples);
        model = new NGramModel([[.. corpus.Text, End]], n);
        starts = [.. corpus.Text.Where(slice => corpus.Columns[slice].IsSafeEnd)];
    }

    /// <summary>The number of distinct slices in the examples.</summary>
    public int SliceCount => corpus.Columns.Length;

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
                slices.Add(slices.Count > 0 && model.Next(slices, random) is not End and var next ? next : starts[random.Next(starts.Length)]);
            }

            int furthest = JumpReach.Furthest([.. slices.Select(slice => corpus.Columns[slice])], running: false);
            if (furthest == length - 1 && corpus.Columns[slices[^1]].IsSafeEnd)
            {
                return corpus.Build(slices);
            }

            (record, retries) = furthest > record ? (furthest, 0) : (record, retries);

            // As little as possible is drawn again, so that what comes before an obstacle is not made rarer than in the examples.
            int kept = Math.Clamp(furthest + 1 - (retries < 8 ? 0 : random.Next(retries / 2)), 0, length - 1);
            slices.RemoveRange(kept, slices.Count - kept);
        }

        return null;
    }
}
