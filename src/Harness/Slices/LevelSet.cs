using LevelDesign.Slices;
using LevelLab.Statistics;

namespace Harness.Slices;

/// <summary>The measured levels of one folder, which stand for one generator.</summary>
internal sealed class LevelSet
{
    /// <summary>A set with more pairs of levels than this is judged by an even sample of them.</summary>
    private const int MostPairs = 300;

    public LevelSet(string name, IReadOnlyList<PlatformFile> files)
    {
        Name = name;
        Levels = [.. files.Select(file => (file.Path, file.Level.IsPlayable, PlatformMetrics.Of(file.Level)))];
        int count = files.Count;
        var random = new Random(1);
        IEnumerable<(int, int)> pairs = count * (count - 1L) / 2 <= MostPairs
            ? Enumerable.Range(0, count).SelectMany(one => Enumerable.Range(0, one).Select(other => (other, one)))
            : Enumerable.Range(0, MostPairs)
                .Select(_ => random.Next(count))
                .Select(one => (one, (one + 1 + random.Next(count - 1)) % count));
        CompressionDistance =
            Summary.Of(pairs.Select(pair => PlatformMetrics.CompressionDistance(files[pair.Item1].Level, files[pair.Item2].Level)));
    }

    /// <summary>Each metric with its heading, in the order of the tables.</summary>
    public static IReadOnlyList<(string Name, Func<PlatformMetrics, double> Of)> Metrics { get; } =
    [
        ("leniency", level => level.Leniency),
        ("linearity", level => level.Linearity),
        ("density", level => level.Density),
        ("pattern density", level => level.PatternDensity),
        ("pattern variation", level => level.PatternVariation),
        ("leniency count", level => level.LeniencyCount),
        ("linearity count", level => level.LinearityCount),
    ];

    public string Name { get; }

    public IReadOnlyList<(string Path, bool Playable, PlatformMetrics Metrics)> Levels { get; }

    /// <summary>Over pairs of its levels; null if it has only one.</summary>
    public Summary? CompressionDistance { get; }

    public Summary Summarise(Func<PlatformMetrics, double> metric) => Summary.Of(Levels.Select(level => metric(level.Metrics)))!;
}
