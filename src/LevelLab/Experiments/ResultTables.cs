using LevelLab.Runs;
using LevelLab.Statistics;
using MetaGenerator.Criticism;
using MetaGenerator.Fitness;

namespace LevelLab.Experiments;

// The records in this file are the format of results.json and of compare --json.
// Add fields; never rename or remove one, or change its meaning.

/// <summary>What an experiment's finished runs show; also the content of its <c>results.json</c>.</summary>
public sealed record ResultTables
{
    internal const string ReferenceName = "reference";

    /// <summary>The version of the file's format.</summary>
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    /// <summary>A row for each game and generator.</summary>
    public required IReadOnlyList<ResultRow> Generators { get; init; }

    /// <summary>A row for each game that has levels of its own, which count as its runs.</summary>
    public required IReadOnlyList<ResultRow> Reference { get; init; }

    /// <summary>The rank tests of the paper's fitness.</summary>
    public required IReadOnlyList<PairRow> Pairs { get; init; }

    /// <summary>The rank tests of the critic's merit.</summary>
    public required IReadOnlyList<PairRow> MeritPairs { get; init; }

    /// <summary>Sentences on what the figures cannot show, such as runs that are left out.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    internal static ResultTables From(ExperimentResults results) => new()
    {
        Generators =
        [
            .. from game in results.Games
               from generator in game.Generators
               select ResultRow.Of(game, generator.Generator, [.. generator.Runs.Select(run => run.Final)])
                   with
                   {
                       MissingRuns = generator.MissingRuns,
                       LevelsPerMinute = generator.LevelsPerMinute,
                       Diversity = SetMeasures.Diversity(generator.Tried),
                   },
        ],
        Reference =
            [.. results.Games.Where(game => game.Reference.Count > 0).Select(game => ResultRow.Of(game, ReferenceName, game.Reference))],
        Pairs = [.. results.Games.SelectMany(game => game.Pairs.Select(pair => PairRow.Of(game, pair)))],
        MeritPairs = [.. results.Games.SelectMany(game => game.MeritPairs.Select(pair => PairRow.Of(game, pair)))],
        Notes = results.Notes,
    };
}

/// <summary>The final levels of one generator on one game. A figure that needs more runs than there are is null.</summary>
public sealed record ResultRow
{
    /// <summary>The game's name.</summary>
    public required string Game { get; init; }

    /// <summary>The generator's name.</summary>
    public required string Generator { get; init; }

    /// <summary>The finished runs.</summary>
    public int Runs { get; init; }

    /// <summary>Those whose final level has a winning play that Java has not rejected.</summary>
    public int SolvableRuns { get; init; }

    /// <summary>The mean of <see cref="Fitnesses"/>.</summary>
    public double? MeanFitness { get; init; }

    /// <summary>Their sample standard deviation.</summary>
    public double? SdFitness { get; init; }

    /// <summary>The lower end of Student's 95% interval of their mean.</summary>
    public double? LowFitness { get; init; }

    /// <summary>Its upper end.</summary>
    public double? HighFitness { get; init; }

    /// <summary>The paper's fitness of each run's level, on the game's one scale; -1 for a run that made none.</summary>
    public IReadOnlyList<double> Fitnesses { get; init; } = [];

    /// <summary>The runs that are not finished.</summary>
    public int MissingRuns { get; init; }

    /// <summary>The levels tried in a minute of one run.</summary>
    public double? LevelsPerMinute { get; init; }

    /// <summary>Quality: the mean of <see cref="Merits"/>.</summary>
    public double? MeanMerit { get; init; }

    /// <summary>Their sample standard deviation.</summary>
    public double? SdMerit { get; init; }

    /// <summary>The critic's merit of each run's level; 0 for one that is not solvable.</summary>
    public IReadOnlyList<double> Merits { get; init; } = [];

    /// <summary>The mean terms of the merit, over the solvable levels.</summary>
    public MeritTerms? MeanTerms { get; init; }

    /// <summary>The critic's mean difficulty of the solvable levels.</summary>
    public double? MeanDifficulty { get; init; }

    /// <summary>From 0 to 1: how much the tile patterns differ among a sample of all the solvable levels that its runs tried.</summary>
    public double? Diversity { get; init; }

    /// <summary>The same among its solvable final levels.</summary>
    public double? FinalDiversity { get; init; }

    /// <summary>From 0 to 1: how near the levels are to the size and the difficulty asked for; null if neither was.</summary>
    public double? Controllability { get; init; }

    internal static ResultRow Of(GameResults game, string generator, IReadOnlyList<RatedLevel?> finals)
    {
        RatedLevel[] solvable = [.. finals.OfType<RatedLevel>().Where(level => level.Factors.Solvable)];
        MeritTerms[] terms = [.. solvable.Select(level => level.Review?.Terms).OfType<MeritTerms>()];
        double[] fitnesses = [.. finals.Select(level => level?.Fitness ?? -1)];
        double[] merits = [.. finals.Select(level => level?.Review?.Merit ?? 0)];
        Summary? fitness = Summary.Of(fitnesses);
        Summary? merit = Summary.Of(merits);
        double? diversity = SetMeasures.Diversity(solvable.Select(level => level.Level));
        return new ResultRow
        {
            Game = game.Game.Name,
            Generator = generator,
            Runs = finals.Count,
            SolvableRuns = solvable.Length,
            MeanFitness = fitness?.Mean,
            SdFitness = fitness?.Deviation,
            LowFitness = fitness?.Low,
            HighFitness = fitness?.High,
            Fitnesses = fitnesses,
            MeanMerit = merit?.Mean,
            SdMerit = merit?.Deviation,
            Merits = merits,
            MeanTerms = terms.Length == 0 ? null : MeritTerms.Mean(terms),
            MeanDifficulty = solvable.Average(level => level.Review?.Difficulty),
            Diversity = diversity,
            FinalDiversity = diversity,
            Controllability = finals.Average(level => SetMeasures.Controllability(level, game.Asked)),
        };
    }
}

/// <summary>A two-sided Mann-Whitney test of two generators on one game.</summary>
/// <param name="Game">The game's name.</param>
/// <param name="First">One generator.</param>
/// <param name="Second">The other.</param>
/// <param name="U">The statistic.</param>
/// <param name="P">The p-value for this pair alone.</param>
/// <param name="HolmP">With Holm's correction for all the pairs of the game.</param>
/// <param name="Superiority">The chance that a run of the first beats one of the second.</param>
/// <param name="Exact">Whether the p-value is exact, and not the normal approximation.</param>
/// <param name="Verdict">The outcome in words.</param>
public sealed record PairRow(
    string Game, string First, string Second, double U, double P, double HolmP, double Superiority, bool Exact, string Verdict)
{
    internal static PairRow Of(GameResults game, PairTest pair) =>
        new(
            game.Game.Name, pair.First, pair.Second, pair.Test.U, pair.Test.P, pair.HolmP, pair.Test.Superiority, pair.Test.Exact,
            pair.Verdict);
}
