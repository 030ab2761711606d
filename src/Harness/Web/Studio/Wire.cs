using Harness.Display;
using Harness.Runs;
using Harness.Sketches;
using MetaGenerator.Fitness;
using Microsoft.AspNetCore.Http;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Web.Studio;

/// <summary>The parts that the page's requests and answers share.</summary>
internal static class Wire
{
    /// <summary>The sprites that a play may add to its level's own.</summary>
    private const int SpawnLimit = 2000;

    public static async Task<T> Read<T>(this HttpContext context, Func<Fields, T> read) => RequestReader.Read(await context.Request.ReadText(), read);

    public static Task Send(this HttpContext context, object answer) => context.Response.SendJson(Json.Line(answer));

    public static string Id(this HttpContext context) => (string)context.Request.RouteValues["id"]!;

    public static string GameText(this Fields fields) => fields.Text("game") ?? throw fields.Missing("game");

    public static Game Game(this Fields fields, bool strict = false) => VgdlEngine.Rules.Game.Parse(fields.GameText(), "game", strict);

    public static Board Board(this Fields fields)
    {
        Game game = fields.Game();
        var level = new Level(fields.Texts("rows") ?? throw fields.Missing("rows"));
        return Math.Max(level.Width, level.Height) <= ServiceSettings.LongestSide
            ? new Board(game, level, SpawnLimit)
            : throw fields.Fault("rows", $"a level may have at most {ServiceSettings.LongestSide} tiles a side");
    }

    public static int Within(this Fields fields, string name, int least, int most, int usual) =>
        (fields.Whole(name) ?? usual) is var value && value >= least && value <= most ? value : throw fields.Fault(name, $"must be from {least} to {most}");

    public static GameAction[] Actions(this Fields fields, int most) => (fields.Text("actions") ?? throw fields.Missing("actions")) is var letters && letters.Length <= most
        ? [.. letters.Select(letter => GameActions.TryParse(letter, out GameAction action) ? action : throw fields.Fault("actions", "must be letters of N, U, L, D, R and S"))]
        : throw fields.Fault("actions", $"may have at most {most} letters");

    public static object? Solution(Playthrough? play) =>
        play is null ? null : new { play.Seed, play.Score, Actions = GameActions.ToLetters(play.Actions), Log = ActionLog.From(play).ToString() };

    public static object Rated(RatedLevel rated) => new
    {
        rated.Level.Rows,
        rated.Fitness,
        Factors = StoredFactors.From(rated.Factors),
        Review = StoredReview.From(rated.Review),
        Solution = Solution(rated.Solution),
    };

    public static object Problem(Diagnostic problem) => new { problem.File, problem.Line, Severity = StoredName.Of(problem.Severity), problem.Message };
}
