using LevelLab.Reports.Charts;
using LevelLab.Statistics;
using MetaGenerator.Layout;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Reports;

/// <summary>
/// The expressive-range plots of layout metrics and dungeon patterns. Measuring a layout takes far longer than reading a stored
/// evaluation, so each set keeps an even sample of its levels.
/// </summary>
internal sealed class LayoutRanges(Game game, string markName)
{
    private const int SampleSize = 64;
    private readonly OrderedDictionary<string, Reservoir<Level>> _samples = [];
    private readonly List<Level> _marked = [];

    public void Add(string set, Level level) =>
        (_samples.GetValueOrDefault(set) ?? (_samples[set] = new Reservoir<Level>(SampleSize))).Add(level);

    public void Mark(Level level) => _marked.Add(level);

    public void AddTo(Page page, string prefix)
    {
        ExpressiveRange<LevelLayout> metrics =
            new(
                new("Exploration", layout => layout.Exploration),
                new("Area control", layout => layout.AreaControl))
            { MarkName = markName };
        ExpressiveRange<LevelLayout> patterns =
            new(new("Choke points", layout => layout.ChokePoints), new("Dead ends", layout => layout.DeadEnds)) { MarkName = markName };
        foreach ((string set, Reservoir<Level> levels) in _samples)
        {
            LevelLayout[] layouts = [.. levels.Sample.SelectMany(Measure)];
            metrics.Add(set, layouts);
            patterns.Add(set, layouts);
        }

        foreach (LevelLayout layout in _marked.SelectMany(Measure))
        {
            metrics.Mark(layout);
            patterns.Mark(layout);
        }

        if (!metrics.IsEmpty)
        {
            string sample = $"An even sample of up to {SampleSize} of the levels tried.";
            page.Add(prefix + "range-metrics", metrics.Draw(), "Expressive range: map metrics",
                $"{sample} Exploration is how much must be searched to find a goal; "
                + "area control, how much clearly belongs to the avatar, a hazard or a goal.");
            page.Add(prefix + "range-patterns", patterns.Draw(), "Expressive range: dungeon patterns", sample);
        }
    }

    /// <summary>Nothing for a level that cannot be loaded.</summary>
    private LevelLayout[] Measure(Level level)
    {
        try
        {
            return [LevelLayout.Of(new Board(game, level))];
        }
        catch (VgdlException)
        {
            return [];
        }
    }
}
