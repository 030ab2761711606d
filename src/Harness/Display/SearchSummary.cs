using LevelLab.Reports;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Spectre.Console;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Display;

/// <summary>What a person reads when a search has ended.</summary>
internal static class SearchSummary
{
    private const int MostDrawn = 12;

    /// <summary>Says on standard error where the result falls short of what was asked for.</summary>
    public static void Warn(Terminal terminal, SearchSettings settings, SearchResult result, string? cause)
    {
        if (result.Cancelled)
        {
            terminal.Error.WriteLine("Stopped early.");
        }

        int winnable = result.Levels.Count(rated => rated.Solution is not null);
        if (result.Levels.Count == 0)
        {
            terminal.Error.WriteLine($"No level was made. {cause}");
        }
        else if (winnable == 0)
        {
            terminal.Error.WriteLine("No winnable level was found; the best one is written without a solution. "
                + $"{string.Join(' ', [.. result.Shortfalls, cause])}");
        }
        else if (cause is not null)
        {
            terminal.Error.WriteLine($"warning: {cause}");
        }
        else if (FlawOf(result.Levels[0]) is { } flaw)
        {
            terminal.Error.WriteLine($"warning: even in the best level found, {flaw}. The game may allow no better.");
        }

        if (winnable > 0)
        {
            foreach (string shortfall in result.Shortfalls)
            {
                terminal.Error.WriteLine($"{shortfall} The nearest is written.");
            }
        }

        if (winnable > 0 && winnable < settings.Count)
        {
            terminal.Error.WriteLine($"warning: found only {Wording.Count(winnable, "distinct winnable level")} "
                + $"of the {settings.Count} asked for. A larger budget may find more.");
        }
    }

    public static void Write(Terminal terminal, Game game, SearchSettings settings, SearchResult result, string folder)
    {
        var levels = new LevelText(game);
        if (result.Levels.Count > 1)
        {
            WriteAll(terminal, levels, result);
        }

        if (result.Levels is [var best, ..])
        {
            Show(terminal, levels, best);
            terminal.Out.WriteLine($"Key       {levels.Key(best.Level)}");
            terminal.Out.WriteLine(
                $"Solution  {(best.Solution is { } play ? Wording.Ending(play.Outcome, play.Score, play.Ticks) : "none found")}");
            terminal.Out.WriteLine($"Fitness   {best.Fitness:0.000}, "
                + $"{(result.Retested ? "re-tested on fresh seeds" : "not re-tested, so it may be flattered")}");
            if (best.Review is { } review && best.Solution is not null)
            {
                terminal.Out.WriteLine($"Review    {Wording.Review(review)}");
            }

            if (settings.From is { } start)
            {
                string before = result.StartReview is { } itsReview ? $", which has {Wording.Review(itsReview)}"
                    : settings.Generator == LevelSearch.Designer ? ", in which no win was found"
                    : "";
                terminal.Out.WriteLine($"Changed   {Changes(start, best.Level)}{before}");
            }
        }

        terminal.Out.WriteLine($"Search    {Wording.Count(result.Evaluations, "level")} in {result.Elapsed.TotalSeconds:0.0} s, "
            + $"{Wording.Share(result.Solvable, result.Evaluations)} solvable");
        string[] results =
        [
            RunFolder.LevelFile, RunFolder.SolutionFile, RunFolder.PictureFile, RunFolder.SheetFile, Report.PageFile,
            RunFolder.LevelsFolder, RunFolder.RunFile,
        ];
        terminal.Out.WriteLine($"Folder    {folder} ({string.Join(", ", results.Where(name => Path.Exists(Path.Combine(folder, name))))})");
    }

    private static string Changes(Level start, Level best)
    {
        int tiles = string.Concat(start.Rows).Zip(string.Concat(best.Rows)).Count(pair => pair.First != pair.Second);
        return $"{(tiles == 0 ? "no tile" : Wording.Count(tiles, "tile"))} of the level given";
    }

    private static void Show(Terminal terminal, LevelText levels, RatedLevel rated)
    {
        if (terminal.OutIsScreen)
        {
            terminal.RichOut().Write(new Padder(levels.Coloured(rated.Level), new Padding(0, 1)));
        }
        else
        {
            terminal.Out.WriteLine(rated.Level);
        }
    }

    /// <summary>Each level in the order of its file, with the mechanics that no earlier one has. Only the first few are drawn.</summary>
    private static void WriteAll(Terminal terminal, LevelText levels, SearchResult result)
    {
        HashSet<string> met = [];
        foreach (var (index, rated) in RunFolder.Numbered(result.Levels).Index())
        {
            string[] fresh = [.. (rated.Review?.Mechanics ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(met.Add)];
            string figures = rated.Review is { } review ? Wording.Review(review) : $"fitness {rated.Fitness:0.000}";
            terminal.Out.WriteLine($"Level {index}: {figures}{(fresh.Length > 0 ? $"; new: {string.Join(", ", fresh)}" : "")}");
            if (index < MostDrawn)
            {
                Show(terminal, levels, rated);
            }
        }

        terminal.Out.WriteLine("The best of them:");
    }

    private static string? FlawOf(RatedLevel rated) =>
        rated.Review is { Flaw: not LevelFlaw.None and var flaw } ? Wording.Flaw(flaw) : null;
}
