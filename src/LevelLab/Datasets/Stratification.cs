namespace LevelLab.Datasets;

/// <summary>A level that has been taken into a data set.</summary>
internal sealed record Member(int Number, int Band, bool IsTest, StoredSample Sample);

/// <summary>
/// Decides which difficulties to ask for, and which levels to take. A pilot round asks for all, and shows what the game allows. That range
/// is cut into equal bands, which get equal numbers of levels. It goes by the rounds' results alone, so that reading them back restores it.
/// </summary>
internal sealed class Stratification(int count, double testShare)
{
    private const int BandCount = 5;

    /// <summary>The attempts in a round. They do not depend on the threads, or the levels would.</summary>
    private const int PilotRound = 20, SmallestRound = 8, LargestRound = 48;

    /// <summary>The share of the pilot's levels, at each end, that lie beyond the range.</summary>
    private const double Outliers = 0.05;

    /// <summary>The attempts for each level wanted after which any band may overflow, and after which it is given up.</summary>
    private const int AttemptsForEvenness = 5, MostAttempts = 30;

    /// <summary>It is also given up after so many attempts in a row that bring no level that is winnable and new.</summary>
    private const int MostFruitless = 400;

    private readonly DistinctLevels _distinct = new();
    private readonly int[] _filled = new int[BandCount];
    private readonly List<StoredSample> _pilot = [];
    private (double Least, double Most)? _range;
    private int _fruitless;

    public int Levels { get; private set; }

    public int Tests { get; private set; }

    public bool IsExhausted => Levels < count && (_fruitless >= MostFruitless || Attempts >= MostFruitless + ((long)MostAttempts * count));

    public bool IsOver => Levels == count || IsExhausted;

    /// <summary>The number of the next attempt.</summary>
    public long Attempts { get; private set; }

    public IReadOnlyList<DifficultyBand> Bands =>
        _range is null ? [] : [.. _filled.Select((levels, band) => new DifficultyBand(Edge(band), Edge(band + 1), levels))];

    private int PilotSize => Math.Clamp(count, PilotRound, 3 * PilotRound);

    private bool MayOverflow => Attempts >= PilotSize + ((long)AttemptsForEvenness * count);

    /// <summary>The difficulties to ask for in the next round: the bands in proportion to what they lack.</summary>
    public List<(double Least, double Most)> NextRound()
    {
        if (_range is null)
        {
            return [.. Enumerable.Range(0, PilotRound).Select(attempt => (attempt % 10 / 10.0, ((attempt % 10) + 1) / 10.0))];
        }

        int[] asked = new int[BandCount];
        List<(double, double)> round = [];
        while (round.Count < Math.Clamp(2 * (count - Levels), SmallestRound, LargestRound))
        {
            int band = MayOverflow
                ? round.Count % BandCount
                : Enumerable.Range(0, BandCount).MaxBy(band => Lacking(band) / (asked[band] + 0.5));
            asked[band]++;
            round.Add((band == 0 ? 0 : Edge(band), band == BandCount - 1 ? 1 : Edge(band + 1)));
        }

        return round;
    }

    /// <summary>Takes in what a round of so many attempts has brought.</summary>
    /// <returns>The levels that join the set, and the round as far as it matters for reading back.</returns>
    public (List<Member> Taken, StoredRound Record) Admit(StoredRound round)
    {
        bool isPilot = _range is null;
        IEnumerable<StoredSample> offered = round.Samples;
        Attempts += round.Attempts;
        if (isPilot)
        {
            _pilot.AddRange(round.Samples);
            _range = Attempts >= PilotSize && _pilot.Count > 0 ? RangeOf([.. _pilot.Select(sample => sample.Difficulty).Order()]) : null;
            offered = _range is null ? [] : _pilot;
        }

        List<Member> taken = [.. offered.Select(Take).OfType<Member>()];
        bool isFruitful = taken.Count > 0 || (isPilot ? round.Samples.Count > 0 : !MayOverflow);
        _fruitless = isFruitful ? 0 : _fruitless + round.Attempts;
        return (taken, isPilot ? round : round with { Samples = [.. taken.Select(member => member.Sample)] });
    }

    private static (double, double) RangeOf(double[] sorted) =>
        (sorted[(int)(Outliers * sorted.Length)], sorted[^(1 + (int)(Outliers * sorted.Length))]);

    private double Edge(int band) => double.Lerp(_range!.Value.Least, _range.Value.Most, band / (double)BandCount);

    private int Lacking(int band) =>
        Math.Max(0, (int)((count * (band + 1L) / BandCount) - (count * (long)band / BandCount)) - _filled[band]);

    /// <summary>Each band feeds the test set at even steps, and begins at another, so that a small set has its share too.</summary>
    private Member? Take(StoredSample sample)
    {
        int band = Enumerable.Range(1, BandCount - 1).Count(edge => sample.Difficulty >= Edge(edge));
        if (Levels == count || (Lacking(band) == 0 && !MayOverflow) || !_distinct.Add(sample.Rows))
        {
            return null;
        }

        int TestsAmong(int levels) => (int)((levels * testShare) + ((band + 0.5) / BandCount));
        bool isTest = TestsAmong(_filled[band] + 1) > TestsAmong(_filled[band]);
        _filled[band]++;
        Tests += isTest ? 1 : 0;
        return new Member(Levels++, band, isTest, sample);
    }
}
