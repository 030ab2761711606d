using LevelLab.Text;
using MetaGenerator.Search;
using Spectre.Console;
using Spectre.Console.Rendering;
using VgdlEngine.Rules;

namespace Harness.Display;

/// <summary>Shows a search's progress on standard error: redrawn in place on a screen, and as plain lines elsewhere.</summary>
internal static class SearchDisplay
{
    private const int BarWidth = 40;

    /// <summary>Calls <paramref name="search"/> with the callback that it should report to.</summary>
    public static SearchResult Watch(
        Terminal terminal, Game game, SearchSettings settings, Func<Action<SearchProgress>, SearchResult> search)
    {
        if (!terminal.ErrorIsScreen)
        {
            return search(PlainLines(terminal.Error));
        }

        var levels = new LevelText(game);
        return terminal.RichError()
            .Live(Text.Empty)
            .AutoClear(true)
            .Overflow(VerticalOverflow.Ellipsis)
            .Cropping(VerticalOverflowCropping.Bottom)
            .Start(live => search(progress => live.UpdateTarget(Frame(progress, settings, levels))));
    }

    /// <summary>The gaps grow from a second to a minute, which keeps the log of a long run short.</summary>
    private static Action<SearchProgress> PlainLines(TextWriter writer)
    {
        double due = 1;
        return progress =>
        {
            double seconds = progress.Elapsed.TotalSeconds;
            if (seconds >= due)
            {
                due = seconds + Math.Clamp(Math.Floor(seconds / 2), 1, 60);
                writer.WriteLine($"{Clock(progress.Elapsed)}  {Status(progress)}");
            }
        };
    }

    private static Rows Frame(SearchProgress progress, SearchSettings settings, LevelText levels)
    {
        double done = settings.Budget is { } budget
            ? progress.Elapsed / budget
            : (double)progress.Evaluations / (settings.Evaluations ?? long.MaxValue);
        int filled = (int)(Math.Clamp(done, 0, 1) * BarWidth);
        var bar = new Paragraph()
            .Append(new string('━', filled), new Style(Color.Green))
            .Append(new string('─', BarWidth - filled), new Style(Color.Grey))
            .Append($"  {Clock(progress.Elapsed)}{(settings.Budget is { } total ? " of " + Clock(total) : "")}");
        IRenderable best = progress.Best is null ? Text.Empty : new Padder(levels.Coloured(progress.Best.Level), new Padding(0, 1, 0, 0));
        return new Rows(bar, new Text(Status(progress)), best);
    }

    private static string Status(SearchProgress progress) =>
        $"{Wording.Count(progress.Evaluations, "level")} tried, {Wording.Share(progress.Solvable, progress.Evaluations)} solvable"
        + (progress.Best is null ? ""
            : progress.Best.Review?.Merit is { } merit ? $", best merit {merit:0.00}"
            : $", best fitness {progress.Best.Fitness:0.000}")
        + (progress.Retesting ? ", re-testing the finalists" : "");

    private static string Clock(TimeSpan time) =>
        time.TotalHours >= 1 ? $"{(int)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}" : $"{time.Minutes}:{time.Seconds:00}";
}
