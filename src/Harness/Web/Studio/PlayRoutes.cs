using System.Globalization;
using LevelLab.Pictures;
using LevelLab.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Web.Studio;

/// <summary>Games in progress. The page sends the keys, and the engine that matches Java plays them.</summary>
internal sealed class PlayRoutes
{
    private readonly LruStore<LivePlay> _plays = new("play", ServiceSettings.KeptPlays);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/plays", async context =>
        {
            LivePlay play = await context.Read(fields => new LivePlay(fields.Board(), fields.Whole("seed") ?? Random.Shared.Next()));
            await context.Send(new { Id = _plays.Add(play), play.TileSize, Frame = play.Advance([]) });
        });
        routes.MapPost("/api/plays/{id}", async context =>
        {
            GameAction[] actions = await context.Read(fields => fields.Actions(ServiceSettings.MostActions));
            await context.Send(_plays.Take(context.Id()).Advance(actions));
        });
    }

    private sealed class LivePlay(Board board, int seed)
    {
        private readonly State _state = board.Start(seed);
        private readonly List<GameAction> _played = [];
        private Dictionary<int, int[]> _shown = [];

        public int TileSize => board.TileSize;

        /// <summary>The frame after some actions. It has the sprites of only those types that differ from the frame before.</summary>
        public object Advance(GameAction[] actions)
        {
            lock (_played)
            {
                foreach (GameAction action in actions.TakeWhile(_ => !_state.IsOver))
                {
                    _played.Add(_state.Actions.Contains(action) ? action : GameAction.Nil);
                    _state.Step(action);
                }

                Dictionary<int, int[]> before = _shown;
                _shown = _state.Sprites().GroupBy(sprite => sprite.Type.Id)
                    .ToDictionary(type => type.Key, type =>
                        type.SelectMany(sprite =>
                            new[] { sprite.X, sprite.Y, sprite.Width, sprite.Height, Drawing.Degrees(sprite) }).ToArray());
                return new
                {
                    Tick = _state.Ticks,
                    _state.Score,
                    Outcome = EnumName.Of(_state.Outcome),
                    _state.Health,
                    Resources = _state.Resources()
                        .Select(held => string.Create(CultureInfo.InvariantCulture, $"{held.Name}={held.Amount}"))
                        .ToList(),
                    Sprites = _shown.Keys.Union(before.Keys).Select(type => new { Type = type, Boxes = _shown.GetValueOrDefault(type, []) })
                        .Where(type => !type.Boxes.SequenceEqual(before.GetValueOrDefault(type.Type, []))).ToList(),
                    _state.Fault,
                    Solution = PageJson.Solution(
                        _state.Outcome == Outcome.Win ? new Playthrough(seed, _played, Outcome.Win, _state.Score) : null),
                };
            }
        }
    }
}
