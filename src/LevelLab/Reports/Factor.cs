using LevelLab.Reports.Charts;
using MetaGenerator.Fitness;

namespace LevelLab.Reports;

/// <summary>One of the weighted factors of fitness.</summary>
internal sealed record Factor(
    string Name, Func<Factors, double> Of, Func<FactorWeights, double> Weight, Func<Factors, double, Factors> With)
{
    public static Factor[] All { get; } =
    [
        new("win", raw => raw.Win, weights => weights.Win, (raw, value) => raw with { Win = value }),
        new("score", raw => raw.Score, weights => weights.Score, (raw, value) => raw with { Score = value }),
        new("danger", raw => raw.Danger, weights => weights.Danger, (raw, value) => raw with { Danger = value }),
        new("danger rate", raw => raw.DangerRate, weights => weights.DangerRate, (raw, value) => raw with { DangerRate = value }),
        new("interaction", raw => raw.Interaction, weights => weights.Interaction, (raw, value) => raw with { Interaction = value }),
        new(
            "unique interaction",
            raw => raw.UniqueInteraction,
            weights => weights.UniqueInteraction,
            (raw, value) => raw with { UniqueInteraction = value }),
        new("length", raw => raw.Length, weights => weights.Length, (raw, value) => raw with { Length = value }),
    ];

    /// <summary>What each factor adds to the fitness of some levels, on average.</summary>
    public static Bar Shares(string name, FitnessScale scale, IReadOnlyList<Factors> levels) =>
        new(name, [.. All.Select(factor => levels.Average(level => factor.Share(scale, level)))]);

    public static Chart Draw(IReadOnlyList<Bar> bars) =>
        StackedBars.Draw("Contribution to fitness", Array.ConvertAll(All, factor => factor.Name), bars);

    /// <summary>How much fitness a level would lose if this factor were the lowest seen.</summary>
    public double Share(FitnessScale scale, Factors level) => scale.Fitness(level) - scale.Fitness(With(level, double.NegativeInfinity));
}
