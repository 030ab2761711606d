using LevelLab.Pictures;
using LevelLab.Reports.Charts;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Reports;

/// <summary>A winning play as a player with controls, above its danger curve.</summary>
internal sealed record Animation(Markup Player, Svg Legend, Chart Danger, string Caption)
{
    /// <summary>Null if the level has no winning play, or if the one that is stored does not win on this engine.</summary>
    public static Animation? Of(Game game, Theme theme, RatedLevel rated, SearchSettings settings)
    {
        if (rated.Solution is not { } play || Load(game, rated.Level) is not { } board)
        {
            return null;
        }

        var recording = new Recording(board, play, theme);
        if (recording.End.Outcome != Outcome.Win)
        {
            return null;
        }

        play = play with { Actions = [.. play.Actions.Take(recording.End.Ticks)] };
        var (chart, panel) = DangerChart.Draw(DangerCurve.Measure(board, play, settings.PlayTest, settings.Seed));
        string caption = $"A {Wording.Ending(Outcome.Win, recording.End.Score, play.Ticks)}, on seed {play.Seed}. Danger is the share of "
            + $"{Wording.Count(settings.PlayTest.DangerRollouts, "random rollout")} of "
            + $"{Wording.Count(settings.PlayTest.DangerRolloutLength, "tick")} that end in death.";
        return new Animation(
            PlayerOf(board, theme, play, recording, panel), LevelSheet.Legend(game, theme, recording.Types), chart, caption);
    }

    private static Board? Load(Game game, Level level)
    {
        try
        {
            return new Board(game, level);
        }
        catch (VgdlException)
        {
            return null;
        }
    }

    /// <summary>What the script needs is in attributes, as numbers and our own path data. Names appear only in the legend.</summary>
    private static Markup PlayerOf(Board board, Theme theme, Playthrough play, Recording recording, Panel danger)
    {
        var looks = new Markup();
        foreach (var type in board.Game.DrawOrder.Intersect(recording.Types).OrderBy(theme.LayerOf))
        {
            looks.Add($"<i data-type=\"{type.Id}\" data-opacity=\"{(type.Invisible ? Drawing.Faint : 1)}\">");
            foreach (var stroke in new Drawing(theme[type]).Strokes)
            {
                looks.Add($"<i data-path=\"{stroke.Path}\" data-{(stroke.Filled ? "fill" : "line")}=\"{stroke.Colour.Hex()}\"></i>");
            }

            looks.Add($"</i>");
        }

        return Markup.Of($"""
            <div class="player" data-columns="{board.Level.Width}" data-rows="{board.Level.Height}" data-tile="{board.TileSize}" data-paper="{Drawing.Paper.Hex()}"
             data-size="{Drawing.Size}" data-line-width="{Drawing.LineWidth}" data-plot="{danger.Left} {danger.Top} {danger.Width} {danger.Height}"
             data-actions="{GameActions.ToLetters(play.Actions)}" data-frames="{recording.Base64()}">
            <div hidden>{looks}</div>
            <canvas role="img" aria-label="The level at the chosen tick"></canvas>
            <div class="controls"><button type="button" disabled>Play</button>
            <input type="range" min="0" max="{play.Ticks}" value="0" aria-label="Tick" autocomplete="off">
            <select aria-label="Speed"><option value="3">3 ticks/s</option><option value="10">10 ticks/s</option><option value="25">25 ticks/s</option><option value="100">100 ticks/s</option></select>
            <output>The animation needs JavaScript.</output></div></div>
            """);
    }
}
