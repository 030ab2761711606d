using LevelLab.Text;
using MetaGenerator.Criticism;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Simulation;

namespace Harness.Web.Studio;

/// <summary>The critic's account of a level, for the editor to draw on its board.</summary>
internal sealed class CritiqueRoutes(WorkQueue evaluations)
{
    public void Map(IEndpointRouteBuilder routes) => routes.MapPost("/api/critiques", Examine);

    private static object Describe(Board board, Critique critique) => new
    {
        Critique = Explanation.JsonOf(new ExplainedLevel("level", board, critique)),
        critique.Account,
        Route = critique.Route.Select(tile => new[] { tile.X, tile.Y }),
        Solution = PageJson.Solution(critique.Solution),
    };

    private async Task Examine(HttpContext context)
    {
        var (board, known, isQuick) = await context.Read(fields => (fields.Board(), fields.KnownPlay(), fields.Flag("quick") ?? false));
        await context.Send(await evaluations.Run(
            stop => Describe(
                board, new Critic(board.Game).Examine(board.Level, new CriticSettings { IsQuick = isQuick, KnownWin = known }, stop)),
            context.RequestAborted));
    }
}
