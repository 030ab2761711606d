using Harness.Sketches;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using Microsoft.AspNetCore.Http;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Web.Studio;

/// <summary>The parts that the page's requests and answers share.</summary>
internal static class PageJson
{
    /// <summary>The sprites that a play may add to its level's own.</summary>
    private const int SpawnLimit = 2000;

    public static async Task<T> Read<T>(this HttpContext context, Func<JsonFields, T> read) =>
        RequestReader.Read(await context.Request.ReadText(), read);

    public static Task Send(this HttpContext context, object answer) => context.Response.SendJson(Json.Line(answer));

    public static string Id(this HttpContext context) => (string)context.Request.RouteValues["id"]!;

    public static string GameText(this JsonFields fields) => fields.Text("game") ?? throw fields.Missing("game");

    public static Game Game(this JsonFields fields, bool strict = false) => VgdlEngine.Rules.Game.Parse(fields.GameText(), "game", strict);

    public static Board Board(this JsonFields fields) => Board(fields.Game(), fields.Level("rows") ?? throw fields.Missing("rows"));

    public static Board Board(Game game, Level level) => new(game, level, SpawnLimit);

    public static Level? Level(this JsonFields fields, string name) => fields.Texts(name) is not { } rows ? null
        : new Level(rows) is { Width: <= ServiceSettings.LongestSide, Height: <= ServiceSettings.LongestSide } level ? level
        : throw fields.Fault(name, $"a level may have at most {ServiceSettings.LongestSide} tiles a side");

    /// <summary>A play that the client takes for a win. The level or the rules may have changed since.</summary>
    public static Playthrough? KnownPlay(this JsonFields fields) =>
        fields.Nested("solution", known =>
            new Playthrough(known.Whole("seed") ?? 0, known.Actions(ServiceSettings.MostTicks), Outcome.Running, 0));

    /// <summary>The play up to its end, if it wins.</summary>
    public static Playthrough? Confirmed(Board board, Playthrough? claimed, CancellationToken stop) =>
        claimed is not null
            && Referee.Replay(
                board, claimed.Seed, claimed.Actions.TakeWhile(_ => !stop.IsCancellationRequested)) is { Outcome: Outcome.Win } end
            ? new Playthrough(claimed.Seed, [.. claimed.Actions.Take(end.Ticks)], Outcome.Win, end.Score)
            : null;

    /// <summary>Null in place of what a faulty game or level does not have.</summary>
    public static T? UnlessRefused<T>(Func<T?> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (VgdlException)
        {
            return null;
        }
    }

    public static int Within(this JsonFields fields, string name, int least, int most, int usual) =>
        (fields.Whole(name) ?? usual) is var value && value >= least && value <= most
            ? value
            : throw fields.Fault(name, $"must be from {least} to {most}");

    public static GameAction[] Actions(this JsonFields fields, int most) =>
        (fields.Text("actions") ?? throw fields.Missing("actions")) is var letters && letters.Length <= most
            ? [.. letters.Select(letter => GameActions.TryParse(letter, out GameAction action)
                ? action
                : throw fields.Fault("actions", "must be letters of N, U, L, D, R and S"))]
            : throw fields.Fault("actions", $"may have at most {most} letters");

    public static object? Solution(Playthrough? play) =>
        play is null
            ? null
            : new { play.Seed, play.Score, Actions = GameActions.ToLetters(play.Actions), Log = ActionLog.From(play).ToString() };

    public static object Rated(RatedLevel rated) => new
    {
        rated.Level.Rows,
        rated.Fitness,
        Factors = StoredFactors.From(rated.Factors),
        Review = StoredReview.From(rated.Review),
        Solution = Solution(rated.Solution),
    };
}
