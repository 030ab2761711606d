using CommandLine;
using Harness.Cluster;
using Harness.Display;
using Harness.Input;
using Harness.Java;
using LevelLab;
using LevelLab.Experiments;
using LevelLab.Reports;
using LevelLab.Runs;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("compare", HelpText = "Runs generators on games with equal budgets, and tests which is ahead.")]
internal sealed class CompareCommand : SearchCommand
{
    public CompareCommand() => Threads = 1;

    [Option("generators", MetaValue = "A,B,...", HelpText = "Any that 'generate' takes.")]
    public string Generators { get; set; } = "meta,random,constructive";

    [Option("repeats", MetaValue = "R", HelpText = "Runs of each generator on each game.")]
    public int Repeats { get; set; } = 5;

    [Option("out", MetaValue = "DIR", HelpText = "The experiment's folder. One that is already there is carried on.")]
    public string? Out { get; set; }

    [Option("jobs", MetaValue = "J", HelpText = "Runs at once, each with --threads cores. Default: as many as there are cores for.")]
    public int? Jobs { get; set; }

    [Option("final-tests", MetaValue = "N", HelpText = "Play-tests on fresh seeds that score each run's final level.")]
    public int FinalTests { get; set; } = 16;

    [Option("slurm", HelpText = "Submit the runs to Slurm. What follows -- is passed to sbatch.")]
    public bool Slurm { get; set; }

    [Option("array-size", MetaValue = "N",
        HelpText = "With --slurm: the most tasks in one job array, which your site's MaxArraySize must allow.")]
    public int ArraySize { get; set; } = 1000;

    [Option("only", MetaValue = "RUN", HelpText = "Make just this run of the experiment in --out, such as snowman/meta-1.")]
    public string? Only { get; set; }

    [Option("collect", HelpText = "Make no runs; write the results of those in --out that are finished.")]
    public bool Collect { get; set; }

    public override IReadOnlyList<string> Usage =>
    [
        "compare GAME... --out DIR [--generators A,B,...] [--budget TIME] [--repeats R] [OPTIONS] [--slurm [-- SBATCH-OPTION...]]",
        "compare --out DIR [--only RUN | --collect]",
    ];

    private IEnumerable<string> GameArguments => Slurm ? Arguments.SkipLast(AfterDashes.Count) : Arguments;

    public override ExitStatus Run(Terminal terminal)
    {
        string folder = Out ?? throw Misuse("--out is missing");
        if (Only is not null || Collect)
        {
            return RunPart(folder, terminal);
        }

        if (Jobs < 1)
        {
            throw new UsageException("--jobs must be at least 1.");
        }

        if (!Slurm && AfterDashes is [['-', ..] option, ..] && !File.Exists(option))
        {
            throw Misuse($"'{option}' follows --, so it is for sbatch and needs --slurm");
        }

        if (!Slurm && Given.Contains("array-size"))
        {
            throw Misuse("--array-size needs --slurm");
        }

        var slurm = Slurm ? new SlurmSubmission(AfterDashes, Jobs, ArraySize) : null;
        var experiment = new Experiment(folder, Checked(() => Plan(folder, terminal)));
        using var folderLock = ExperimentFolder.Open(experiment);
        if (slurm is not null)
        {
            ExperimentSummary.Write(terminal, experiment, slurm.Submit(experiment, terminal.Error), AsJson);
            return ExitStatus.Done;
        }

        using var interruption = new Interruption(terminal.Stop);
        new LocalRunner(experiment, terminal.Error).Run(Jobs, interruption.Token);
        return Conclude(experiment, terminal, interruption.Token);
    }

    /// <summary>What a child process or a cluster's job does. It goes by the stored plan alone.</summary>
    private ExitStatus RunPart(string folder, Terminal terminal)
    {
        string part = Collect ? "collect" : "only";
        if ((Arguments.FirstOrDefault()
            ?? Given.Except([part, "out", "json"]).Select(option => "--" + option).FirstOrDefault()) is { } extra)
        {
            throw Misuse($"--{part} goes by the stored experiment, so '{extra}' does not go with it");
        }

        var experiment = Experiment.Read(folder);
        using var interruption = new Interruption(LocalRunner.StopRequest() ?? terminal.Stop);
        if (Collect)
        {
            return Conclude(experiment, terminal, interruption.Token);
        }

        var run = experiment.Runs.FirstOrDefault(run => run.Name == Only)
            ?? throw new UsageException($"'{folder}' has no run '{Only}'; its runs have names such as {experiment.Runs.First().Name}.");
        bool finished = experiment.IsDone(run) || Checked(() => Make(experiment, run, terminal, interruption.Token));
        terminal.Out.WriteLine(
            AsJson ? Json.Line(new { Run = run.Name, Finished = finished }) : $"{run.Name} is {(finished ? "finished" : "not finished")}.");
        return finished ? ExitStatus.Done : ExitStatus.Unfinished;
    }

    private static bool Make(Experiment experiment, PlannedRun planned, Terminal terminal, CancellationToken cancellation)
    {
        var run = new ExperimentRun(experiment, planned);
        using var java =
            JavaSearch.Open(new JavaOptions(experiment.Plan.Gvgai, experiment.Plan.ClassPath), planned.Generator, run.Game, terminal.Error);
        run.Java = java;
        run.Watcher = search => SearchDisplay.Watch(terminal, run.Game, experiment.SettingsOf(planned), search);
        return run.Make(terminal.Error, cancellation);
    }

    private ExitStatus Conclude(Experiment experiment, Terminal terminal, CancellationToken cancellation)
    {
        bool scored = FinalScores.ScoreReferences(experiment, cancellation);
        var results = experiment.Results();
        ResultTables tables = experiment.Store(results);
        if (results.Games.Any(game => game.Generators.Any(generator => generator.Runs.Count > 0)))
        {
            FinalReport.Write(terminal, experiment.Folder, () => Report.Write(experiment, results));
        }

        ExperimentSummary.Write(terminal, experiment, tables, AsJson);
        if (scored && results.Games.All(game => game.Generators.All(generator => generator.MissingRuns == 0)))
        {
            return ExitStatus.Done;
        }

        terminal.Error.WriteLine($"To finish the experiment: metagen compare --out {Shell.Quote(experiment.Folder)}");
        return ExitStatus.Unfinished;
    }

    /// <summary>The experiment that the command line asks for. Where one is stored, what is not given stays as it was.</summary>
    private StoredExperiment Plan(string folder, Terminal terminal)
    {
        var earlier = Experiment.IsIn(folder) ? Experiment.Read(folder).Plan : null;
        if (earlier is null && !GameArguments.Any())
        {
            throw Misuse("GAME is missing");
        }

        var settings = Settings(Defaults.Generator);
        List<string> generators =
            [.. Generators.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(GeneratorNamed)];
        var loader = new Loader(terminal.Error);
        var plan = new StoredExperiment
        {
            ProductVersion = Product.Version,
            Started = StoredRun.ToSecond(DateTimeOffset.UtcNow),
            Games = [.. GameArguments.Select(argument => Enrol(argument, loader, terminal))],
            Generators = generators,
            Repeats = Repeats,
            FinalTests = FinalTests,
            Settings = StoredSettings.From(settings),
        };
        if (earlier is not null)
        {
            plan = earlier with
            {
                Games = plan.Games.Count > 0
                    ? [.. plan.Games.Select(game => ExperimentFolder.Known(folder, earlier, game))]
                    : earlier.Games,
                Generators = Given.Contains("generators") ? generators : earlier.Generators,
                Repeats = Given.Contains("repeats") ? Repeats : earlier.Repeats,
                FinalTests = Given.Contains("final-tests") ? FinalTests : earlier.FinalTests,
                Settings = CarriedOn(folder, earlier.Settings, settings),
            };
        }

        RequireDesignerForItsOptions(plan.Generators);
        Experiment.Validate(plan);
        return WithJava(Experiment.Located(folder, plan with { Options = Options(earlier?.Options) }), terminal);
    }

    /// <summary>Notes where Java is, which may differ from one machine to the next, and makes sure that it has the generators.</summary>
    private StoredExperiment WithJava(StoredExperiment plan, Terminal terminal)
    {
        var java = new JavaOptions(
            Gvgai is null ? plan.Gvgai : Path.GetFullPath(Gvgai),
            ClassPath is null
                ? plan.ClassPath
                : string.Join(
                    Path.PathSeparator,
                    ClassPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries).Select(Path.GetFullPath)));
        var game = plan.Games[0].Rules().ToGame();
        foreach (string generator in plan.Generators.DistinctBy(JavaOptions.ClassIn))
        {
            JavaSearch.Open(java, generator, game, terminal.Error)?.Dispose();
        }

        return plan with { Gvgai = java.Gvgai, ClassPath = java.ClassPath };
    }

    private static ExperimentGame Enrol(string argument, Loader loader, Terminal terminal)
    {
        var game = loader.Game(argument, strict: true);
        _ = new Searcher(game, Defaults);
        List<OwnLevel> levels = File.Exists(argument)
            ? OwnLevels.Beside(game, terminal.Error)
            : OwnLevels.Among(BundledGames.Files, file => BundledGames.Find(file)!, game, terminal.Error);
        return new ExperimentGame(game.Name, game.Text, levels);
    }
}
