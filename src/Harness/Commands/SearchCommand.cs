using CommandLine;
using Harness.Input;
using Harness.Java;
using LevelLab;
using LevelLab.Generators;
using LevelLab.Runs;
using MetaGenerator.Search;

namespace Harness.Commands;

/// <summary>The options of every command that searches for levels.</summary>
internal abstract class SearchCommand : PlayTestCommand
{
    protected static readonly SearchSettings Defaults = new();

    private static readonly string[] DesignerOptions = ["difficulty", "size", "taste", "like", "require", "keep", "change"];
    private static readonly TimeSpan DefaultBudget = TimeSpan.FromSeconds(60);

    [Option("budget", MetaValue = "TIME", HelpText = "Wall-clock time for a search, such as 90s, 10m or 5h. Default: 60s.")]
    public Duration? Budget { get; set; }

    [Option("evaluations", MetaValue = "N", HelpText = "Levels to try, in place of a time. With --seed, repeatable on any --threads.")]
    public int? Evaluations { get; set; }

    [Option("seed", MetaValue = "S", HelpText = "Seed of every random draw. Default: a fresh one, which is printed and stored.")]
    public int? Seed { get; set; }

    [Option("retests", MetaValue = "N", HelpText = "Play-tests on fresh seeds for each finalist.")]
    public int Retests { get; set; } = Defaults.Retests;

    [Option("difficulty", MetaValue = "D", HelpText = "designer: easy, medium or hard.")]
    public string? Difficulty { get; set; }

    [Option("size", MetaValue = "WxH", HelpText = "designer: the level's width and height in tiles. Default: what suits the game.")]
    public TileSize? Size { get; set; }

    [Option("taste", MetaValue = "W", HelpText = "designer: what looks weigh beside the critic's merit.")]
    public Number Taste { get; set; } = new(Defaults.Design.Taste);

    [Option("population", MetaValue = "N", HelpText = "meta: the most generators that are kept.")]
    public int Population { get; set; } = Defaults.Meta.PopulationSize;

    [Option("first-population", MetaValue = "N", HelpText = "meta: generators that are drawn before breeding begins.")]
    public int FirstPopulation { get; set; } = Defaults.Meta.FirstPopulation;

    [Option("offspring", MetaValue = "N", HelpText = "meta: new generators in a generation (lambda).")]
    public int Offspring { get; set; } = Defaults.Meta.Offspring;

    [Option("levels-per-child", MetaValue = "N", HelpText = "meta: levels tried for each new generator.")]
    public int LevelsPerChild { get; set; } = Defaults.Meta.LevelsPerChild;

    [Option("mutation-rate", MetaValue = "P", HelpText = "meta: chance that a parameter mutates.")]
    public Number MutationRate { get; set; } = new(Defaults.Meta.MutationRate);

    [Option("exploration", MetaValue = "C", HelpText = "meta and ntbea: the constant of UCB.")]
    public Number Exploration { get; set; } = new(Defaults.Meta.Exploration);

    [Option("level-timeout", MetaValue = "TIME", HelpText = "exec: how long the program may take over one level. Default: 30s.")]
    public Duration? LevelTimeout { get; set; }

    [Option("log-limit", MetaValue = "SIZE",
        HelpText = "Keep a run's log under this size, such as 1GB, by leaving most levels out once it is half full.")]
    public ByteSize? LogLimit { get; set; }

    [Option("gvgai", MetaValue = "DIR", HelpText = "Confirm the final level in the GVGAI Java framework of this folder.")]
    public string? Gvgai { get; set; }

    [Option("classpath", MetaValue = "CP", HelpText = JavaOptions.ClassPathHelp)]
    public string? ClassPath { get; set; }

    protected static string GeneratorNamed(string name) =>
        JavaOptions.ClassIn(name) is null && !OutsideGenerator.IsNamed(name) ? OneOf(LevelSearch.GeneratorNames, name, "generator") : name;

    /// <summary>
    /// An option that only the designer heeds must not be passed over in silence. A program is told the size and the difficulty too.
    /// </summary>
    protected void RequireDesignerForItsOptions(IEnumerable<string> generators)
    {
        IEnumerable<string> unheeded = DesignerOptions.Except(generators.Any(OutsideGenerator.IsProgram) ? ["difficulty", "size"] : []);
        if (!generators.Contains(LevelSearch.Designer) && unheeded.FirstOrDefault(Given.Contains) is { } option)
        {
            throw new UsageException($"--{option} works only with the generator {LevelSearch.Designer}.");
        }
    }

    /// <summary>Those that are given, and for the rest the stored ones.</summary>
    protected RunOptions Options(RunOptions? stored) => (stored ?? new RunOptions()) with
    {
        LevelTimeoutSeconds = LevelTimeout?.Value.TotalSeconds ?? stored?.LevelTimeoutSeconds,
        LogLimitBytes = LogLimit?.Value ?? stored?.LogLimitBytes,
    };

    protected SearchSettings Settings(string generator)
    {
        if (Budget is not null && Evaluations is not null)
        {
            throw new UsageException("give --budget or --evaluations, not both.");
        }

        return new SearchSettings
        {
            Generator = generator,
            Budget = Evaluations is null ? Budget?.Value ?? DefaultBudget : null,
            Evaluations = Evaluations,
            Threads = Threads,
            Seed = Seed ?? FreshSeed.Draw(),
            Retests = Retests,
            PlayTest = PlayTest((Defaults with { Generator = generator }).PlayTest),
            Weights = FactorWeights(),
            Meta = new MetaSettings
            {
                PopulationSize = Population,
                FirstPopulation = FirstPopulation,
                Offspring = Offspring,
                LevelsPerChild = LevelsPerChild,
                MutationRate = MutationRate.Value,
                Exploration = Exploration.Value,
            },
            Design = new DesignSettings
            {
                Difficulty = Difficulty is null ? null : OneOf<Difficulty>(Difficulty, "difficulty"),
                Size = Size?.Value,
                Taste = Taste.Value,
            },
        };
    }

    /// <summary>The settings to carry on with: the stored ones, which the options that were given must agree with.</summary>
    protected StoredSettings CarriedOn(string folder, StoredSettings stored, SearchSettings asked)
    {
        ResumeCheck.RequireSettings(folder, stored, StoredSettings.From(asked), Given.Contains);
        return Given.Contains("threads") ? stored with { Threads = Threads } : stored;
    }
}
