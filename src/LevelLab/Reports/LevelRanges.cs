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

    private readonly ExpressiveRange<Level> layout =
        new(new("Area (tiles)", level => (double)level.Width * level.Height) { Logarithmic = true }, new("Density", Density)) { MarkName = markName };

    private readonly ExpressiveRange<Factors> danger = new(Length, new("Danger", raw => raw.Danger)) { MarkName = markName };

    // Stands in for danger in a game that has none.
    private readonly ExpressiveRange<Factors> interaction = new(Length, new("Interactions", raw => raw.Interaction)) { MarkName = markName };

    private readonly LayoutRanges structure = new(game, markName);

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
        layout.Add(set, evaluation.Level);
        structure.Add(set, evaluation.Level);
        Factors[] solvable = evaluation.Factors.Solvable ? [evaluation.Factors] : [];
        danger.Add(set, solvable);
        interaction.Add(set, solvable);
    }

    public void Mark(RatedLevel rated)
    {
        layout.Mark(rated.Level);
        structure.Mark(rated.Level);
        if (rated.Factors.Solvable)
        {
            danger.Mark(rated.Factors);
            interaction.Mark(rated.Factors);
        }
    }

    public void AddTo(Page page, string prefix)
    {
        if (!layout.IsEmpty)
        {
            page.Add(prefix + "range-layout", layout.Draw(), "Expressive range: layout",
                "All levels tried. Density is the share of tiles that differ from the level's commonest.");
        }

        structure.AddTo(page, prefix);
        if (!danger.IsEmpty)
        {
            page.Add(prefix + "range-play", (danger.VariesUp ? danger : interaction).Draw(), "Expressive range: play",
                "The solvable levels tried, by how the expert's play went.");
        }
    }
}
