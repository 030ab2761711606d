using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Slices;
using LevelDesign.Slices;
using LevelLab;
using LevelLab.Runs;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("slices", HelpText = "Generates, analyses and measures platformer levels, by their slices and patterns.")]
internal sealed class SlicesCommand : Command
{
    private const int MostLevels = 100_000;
    private const int LongestLevel = 10_000;
    private const int MostPictures = 100;

    private static readonly PatternSearchSettings Defaults = new();
    private static readonly string[] Making = ["legend", "out", "count", "length", "seed"];

    [Option("out", MetaValue = "DIR", HelpText = "The folder for the levels and their pictures, or for the page of metrics.")]
    public string? Out { get; set; }

    [Option("count", MetaValue = "K", HelpText = "The levels to make.")]
    public int Count { get; set; } = 1;

    [Option("length", MetaValue = "L", HelpText = "The columns of a level. Default: 100 for ngram, 200 for patterns.")]
    public int? Length { get; set; }

    [Option("seed", MetaValue = "S", HelpText = "Seed of every random draw. Default: a fresh one, which is printed.")]
    public int? Seed { get; set; }

    [Option("legend", MetaValue = "FILE",
        HelpText = "The tile legend. Default: the one in a level's folder, or else that of the corpus's Mario levels.")]
    public string? Legend { get; set; }

    [Option('n', MetaValue = "N", HelpText = "ngram: the length of the n-grams.")]
    public int N { get; set; } = 3;

    [Option("constructive", HelpText = "patterns: put random patterns side by side, in place of a search.")]
    public bool Constructive { get; set; }

    [Option("fitness", MetaValue = "F",
        HelpText = "patterns: unique, count, weighted or macro. Default: weighted, or macro with --target.")]
    public string? Fitness { get; set; }

    [Option("target", MetaValue = "FILE", HelpText = "patterns: the level whose order of patterns macro follows. Default: the first FILE.")]
    public string? Target { get; set; }

    [Option("generations", MetaValue = "N", HelpText = "patterns: the generations of a search.")]
    public int Generations { get; set; } = Defaults.Generations;

    [Option("population", MetaValue = "N", HelpText = "patterns: the levels in a generation.")]
    public int Population { get; set; } = Defaults.Population;

    [Option("alphabet", MetaValue = "N", HelpText = "patterns: the kinds of slice to build with.")]
    public int Alphabet { get; set; } = Defaults.Alphabet;

    public override IReadOnlyList<string> Usage =>
    [
        "slices ngram FILE... --out DIR [--n N] [--length L] [--count K]",
        "slices patterns FILE... [--out DIR [--fitness F] [--target FILE] [OPTIONS]]",
        "slices patterns --constructive --out DIR [--length L] [--count K]",
        "slices metrics DIR... [--out DIR]",
    ];

    private string[] Paths => [.. Arguments.Skip(1)];

    public override ExitStatus Run(Terminal terminal)
    {
        string job = OneOf(
            ["ngram", "patterns", "metrics"], Arguments.FirstOrDefault() ?? throw Misuse("ngram, patterns or metrics is missing"), "job");
        if (Paths.Length == 0 && !Constructive)
        {
            throw Misuse($"{(job == "metrics" ? "DIR" : "FILE")} is missing");
        }

        var files = new PlatformFiles(Legend);
        return job switch
        {
            "ngram" => NGram(terminal, files),
            "metrics" => Measure(terminal, files),
            _ when Constructive => Compose(terminal, files),
            _ when Given.Except(["legend", "json"]).Any() => Search(terminal, files),
            _ => Analyse(terminal, files),
        };
    }

    private ExitStatus NGram(Terminal terminal, PlatformFiles files)
    {
        AllowOnly("ngram", [.. Making, "n"]);
        List<PlatformFile> corpus = files.Corpus(Paths);
        var generator = Checked(() => new NGramGenerator(corpus.ConvertAll(file => file.Level), N));
        return Make(terminal, corpus[0].Legend, (random, _) => generator.Generate(Length ?? 100, random));
    }

    private ExitStatus Compose(Terminal terminal, PlatformFiles files)
    {
        AllowOnly("patterns --constructive", [.. Making, "constructive"]);
        LegendFile legend = Paths.Length > 0 ? files.Corpus(Paths)[0].Legend : files.Default;
        var composer = new PatternComposer(legend.Legend);
        return Make(terminal, legend, (random, _) => composer.Generate(Length ?? Defaults.Length, random));
    }

    private ExitStatus Search(Terminal terminal, PlatformFiles files)
    {
        AllowOnly("patterns", [.. Making, "fitness", "target", "generations", "population", "alphabet"]);
        List<PlatformFile> corpus = files.Corpus(Paths);
        PatternFitness fitness = Fitness is not null ? OneOf<PatternFitness>(Fitness, "fitness")
            : Target is null ? Defaults.Fitness
            : PatternFitness.Macro;
        var settings = new PatternSearchSettings
        {
            Fitness = fitness,
            Target = Target is not null ? files.One(Target).Level : fitness == PatternFitness.Macro ? corpus[0].Level : null,
            Length = Length ?? Defaults.Length,
            Generations = Generations,
            Population = Population,
            Alphabet = Alphabet,
        };
        return Make(terminal, corpus[0].Legend, Checked(() => new PatternSearch(corpus.ConvertAll(file => file.Level), settings)).Run);
    }

    private ExitStatus Analyse(Terminal terminal, PlatformFiles files)
    {
        List<PlatformFile> levels = [.. Paths.SelectMany(files.All)];
        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(levels.Select(SliceAnalysis.ToJson)));
        }
        else
        {
            levels.ForEach(level => SliceAnalysis.Write(terminal, level));
        }

        return ExitStatus.Done;
    }

    private ExitStatus Measure(Terminal terminal, PlatformFiles files)
    {
        AllowOnly("metrics", "legend", "out");
        List<LevelSet> sets = [.. Paths.Distinct().Select(path => new LevelSet(path, files.All(path)))];
        if (Out is not null)
        {
            RequireFree(SavedRun.IsIn(Out) || LevelLab.Experiments.Experiment.IsIn(Out) ? LevelLab.Reports.Report.PageFile : null);
            terminal.Error.WriteLine($"The plots are in {MetricsReport.ToPage(sets).Save(Out)}.");
        }

        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(MetricsReport.ToJson(sets)));
        }
        else
        {
            MetricsReport.Write(terminal, sets);
        }

        return ExitStatus.Done;
    }

    private void RequireFree(string? occupant)
    {
        if (occupant is not null || File.Exists(Out))
        {
            throw new UsageException(
                occupant is null
                    ? $"--out must name a folder, and '{Out}' is a file."
                    : $"'{Out}' already holds {occupant}, which is not overwritten. Choose another --out.");
        }
    }

    /// <summary>Makes the levels on all cores. Each has draws of its own, so it is the same however many are asked for.</summary>
    private ExitStatus Make(Terminal terminal, LegendFile legend, Func<Random, CancellationToken, PlatformLevel?> generate)
    {
        string folder = Out ?? throw Misuse("--out is missing");
        string legendPath = Path.Combine(folder, LegendFile.FileName);
        if (Count is < 1 or > MostLevels || Length is < 1 or > LongestLevel)
        {
            throw new UsageException($"--count must be from 1 to {MostLevels}, and --length from 1 to {LongestLevel}.");
        }

        RequireFree(Directory.Exists(folder) ? Directory.GetFiles(folder, "level-*").Select(Path.GetFileName).Min() : null);
        RequireFree(File.Exists(legendPath) && LegendFile.Read(legendPath).Text != legend.Text ? $"another {LegendFile.FileName}" : null);
        int seed = Seed ?? FreshSeed.Draw();
        var seeds = new Random(seed);
        using var interruption = new Interruption(terminal.Stop);
        WholeFile.Write(legendPath, legend.Text);
        List<string> written = [];
        foreach (PlatformLevel level in Enumerable.Range(0, Count).Select(_ => seeds.Next()).ToList().AsParallel().AsOrdered()
            .Select(own => interruption.Token.IsCancellationRequested ? null : generate(new Random(own), interruption.Token))
            .OfType<PlatformLevel>())
        {
            written.Add(Path.Combine(folder, $"level-{$"{written.Count + 1}".PadLeft($"{Count}".Length, '0')}.txt"));
            WholeFile.Write(written[^1], level.ToString());
            if (written.Count <= MostPictures)
            {
                WholeFile.Write(Path.ChangeExtension(written[^1], "png"), PlatformPicture.Png(level));
            }
        }

        if (written.Count < Count)
        {
            terminal.Error.WriteLine(
                interruption.Token.IsCancellationRequested
                    ? "Stopped early."
                    : $"warning: {Count - written.Count} of {Wording.Count(Count, "level")} could not be made playable, and are left out.");
        }

        terminal.Out.WriteLine(AsJson
            ? Json.Line(new { Levels = written, Seed = seed })
            : $"Wrote {Wording.Count(written.Count, "playable level")} to {folder}, with seed {seed}.");
        return written.Count > 0 ? ExitStatus.Done : ExitStatus.NoWinnableLevel;
    }
}
