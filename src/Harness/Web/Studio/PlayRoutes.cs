using System.Globalization;
using LevelLab.Pictures;
using LevelLab.Runs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Web.Studio;

/// <summary>Games in progress. The page sends the keys, and the engine that matches Java plays them.</summary>
internal sealed class PlayRoutes
{
    private readonly LruStore<Play> plays = new("play", ServiceSettings.KeptPlays);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/plays", async context =>
        {
            Play play = await context.Read(fields => new Play(fields.Board(), fields.Whole("seed") ?? Random.Shared.Next()));
            await context.Send(new { Id = plays.Add(play), play.TileSize, Frame = play.Advance([]) });
        });
        routes.MapPost("/api/plays/{id}", async context =>
        {
            GameAction[] actions = await context.Read(fields => fields.Actions(ServiceSettings.MostActions));
            await context.Send(plays.Take(context.Id()).Advance(actions));
        });
    }

    private sealed class Play(Board board, int seed)
    {
        private readonly State state = board.Start(seed);
        private readonly List<GameAction> played = [];
        private Dictionary<int, int[]> shown = [];

        public int TileSize => board.TileSize;

        /// <summary>The frame after some actions. It has the sprites of only those types that differ from the frame before.</summary>
        public object Advance(GameAction[] actions)
        {
            lock (played)
            {
                foreach (GameAction action in actions.TakeWhile(_ => !state.IsOver))
                {
                    played.Add(state.Actions.Contains(action) ? action : GameAction.Nil);
                    state.Step(action);
                }

                Dictionary<int, int[]> before = shown;
                shown = state.Sprites().GroupBy(sprite => sprite.Type.Id)
                    .ToDictionary(type => type.Key, type => type.SelectMany(sprite => new[] { sprite.X, sprite.Y, sprite.Width, sprite.Height, Drawing.Degrees(sprite) }).ToArray());
                string[] description = state.Describe().Split('|');
                return new
                {
                    Tick = state.Ticks,
                    state.Score,
                    Outcome = EnumName.Of(state.Outcome),
                    Health = int.Parse(description[2], CultureInfo.InvariantCulture),
                    Resources = description[3].Split(' ', StringSplitOptions.RemoveEmptyEntries),
                    Sprites = shown.Keys.Union(before.Keys).Select(type => new { Type = type, Boxes = shown.GetValueOrDefault(type, []) })
                        .Where(type => !type.Boxes.SequenceEqual(before.GetValueOrDefault(type.Type, []))).ToList(),
                    state.Fault,
                    Solution = PageJson.Solution(state.Outcome == Outcome.Win ? new Playthrough(seed, played, Outcome.Win, state.Score) : null),
                };
            }
        }
    }
}
