using MetaGenerator.Fitness;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Removes the pieces that change nothing about play: without them, the expert's play and a number of random departures from it
/// all end as they did. Mirror images go together or not at all, and so do the pieces of a cluster.
/// </summary>
internal sealed class Pruner(Brief brief, Level level, int agentSteps) : ILevelGenerator
{
    private const int Departures = 24;
    private const int DepartureTicks = 16;

    /// <summary>About the cost of a play-test in a slow game.</summary>
    private const int MostSteps = 200_000;

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        Playthrough play = Referee.Play(Load(level), seed, AgentCatalog.Create("expert", seed, agentSteps), new PlayOptions { StopWhenAgentGivesUp = true });
        ILookup<int, int> departures = Enumerable.Range(0, Departures).ToLookup(_ => random.Next(Math.Max(1, play.Ticks)));
        var expected = Endings(level, play, departures).ToList();
        var plan = new Plan(brief, level);
        Symmetry symmetry = plan.SymmetryOf([.. plan.Pieces, .. plan.Inner.Where(plan.IsWall)]);
        HashSet<int> tried = [];
        List<(int, char)> removed = [];
        int trials = MostSteps / (play.Ticks + (Departures * DepartureTicks));
        foreach (int piece in plan.Pieces.OrderBy(_ => random.Next()).Where(tile => !tried.Contains(tile)).Take(trials))
        {
            List<int> group = Closure.Of([piece], tile => plan.Images(tile, symmetry).Concat(plan.Beside(tile)).Where(other => plan.Tiles[other] == plan.Tiles[tile]));
            tried.UnionWith(group);
            List<(int, char)> more = [.. removed, .. group.Select(tile => (tile, plan.Bare(tile)))];
            removed = Endings(plan.With(more), play, departures).SequenceEqual(expected) ? more : removed;
        }

        return plan.With(removed);
    }

    private Board Load(Level tiles) => new(brief.Game, tiles, PlayTester.SpawnLimit);

    /// <summary>How each departure from the play ends, and last how the play itself does.</summary>
    private IEnumerable<(Outcome, long Score, int Ticks, int X, int Y)> Endings(Level tiles, Playthrough play, ILookup<int, int> departures)
    {
        static (Outcome, long, int, int, int) Ending(State end) => (end.Outcome, end.Score, end.Ticks, end.At(end.Vitals.Player).Box.X, end.At(end.Vitals.Player).Box.Y);
        State state = Load(tiles).Start(play.Seed), branch = state.Clone();
        for (int tick = 0; tick < play.Ticks && !state.IsOver; tick++)
        {
            foreach (int departure in departures[tick])
            {
                Random keys = Seeds.NewRandom(departure);
                branch.CopyFrom(state);
                GameAction action = GameAction.Nil;
                for (int step = 0; step < DepartureTicks && !branch.IsOver; step++)
                {
                    // A key is held for a few ticks, so that a departure gets somewhere.
                    branch.Step(action = step % 3 == 0 ? keys.Pick(branch.Actions) : action);
                }

                yield return Ending(branch);
            }

            state.Step(play.Actions[tick]);
        }

        yield return Ending(state);
    }
}
