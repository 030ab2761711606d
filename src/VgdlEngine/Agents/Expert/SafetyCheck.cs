using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Estimates, over several sampled futures, the chance that an action loses at once or leaves no way out.</summary>
internal sealed class SafetyCheck(ForwardModel forwardModel, State example)
{
    /// <summary>The risk that losing health, without dying, counts as.</summary>
    public const double RiskOfWound = 0.01;

    /// <summary>The avatar has escaped if it lives for so many ticks. The search for that gets so many steps.</summary>
    private const int EscapeTicks = 5, EscapeSteps = 60;

    /// <summary>The futures in which each reply is tested.</summary>
    private const int RepliesTested = 2;

    /// <summary>The distance within which a threat is near, before its own speed is added.</summary>
    private const int ThreatTiles = 3;

    /// <summary>The risk if even the best reply fails in every future tested, and otherwise for each in which it fails.</summary>
    private const double RiskIfTrapped = 0.9, RiskPerFailure = 0.15;

    private readonly State[] _line = [.. Enumerable.Range(0, EscapeTicks + 2).Select(_ => example.Clone())];
    private int _stop;

    /// <summary>Whether something that can hurt the avatar, and may do so without warning, is close to it.</summary>
    public static bool IsThreatNear(State state)
    {
        Box avatar = state.At(state.Globals.Player).Box;
        foreach (SpriteType type in state.Board.Game.Analysis.RandomThreats)
        {
            double reach = state.Board.TileSize * (ThreatTiles + Math.Min(1, Math.Abs(type.Speed)));
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
            {
                if (avatar.PixelsTo(state.At(slot).Box) <= reach)
                    return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The risk, from 0 to 1, as far as it shows in up to <paramref name="futures"/> futures and <paramref name="steps"/> steps.
    /// </summary>
    public double Risk(State state, GameAction action, int futures, int steps)
    {
        int floor = Math.Max(0, forwardModel.Left - steps);
        int tried = 0;
        int health = state.Health;
        double harm = 0;
        State next = _line[^1];
        for (; tried < futures && forwardModel.Left > floor; tried++)
        {
            forwardModel.Branch(state, next);
            forwardModel.Step(next, action);

            // Only the first futures are followed up; the rest, at one step each, catch sudden deaths.
            bool deep = tried <= futures / 4 && forwardModel.Left > floor + futures - tried;
            if (next.IsOver)
            {
                harm += next.Outcome == Outcome.Win ? 0 : 1;
                continue;
            }

            double wound = next.Health < health ? RiskOfWound : 0;
            harm += wound + (deep ? RiskOfNoEscape(next, action, floor) * Math.Min(futures, 3) : 0);
        }

        return Math.Min(1, harm / Math.Max(1, tried));
    }

    /// <summary>0 if some reply is safe in every future tested, and up to 1 the more futures the best reply fails in.</summary>
    private double RiskOfNoEscape(State state, GameAction last, int floor)
    {
        int fewest = RepliesTested;
        int first = Math.Max(0, Array.IndexOf(state.Choices, last));
        for (int i = 0; i < state.Choices.Length && fewest > 0; i++)
        {
            int failures = 0;
            for (int future = 0; future < RepliesTested && failures < fewest; future++)
            {
                _stop = Math.Max(floor, forwardModel.Left - EscapeSteps);
                forwardModel.Branch(state, _line[0]);
                failures += Survives(0, state.Choices[(first + i) % state.Choices.Length]) ? 0 : 1;
            }

            fewest = Math.Min(fewest, failures);
        }

        return fewest == RepliesTested ? RiskIfTrapped : fewest * RiskPerFailure;
    }

    /// <summary>Steps the state at this depth of the line, then looks depth-first for any way to live on. Out of steps, it hopes.</summary>
    private bool Survives(int depth, GameAction action)
    {
        if (forwardModel.Left <= _stop)
            return forwardModel.Left == 0 || depth >= EscapeTicks - 1 || depth == 0;

        State state = _line[depth];
        forwardModel.Step(state, action);
        if (state.IsOver || depth == EscapeTicks)
            return state.Outcome is Outcome.Running or Outcome.Win;

        int first = Math.Max(0, Array.IndexOf(state.Choices, action));
        for (int i = 0; i < state.Choices.Length; i++)
        {
            _line[depth + 1].CopyFrom(state);
            if (Survives(depth + 1, state.Choices[(first + i) % state.Choices.Length]))
                return true;
        }

        return false;
    }
}
