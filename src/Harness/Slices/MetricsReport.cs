using Harness.Display;
using LevelDesign.Slices;
using LevelLab.Reports;
using LevelLab.Reports.Charts;
using LevelLab.Statistics;
using LevelLab.Text;
using Newtonsoft.Json.Linq;

namespace Harness.Slices;

/// <summary>The comparison of some sets of levels: as text, as JSON, and as a page.</summary>
internal static class MetricsReport
{
    private const string Key = "Leniency and linearity are chapter 11's: from 0 to 1, higher is easier and straighter. "
        + "Their counts are those of chapters 9, 10 and 12: per 100 columns, higher is harder and less flat.";

    public static void Write(Terminal terminal, IReadOnlyList<LevelSet> sets)
    {
        static string Spread(Summary? summary) =>
            summary is null ? "–"
                : summary.Deviation is { } deviation ? $"{summary.Mean:0.000} ± {deviation:0.000}"
                : $"{summary.Mean:0.000}";
        TextTable.Write(terminal, ["", .. sets.Select(set => set.Name)],
        [
            ["levels", .. sets.Select(set => $"{set.Levels.Count}")],
            ["playable", .. sets.Select(set => $"{set.Levels.Count(level => level.Playable)}")],
            .. LevelSet.Metrics.Select(metric => sets.Select(set => Spread(set.Summarise(metric.Of))).Prepend(metric.Name)),
            ["compression distance", .. sets.Select(set => Spread(set.CompressionDistance))],
        ]);
        terminal.Out.WriteLine($"\nMean ± standard deviation. {Key}");
    }

    public static JArray ToJson(IReadOnlyList<LevelSet> sets) => new(sets.Select(set =>
    {
        static JObject Fields(object value) => JObject.Parse(Json.Line(value));
        JObject[] levels = [.. set.Levels.Select(level => Fields(level.Metrics))];
        JObject answer = Fields(new { Set = set.Name, Levels = levels.Length, Playable = set.Levels.Count(level => level.Playable) });
        foreach (JProperty metric in levels[0].Properties())
        {
            answer[metric.Name] = levels.Average(level => (double)level[metric.Name]!);
        }

        answer["compressionDistance"] = set.CompressionDistance?.Mean;
        answer["files"] = new JArray(
            set.Levels.Zip(levels, (level, metrics) =>
                new JObject(Fields(new { File = level.Path, level.Playable }).Properties(), metrics.Properties())));
        return answer;
    }));

    public static Page ToPage(IReadOnlyList<LevelSet> sets)
    {
        var page = new Page(
            "Platformer levels compared",
            $"{Wording.Count(sets.Sum(set => set.Levels.Count), "level")} in {Wording.Count(sets.Count, "set")}, "
            + "by the metrics of Dahlskog's thesis.");
        page.Note(Key);
        page.Section("Expressive range");
        AddRange(page, sets, "range-chapter-11", "leniency", "linearity");
        AddRange(page, sets, "range-counts", "leniency count", "linearity count");
        AddRange(page, sets, "range-patterns", "pattern density", "pattern variation");

        page.Section("Tables");
        Column[] metrics = [.. LevelSet.Metrics.Select(metric => new Column(metric.Name, "0.000"))];
        Table means = new(["set", "levels", "playable", .. metrics, new Column("compression distance", "0.000")]);
        Table all = new(["set", "file", "playable", .. metrics]);
        foreach (LevelSet set in sets)
        {
            means.Add([set.Name, set.Levels.Count, set.Levels.Count(level => level.Playable),
                .. LevelSet.Metrics.Select(metric => set.Summarise(metric.Of).Mean), set.CompressionDistance?.Mean]);
            foreach (var level in set.Levels)
            {
                all.Add([set.Name, Path.GetFileName(level.Path), level.Playable,
                    .. LevelSet.Metrics.Select(metric => metric.Of(level.Metrics))]);
            }
        }

        page.Add("sets", means, "Means", "Compression distance is between the levels of a set: the higher, the more varied it is.");
        page.Add("levels", all, "Every level", "", folded: true);
        return page;
    }

    private static void AddRange(Page page, IReadOnlyList<LevelSet> sets, string name, string across, string up)
    {
        static Measure<PlatformMetrics> Named(string metric) =>
            new(char.ToUpperInvariant(metric[0]) + metric[1..], LevelSet.Metrics.Single(entry => entry.Name == metric).Of);
        var range = new ExpressiveRange<PlatformMetrics>(Named(across), Named(up));
        foreach (LevelSet set in sets)
        {
            range.Add(set.Name, set.Levels.Select(level => level.Metrics));
        }

        page.Add(name, range.Draw(), $"By {across} and {up}", "");
    }
}
