using System.Diagnostics;
using MetaGenerator.Fitness;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Commands;

/// <summary>How fast one thread runs the inner loop of a search agent: copy a state, play up to ten random actions, repeat.</summary>
internal sealed record RolloutSpeed(string Game, long StepsPerSecond, double BytesPerStep)
{
    private const int Depth = 10;
    private const int RolloutsPerClockReading = 256;

    /// <summary>The first half of a play by the expert, with the steps of a play-test.</summary>
    public static GameAction[] HalfAPlay(Board board, int seed)
    {
        var expert = AgentCatalog.Create("expert", seed, new PlayTestSettings().AgentSteps);
        var play = Referee.Tighten(board, Referee.Play(board, seed, expert, new PlayOptions { StopWhenAgentGivesUp = true }));
        return [.. play.Actions.Take(play.Ticks / 2)];
    }

    /// <summary>From the state to which the opening leads.</summary>
    public static RolloutSpeed Measure(Board board, GameAction[] opening, TimeSpan duration, int seed)
    {
        var root = Referee.Replay(board, seed, opening);
        if (root.Outcome == Outcome.Error)
        {
            throw BrokenPlay.Of(root);
        }

        var copy = root.Clone();
        GameAction[] actions = [.. root.Actions];
        var random = new JavaRandom(seed);

        // The first pass lets the compiler settle and the copy's buffers grow.
        Pass();
        return Pass();

        RolloutSpeed Pass()
        {
            long steps = 0;
            long bytes = GC.GetAllocatedBytesForCurrentThread();
            long start = Stopwatch.GetTimestamp();
            TimeSpan elapsed;
            do
            {
                steps += Rollouts(root, copy, actions, ref random);
                elapsed = Stopwatch.GetElapsedTime(start);
            }
            while (elapsed < duration);

            bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;
            return new RolloutSpeed(board.Game.Name, (long)Math.Round(steps / elapsed.TotalSeconds), (double)bytes / steps);
        }
    }

    private static int Rollouts(State root, State copy, GameAction[] actions, ref JavaRandom random)
    {
        int steps = 0;
        for (int rollout = 0; rollout < RolloutsPerClockReading; rollout++)
        {
            copy.CopyFrom(root);
            copy.Reseed(random.NextLong());
            for (int depth = 0; depth < Depth && !copy.IsOver; depth++, steps++)
            {
                copy.Step(actions[random.Next(actions.Length)]);
            }
        }

        return steps;
    }
}
