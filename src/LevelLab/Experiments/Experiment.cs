using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Search;

namespace LevelLab.Experiments;

/// <summary>An experiment's folder: its plan, and where each part of it lies.</summary>
internal sealed class Experiment(string folder, StoredExperiment plan)
{
    public const string PlanFile = "experiment.json";
    public const string ResultsFile = "results.json";
    public const string RunsFolder = "runs";

    public string Folder => folder;

    public StoredExperiment Plan => plan;

    /// <summary>
    /// In the order to make them. The generators of one game and repeat follow each other, so that a change in the machine's
    /// load falls on all alike, and they take turns to go first.
    /// </summary>
    public IEnumerable<PlannedRun> Runs =>
        from repeat in Enumerable.Range(0, plan.Repeats)
        from game in plan.Games
        from turn in Enumerable.Range(repeat, plan.Generators.Count)
        select new PlannedRun(game, plan.Generators[turn % plan.Generators.Count], repeat + 1);

    /// <summary>The seed that all of the games' final levels and own levels are scored with, and no search is.</summary>
    public int FinalSeed => SeedFor("final");

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, PlanFile));

    public static Experiment Read(string folder) => StoredJson.Read(Path.Combine(folder, PlanFile), (StoredExperiment plan) =>
    {
        Validate(plan);
        return new Experiment(folder, plan);
    });

    /// <exception cref="ArgumentException">The plan cannot be carried out; the message is one sentence for the user.</exception>
    public static void Validate(StoredExperiment plan)
    {
        Require(plan.Repeats is >= 1 and <= 10_000, "The number of repeats must be from 1 to 10000.");
        Require(plan.FinalTests is >= 1 and <= 10_000, "The number of final tests must be from 1 to 10000.");
        RequireDistinct("game", [.. plan.Games.Select(game => game.Name)]);
        RequireDistinct("generator", plan.Generators);
        foreach (var game in plan.Games)
        {
            Require(
                game.Name.Trim('.').Length > 0 && Path.GetFileName(game.Name) == game.Name,
                $"'{game.Name}' cannot name a game's folder; rename the game.");
        }

        (plan.Settings.ToSettings() with { Generator = LevelSearch.Designer }).Validate();
    }

    /// <summary>
    /// The plan with the programs and the folders found that its unfinished runs need. A generator whose runs are all made may be gone.
    /// </summary>
    /// <exception cref="UsageException">One is missing.</exception>
    public static StoredExperiment Located(string folder, StoredExperiment plan)
    {
        var experiment = new Experiment(folder, plan);
        RunOptions options = plan.Options ?? new RunOptions();
        PlannedRun[] open = [.. experiment.Runs.Where(run => !experiment.IsDone(run))];
        RunOptions found =
            options.Locating(open.Select(run => run.Generator).Distinct(), [.. open.Select(run => run.Game.Name).Distinct()]);
        return plan with
        {
            Options = (found with { Outside = [.. found.Outside.UnionBy(options.Outside, generator => generator.Name)] }).UnlessEmpty(),
        };
    }

    public SearchSettings SettingsOf(PlannedRun run) => plan.Settings.ToSettings() with
    {
        Generator = run.Generator,
        Seed = SeedFor(run.Name),
    };

    public string FolderOf(PlannedRun run) => Path.Combine(folder, RunsFolder, run.Name);

    /// <summary>Written last, so a run is done when this exists.</summary>
    public string ScoreFileOf(PlannedRun run) => Path.Combine(FolderOf(run), "score.json");

    public string ReferenceFileOf(ExperimentGame game) => Path.Combine(folder, RunsFolder, game.Name, "reference.json");

    public bool IsDone(PlannedRun run) => File.Exists(ScoreFileOf(run)) && SavedRun.IsIn(FolderOf(run));

    /// <summary>Reads every log once.</summary>
    public ExperimentResults Results() => Comparison.Of(this);

    public ResultTables Store(ExperimentResults results)
    {
        WholeFile.Write(Path.Combine(folder, ResultsFile), Json.Document(results.Tables));
        return results.Tables;
    }

    private static void RequireDistinct(string kind, IReadOnlyList<string> names)
    {
        Require(names.Count > 0, $"An experiment needs at least one {kind}.");

        // They name folders, and some file systems do not tell cases apart.
        string? repeated = names.CountBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(name => name.Value > 1).Key;
        Require(repeated is null, $"More than one {kind} is named '{repeated}'.");
    }

    private static void Require(bool holds, string complaint)
    {
        if (!holds)
        {
            throw new ArgumentException(complaint);
        }
    }

    private int SeedFor(string name) => NamedSeed.Of(plan.Settings.Seed, name) & int.MaxValue;
}
