namespace MetaGenerator.Criticism;

/// <summary>The chance that a person fails a level, for want of thought or of skill.</summary>
internal static class DifficultyScale
{
    /// <summary>Where traps were not tried, they are taken to be what they typically are for each bit of search.</summary>
    private const double TrapsPerBit = 0.9;

    /// <summary>The parts of the chance to fail for want of skill. They add up to 1, and are judgement, fitted to nothing.</summary>
    private const double CarelessWeight = 0.5, DangerWeight = 0.3, CarefulWeight = 0.2;

    /// <summary>The share of harmful lapses from which danger counts in full.</summary>
    private const double FullDanger = 0.3;

    /// <summary>
    /// The log odds of failing for want of thought: an intercept, then a weight for each of <see cref="Features"/>. They are fitted to
    /// people's completion rates on Sokoban levels (Chu, Zheng and Fan 2025), and the benchmark <c>difficulty-fit</c> prints them.
    /// </summary>
    private static readonly double[] Weights = [-2.563, 0.435, 0.067, 0.282, 0.044, -0.300];

    /// <summary>Beyond this many ticks, length alone makes a level no harder.</summary>
    private const int LongEnough = 64;

    /// <summary>The sizes between which the weights were fitted.</summary>
    private const int FewestTiles = 10, MostTiles = 80;

    /// <summary>What thought is measured by, each in bits. Any game has these. More room makes a level easier.</summary>
    public static double[] Features(Measures measures)
    {
        double search = Math.Log2(1 + measures.Search);
        double traps = measures.Traps is { } share ? Math.Log2(1 + (10 * share)) : TrapsPerBit * search;
        double length = Math.Log2(Math.Clamp(measures.Ticks, 1, LongEnough));
        double room = Math.Log2(Math.Clamp(measures.OpenTiles, FewestTiles, MostTiles));
        return [length, traps, search, Math.Log2(1 + measures.Plateau), room];
    }

    public static double LogOdds(double[] features, double[] weights) =>
        weights[0] + features.Zip(weights[1..], (feature, weight) => feature * weight).Sum();

    public static double Of(Measures measures)
    {
        double odds = LogOdds(Features(measures), Weights);
        double danger = Math.Min(1, measures.Danger / FullDanger);
        double carefulLoss = measures.CarefulLoss ?? measures.CarelessLoss * measures.Danger;
        double skill = (CarelessWeight * measures.CarelessLoss) + (DangerWeight * danger) + (CarefulWeight * carefulLoss);
        return Scoring.Either(1 / (1 + Math.Exp(-odds)), skill);
    }
}
