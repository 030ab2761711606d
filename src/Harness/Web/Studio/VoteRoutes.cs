using LevelLab.Experiments;
using LevelLab.Runs;
using MetaGenerator.Fitness;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Harness.Web.Studio;

/// <summary>The blind vote. Who made a ballot's levels never leaves the server, and a ballot counts once.</summary>
internal sealed class VoteRoutes(string? folder)
{
    private const int LongestName = 80;

    private readonly LruStore<(PlannedRun First, PlannedRun Second)> _ballots = new("ballot", ServiceSettings.KeptBallots);

    private string Folder =>
        folder
        ?? throw new HttpError(StatusCodes.Status404NotFound, "there is nothing to vote on; start the service with --experiment DIR");

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/ballots", context => context.Send(Draw()));
        routes.MapPost("/api/ballots/{id}/vote", async context =>
        {
            (string choice, string? voter) = await context.Read(fields => (
                fields.Text("choice") is { } word && Vote.Choices.Contains(word)
                    ? word
                    : throw fields.Fault("choice", $"must be one of {string.Join(", ", Vote.Choices)}"),
                fields.Text("voter")?.Trim() is not { Length: > 0 } name ? null
                    : name.Length <= LongestName ? name
                    : throw fields.Fault("voter", $"may have at most {LongestName} characters")));
            (PlannedRun first, PlannedRun second) = _ballots.Take(context.Id(), keep: false);
            VoteLog.Append(
                Folder,
                new Vote(
                    StoredRun.ToSecond(DateTimeOffset.UtcNow), first.Game.Name, new(first.Generator, first.Repeat),
                    new(second.Generator, second.Repeat), choice, voter));
            await context.Send(new { Stored = true });
        });
    }

    /// <summary>
    /// A game, two of its generators in a random order, and a run of each. The experiment is read anew, as it may still be growing.
    /// </summary>
    private object Draw()
    {
        var experiment = Experiment.Read(Folder);
        foreach (var game in experiment.Runs.Where(experiment.IsDone).GroupBy(run => run.Game).Shuffle())
        {
            (PlannedRun Run, RatedLevel Level)[] pair =
            [
                .. game.GroupBy(run => run.Generator).Shuffle()
                    .SelectMany(runs => runs.Shuffle()
                        .SelectMany(run => FinalScores.Read(experiment.ScoreFileOf(run)).Select(level => (run, level)))
                        .Take(1))
                    .Take(2),
            ];
            if (pair is [var first, var second])
            {
                return new
                {
                    Id = _ballots.Add((first.Run, second.Run)),
                    game.Key.Name,
                    Game = game.Key.Text,
                    Levels = new[] { first.Level.Level.Rows, second.Level.Level.Rows },
                };
            }
        }

        throw new HttpError(StatusCodes.Status409Conflict, "the experiment has no game yet on which two generators have finished a run");
    }
}
