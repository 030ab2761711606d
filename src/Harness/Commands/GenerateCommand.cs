using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Runs;
using MetaGenerator.Search;

namespace Harness.Commands;

[Verb("generate", HelpText = "Searches for winnable levels and writes the best to a run folder.")]
internal sealed class GenerateCommand : PlayTestCommand
{
    private static readonly SearchSettings Defaults = new();
    private static readonly TimeSpan DefaultBudget = TimeSpan.FromSeconds(60);

    [Option("generator", MetaValue = "G", HelpText = "meta, random, constructive, pwg, genetic or ntbea.")]
    public string Generator { get; set; } = Defaults.Generator;

    [Option("budget", MetaValue = "TIME", HelpText = "Wall-clock time to search, such as 90s, 10m or 5h. Default: 60s.")]
    public Duration? Budget { get; set; }

    [Option("evaluations", MetaValue = "N", HelpText = "Levels to try, in place of a time. With --seed, repeatable on any --threads.")]
    public int? Evaluations { get; set; }

    [Option("count", MetaValue = "K", HelpText = "Also write the K best distinct levels to levels/.")]
    public int? Count { get; set; }

    [Option("out", MetaValue = "DIR", HelpText = "The run folder; never one with an earlier run. Default: runs/GAME-DATE-TIME.")]
    public string? Out { get; set; }

    [Option("seed", MetaValue = "S", HelpText = "Seed of the search. Default: a fresh one, which is printed and stored.")]
    public int? Seed { get; set; }

    [Option("retests", MetaValue = "N", HelpText = "Play-tests on fresh seeds for each finalist.")]
    public int Retests { get; set; } = Defaults.Retests;

    [Option("population", MetaValue = "N", HelpText = "meta: generators in the population.")]
    public int Population { get; set; } = Defaults.Meta.PopulationSize;

    [Option("offspring", MetaValue = "N", HelpText = "meta: new generators in a generation (lambda).")]
    public int Offspring { get; set; } = Defaults.Meta.Offspring;

    [Option("levels-per-child", MetaValue = "N", HelpText = "meta: levels tried for each new generator.")]
    public int LevelsPerChild { get; set; } = Defaults.Meta.LevelsPerChild;

    [Option("mutation-rate", MetaValue = "P", HelpText = "meta: chance that a parameter mutates.")]
    public Number MutationRate { get; set; } = new(Defaults.Meta.MutationRate);

    [Option("exploration", MetaValue = "C", HelpText = "meta: the constant of UCB.")]
    public Number Exploration { get; set; } = new(Defaults.Meta.Exploration);

    public override IReadOnlyList<string> Usage => ["generate GAME [--budget TIME | --evaluations N] [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string gameArgument = Expect("GAME")[0];
        var settings = Settings();
        var game = new Loader(terminal.Error).Game(gameArgument, strict: true);

        // Bad settings, and a game that no level can be written for, are refused before any folder is made.
        Checked(() => new LevelSearch(game, settings));
        var run = StoredRun.Begin(game, settings, DateTimeOffset.UtcNow);

        using var interruption = new Interruption(terminal.Stop);
        using var folder = Out is null ? RunFolder.CreateBelow("runs", run) : RunFolder.Create(Out, run);
        terminal.Error.WriteLine($"Searching {game.Name} with {settings.Generator}, seed {settings.Seed}, "
            + $"{Wording.Count(settings.Threads, "thread")}. Ctrl-C stops and keeps the best level.");
        var result = SearchDisplay.Watch(terminal, game, settings, progressed =>
            new LevelSearch(game, settings) { Evaluated = folder.Append, Progressed = progressed }.Run(interruption.Token));
        folder.Finish(game, result, numberedLevels: Count is not null);

        var best = result.Levels.Count > 0 ? result.Levels[0] : null;
        bool solvable = best?.Solution is not null;
        SearchSummary.Warn(terminal, settings, result);
        if (AsJson)
        {
            double seconds = Math.Round(result.Elapsed.TotalSeconds, 3);
            terminal.Out.WriteLine(Json.Line(new { Solvable = solvable, best?.Fitness, result.Evaluations, Seconds = seconds, Folder = folder.Location }));
        }
        else
        {
            SearchSummary.Write(terminal, game, result, folder.Location);
        }

        return solvable ? ExitStatus.Done : ExitStatus.NoWinnableLevel;
    }

    private SearchSettings Settings()
    {
        if (Budget is not null && Evaluations is not null)
        {
            throw new UsageException("give --budget or --evaluations, not both.");
        }

        return new SearchSettings
        {
            Generator = OneOf(LevelSearch.GeneratorNames, Generator, "generator"),
            Budget = Evaluations is null ? Budget?.Value ?? DefaultBudget : null,
            Evaluations = Evaluations,
            Threads = Threads,
            Seed = Seed ?? Random.Shared.Next(1_000_000_000),
            Count = Count ?? 1,
            Retests = Retests,
            PlayTest = PlayTest(),
            Weights = FactorWeights(),
            Meta = new MetaSettings
            {
                PopulationSize = Population,
                Offspring = Offspring,
                LevelsPerChild = LevelsPerChild,
                MutationRate = MutationRate.Value,
                Exploration = Exploration.Value,
            },
        };
    }
}
