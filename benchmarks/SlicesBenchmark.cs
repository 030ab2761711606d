using System.Diagnostics;
using CommandLine;
using Harness.Slices;
using LevelDesign.Slices;
using MathNet.Numerics.Statistics;

namespace Benchmarks;

[Verb("slices",
    HelpText = "The thesis's experiments on a folder of platformer levels: table 33, "
        + "the patterns that each fitness yields, and the search's time.")]
internal sealed class SlicesBenchmark : IBenchmark
{
    [Value(0, MetaName = "DIR", Required = true)]
    public string Folder { get; set; } = "";

    [Option("levels", Default = 1000, HelpText = "The trigram levels made from each source level.")]
    public int Levels { get; set; }

    [Option("runs", Default = 20, HelpText = "The searches with each fitness.")]
    public int Runs { get; set; }

    public void Run()
    {
        List<PlatformFile> files = new PlatformFiles(null).All(Folder);
        Console.WriteLine($"{files.Count(file => file.Level.IsPlayable)} of {files.Count} levels pass the jump check.\n");
        CompareStyles(files);
        CompareFitnesses(files.ConvertAll(file => file.Level));
    }

    private void CompareStyles(List<PlatformFile> files)
    {
        var rows = files.AsParallel().AsOrdered().Select(file =>
        {
            var generator = new NGramGenerator([file.Level], 3);
            var random = new Random(1);
            PlatformMetrics[] made =
            [
                .. Enumerable.Range(0, Levels)
                    .Select(_ => generator.Generate(100, random))
                    .OfType<PlatformLevel>()
                    .Select(PlatformMetrics.Of),
            ];
            return (Name: Path.GetFileNameWithoutExtension(file.Path), Source: PlatformMetrics.Of(file.Level), Made: made);
        }).ToList();
        var metrics = LevelSet.Metrics.Where(metric => metric.Name.StartsWith('l')).ToList();
        MarkdownTable.Header(["source", "made", .. metrics.SelectMany(metric => new[] { metric.Name, "generated" })]);
        rows.ForEach(row => MarkdownTable.Row(
            [
                row.Name,
                $"{row.Made.Length}",
                .. metrics.SelectMany(metric => new[] { $"{metric.Of(row.Source):0.00}", $"{row.Made.Average(metric.Of):0.00}" }),
            ]));
        MarkdownTable.Row(["correlation", "", .. metrics.SelectMany(metric =>
            new[]
            {
                "",
                $"{Correlation.Pearson(rows.Select(row => metric.Of(row.Source)), rows.Select(row => row.Made.Average(metric.Of))):0.0000}",
            })]);
        Console.WriteLine();
    }

    private void CompareFitnesses(List<PlatformLevel> corpus)
    {
        var results = Enum.GetValues<PatternFitness>().Select(fitness =>
        {
            var search = new PatternSearch(corpus, new PatternSearchSettings
            {
                Fitness = fitness,
                Target = fitness == PatternFitness.Macro ? corpus[0] : null,
            });
            var runs = Enumerable.Range(0, Runs)
                .Select(run => (Start: Stopwatch.GetTimestamp(), Level: search.Run(new Random(1000 + run))!, End: Stopwatch.GetTimestamp()))
                .ToList();
            return (Fitness: fitness, Levels: runs.ConvertAll(run => run.Level),
                Seconds: runs.ConvertAll(run => Stopwatch.GetElapsedTime(run.Start, run.End).TotalSeconds));
        }).ToList();
        void Row(string name, Func<PlatformLevel, double> measure) =>
            MarkdownTable.Row([name, .. results.Select(result => $"{result.Levels.Average(measure):0.00}")]);

        MarkdownTable.Header(["mean in a level", .. results.Select(result => $"{result.Fitness}")]);
        foreach (MesoPattern pattern in Enum.GetValues<MesoPattern>())
        {
            Row($"{pattern}", level => level.Patterns.Count(match => match.Pattern == pattern));
        }

        List<PlatformLevel> counted = results.Single(result => result.Fitness == PatternFitness.Count).Levels;
        HashSet<MesoPattern> rare =
        [
            .. Enum.GetValues<MesoPattern>()
                .Where(pattern => counted.Average(level => level.Patterns.Count(match => match.Pattern == pattern)) < 1),
        ];
        Row("all patterns", level => level.Patterns.Count);
        Row("different patterns", level => level.Patterns.DistinctBy(match => match.Pattern).Count());
        Row($"the {rare.Count} that Count yields less than once a level", level =>
            level.Patterns.Count(match => rare.Contains(match.Pattern)));
        Row($"in the order of the first level's {corpus[0].Patterns.Count}", level => PatternSearch.InOrder(level, corpus[0]));
        MarkdownTable.Row(["seconds on one thread, median", .. results.Select(result => $"{result.Seconds.Median():0.00}")]);
        MarkdownTable.Row(["slowest", .. results.Select(result => $"{result.Seconds.Max():0.00}")]);
    }
}
