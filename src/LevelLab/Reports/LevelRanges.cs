using LevelLab.Reports.Charts;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace LevelLab.Reports;

/// <summary>The expressive-range plots of a report: how the levels are laid out, and how the solvable ones play.</summary>
internal sealed class LevelRanges(Game game, string markName)
{
    private static readonly Measure<Factors> Length = new("Length (ticks)", raw => raw.Length) { Logarithmic = true };

    private readonly ExpressiveRange<Level> _layout =
        new(
            new("Area (tiles)", level => (double)level.Width * level.Height) { Logarithmic = true },
            new("Density", Density))
        { MarkName = markName };

    private readonly ExpressiveRange<Factors> _danger = new(Length, new("Danger", raw => raw.Danger)) { MarkName = markName };

    // Stands in for danger in a game that has none.
    private readonly ExpressiveRange<Factors> _interaction = new(
        Length, new("Interactions", raw => raw.Interaction))
    { MarkName = markName };

    private readonly LayoutRanges _structure = new(game, markName);

    /// <summary>The share of a level's tiles that differ from its commonest one.</summary>
    public static double Density(Level level)
    {
        char[] tiles = string.Concat(level.Rows).ToCharArray();
        int commonest = 0;
        for (Span<char> rest = tiles; rest.IndexOfAnyExcept('\0') is >= 0 and var next; rest = rest[next..])
        {
            commonest = Math.Max(commonest, rest.Count(rest[next]));
            rest.Replace(rest[next], '\0');
        }

        return 1 - ((double)commonest / tiles.Length);
    }

    public void Add(string set, Evaluation evaluation)
    {
        _layout.Add(set, evaluation.Level);
        _structure.Add(set, evaluation.Level);
        Factors[] solvable = evaluation.Factors.Solvable ? [evaluation.Factors] : [];
        _danger.Add(set, solvable);
        _interaction.Add(set, solvable);
    }

    public void Mark(RatedLevel rated)
    {
        _layout.Mark(rated.Level);
        _structure.Mark(rated.Level);
        if (rated.Factors.Solvable)
        {
            _danger.Mark(rated.Factors);
            _interaction.Mark(rated.Factors);
        }
    }

    public void AddTo(Page page, string prefix)
    {
        if (!_layout.IsEmpty)
        {
            page.Add(prefix + "range-layout", _layout.Draw(), "Expressive range: layout",
                "All levels tried. Density is the share of tiles that differ from the level's commonest.");
        }

        _structure.AddTo(page, prefix);
        if (!_danger.IsEmpty)
        {
            page.Add(prefix + "range-play", (_danger.VariesUp ? _danger : _interaction).Draw(), "Expressive range: play",
                "The solvable levels tried, by how the expert's play went.");
        }
    }
}
