using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>Estimates, over several sampled futures, the chance that an action loses at once or leaves no way out.</summary>
internal sealed class SafetyCheck(ForwardModel forwardModel, State example)
{
    /// <summary>The risk that losing health, without dying, counts as.</summary>
    public const double RiskOfWound = 0.01;

    private const int EscapeTicks = 5;
    private const int EscapeSteps = 60;
    private const int RepliesTested = 2;
    private const int ThreatTiles = 3;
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
                if (Math.Abs((double)state.At(slot).Box.X - avatar.X) + Math.Abs((double)state.At(slot).Box.Y - avatar.Y) <= reach)
                    return true;
            }
        }

        return false;
    }

    /// <summary>The risk, from 0 to 1, as far as it shows in up to <paramref name="futures"/> futures and <paramref name="steps"/> steps.</summary>
    public double Risk(State state, GameAction action, int futures, int steps)
    {
        int floor = Math.Max(0, forwardModel.Left - steps);
        int tried = 0;
        int health = state.At(state.Globals.Player).Health;
        double harm = 0;
        State next = _line[^1];
        for (; tried < futures && forwardModel.Left > floor; tried++)
        {
            forwardModel.Branch(state, next);
            forwardModel.Step(next, action);

            // Only the first futures are followed up; the rest, at one step each, catch sudden deaths.
            bool deep = tried <= futures / 4 && forwardModel.Left > floor + futures - tried;
            harm += next.IsOver ? (next.Outcome == Outcome.Win ? 0 : 1)
                : (next.At(next.Globals.Player).Health < health ? RiskOfWound : 0) + (deep ? RiskOfNoEscape(next, action, floor) * Math.Min(futures, 3) : 0);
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

        return fewest == RepliesTested ? 0.9 : fewest * 0.15;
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
