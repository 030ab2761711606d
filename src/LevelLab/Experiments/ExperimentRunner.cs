using LevelLab.Generators;
using LevelLab.Reports;
using LevelLab.Runs;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace LevelLab.Experiments;

/// <summary>A generator in an experiment: one of the product's, a program, a folder of levels, or your own.</summary>
/// <param name="Name">
/// One of <see cref="LevelSearch.GeneratorNames"/>, <c>exec:PROGRAM</c> or <c>levels:DIR</c>; with <see cref="Generator"/>, any other name.
/// </param>
public sealed record Contestant(string Name)
{
    /// <summary>Makes your own generator, once for each run. Several threads may call what it returns.</summary>
    public Func<Game, ILevelGenerator>? Generator { get; init; }

    /// <summary>
    /// Makes what measures this contestant's levels during its search, such as a play-test with your own agent.
    /// The final scores are the same for all.
    /// </summary>
    public Func<Game, ILevelEvaluator>? Evaluator { get; init; }
}

/// <summary>
/// Runs every contestant on every game several times, one run after the other in this process, into the same folder as
/// <c>metagen compare</c> makes.
/// </summary>
public sealed class ExperimentRunner
{
    /// <summary>The games. The GAME_lvlN.txt files beside each are its reference row.</summary>
    public required IReadOnlyList<Game> Games { get; init; }

    /// <summary>The generators.</summary>
    public required IReadOnlyList<Contestant> Contestants { get; init; }

    /// <summary>
    /// The settings of every run, with a budget or a number of evaluations.
    /// Its generator is passed over, and each run's seed is derived from its seed.
    /// </summary>
    public required SearchSettings Search { get; init; }

    /// <summary>The runs of each contestant on each game.</summary>
    public int Repeats { get; init; } = 5;

    /// <summary>The play-tests on fresh seeds that score each final level.</summary>
    public int FinalTests { get; init; } = 16;

    /// <summary>The most bytes that a run's log may take; null for no limit.</summary>
    public long? LogLimit { get; init; }

    /// <summary>Where progress and warnings go.</summary>
    public TextWriter Messages { get; init; } = TextWriter.Null;

    /// <summary>
    /// Makes the runs that the folder lacks, and writes the results and the report.
    /// An experiment that is there already may grow, but not change.
    /// A run whose program or folder fails is left out with a message; an exception from your own code is thrown from here.
    /// </summary>
    /// <param name="folder">The experiment's folder.</param>
    /// <param name="cancellation">Stops it without an exception. Another call carries on.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="UsageException">
    /// The folder is in use or holds another experiment, or a program or a folder of levels is missing.
    /// </exception>
    /// <exception cref="VgdlException">No level can be written for a game.</exception>
    public ResultTables Run(string folder, CancellationToken cancellation = default)
    {
        var experiment = new Experiment(folder, Plan(folder));
        using var folderLock = ExperimentFolder.Open(experiment);
        foreach (PlannedRun run in experiment.Runs.Where(run => !experiment.IsDone(run))
            .TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            Make(experiment, run, cancellation);
        }

        FinalScores.ScoreReferences(experiment, cancellation);
        ExperimentResults results = experiment.Results();
        ResultTables tables = experiment.Store(results);
        Report.Write(experiment, results);
        return tables;
    }

    private void Make(Experiment experiment, PlannedRun planned, CancellationToken cancellation)
    {
        Contestant contestant = Contestants.First(other => other.Name == planned.Generator);
        var run = new ExperimentRun(experiment, planned);
        run.Generator = contestant.Generator?.Invoke(run.Game);
        run.Evaluator = contestant.Evaluator?.Invoke(run.Game);
        try
        {
            run.Make(Messages, cancellation);
        }
        catch (UsageException problem)
        {
            Messages.WriteLine($"{planned.Name} failed: {problem.Message}");
        }
    }

    private StoredExperiment Plan(string folder)
    {
        Validate();
        StoredExperiment? earlier = Experiment.IsIn(folder) ? Experiment.Read(folder).Plan : null;
        IEnumerable<ExperimentGame> games =
            Games.Select(game => new ExperimentGame(game.Name, game.Text, OwnLevels.Beside(game, Messages)));
        var plan = new StoredExperiment
        {
            ProductVersion = earlier?.ProductVersion ?? Product.Version,
            Started = earlier?.Started ?? StoredRun.ToSecond(DateTimeOffset.UtcNow),
            Games = [.. games.Select(game => earlier is null ? game : ExperimentFolder.Known(folder, earlier, game))],
            Generators = [.. Contestants.Select(contestant => contestant.Name)],
            Repeats = Repeats,
            FinalTests = FinalTests,
            Settings = StoredSettings.From(Search with { Generator = new SearchSettings().Generator }),
            Options = (earlier?.Options ?? new RunOptions()) with { LogLimitBytes = LogLimit },
            Gvgai = earlier?.Gvgai,
            ClassPath = earlier?.ClassPath,
        };
        Experiment.Validate(plan);
        return Experiment.Located(folder, plan);
    }

    private void Validate()
    {
        if (Search is { Budget: null, Evaluations: null } || LogLimit <= 0)
        {
            throw new ArgumentException(
                "An experiment needs a budget or a number of evaluations, and a log's limit must be more than zero.");
        }

        if (Search.Design.DifficultyRange is not null)
        {
            throw new ArgumentException("An experiment takes a difficulty by name, and no range.");
        }

        foreach (Contestant contestant in Contestants)
        {
            bool isKnown = LevelSearch.GeneratorNames.Contains(contestant.Name) || OutsideGenerator.IsNamed(contestant.Name);
            if (isKnown == (contestant.Generator is not null))
            {
                throw new ArgumentException(isKnown
                    ? $"The name '{contestant.Name}' is taken; give your generator another."
                    : $"There is no generator '{contestant.Name}'.");
            }

            Games.ToList().ForEach(game => _ = new Searcher(game, Search with { Generator = contestant.Name }));
        }
    }
}
