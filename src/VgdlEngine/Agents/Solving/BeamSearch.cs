using VgdlEngine.Agents.Expert;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Solving;

/// <summary>
/// A beam search through time, with the game's real random draws. It keeps only the best state for each place of the avatar, so some state
/// is always where the ball comes down or the traffic has a gap.
/// Its cost grows with the length of the play alone, which suits long action games.
/// </summary>
internal sealed class BeamSearch(Board board, Heuristic heuristic, int width)
{
    /// <summary>The ticks for which an avatar with momentum holds a key.</summary>
    private const int ContinuousStride = 3;

    /// <summary>It gives up when it has come no nearer to a win for this many ticks, unless waiting wins.</summary>
    private const int Patience = 350;

    /// <summary>The spread of the noise that breaks ties, in steps of the way.</summary>
    private const float Noise = 2;

    private readonly Stack<State> _spare = [];

    /// <summary>The steps of the engine so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Null if no win was found within the budget.</summary>
    public Playthrough? Run(int seed, long budget, CancellationToken cancellation)
    {
        var random = new Random(seed);
        List<BeamNode> beam = [new BeamNode(board.Start(seed), null, 0)];
        float nearest = float.MaxValue;
        int since = 0;
        while (beam.Count > 0 && Steps < budget && (beam[0].State.Ticks - since < Patience || board.Game.Analysis.WinsByWaiting))
        {
            cancellation.ThrowIfCancellationRequested();
            Dictionary<int, BeamNode> byPlace = [];
            int stride = StrideOf(beam[0].State);
            foreach (BeamNode parent in beam)
            {
                foreach (GameAction action in parent.State.Choices)
                {
                    BeamNode child = Advance(parent, action, stride, random);
                    if (child.State.Outcome == Outcome.Win)
                        return Solution.Replayed(board, seed, child.Move!.Actions());

                    Offer(byPlace, child);
                }
            }

            BeamNode[] ranked = [.. byPlace.Values.OrderBy(node => node.Cost)];
            beam.Concat(ranked.Skip(width)).ToList().ForEach(node => _spare.Push(node.State));
            beam = [.. ranked.Take(width)];
            if (beam.Count > 0 && beam[0].Cost < nearest - Noise)
            {
                nearest = beam[0].Cost;
                since = beam[0].State.Ticks;
            }
        }

        return null;
    }

    private static int StrideOf(State state) => state.TypeOf(state.At(state.Globals.Player)) is var avatar && avatar.IsContinuous
        ? ContinuousStride
        : (int)Math.Clamp(Math.Round(1 / avatar.Speed), 1, ContinuousStride + 1);

    private BeamNode Advance(BeamNode parent, GameAction action, int stride, Random random)
    {
        State state = _spare.TryPop(out State? spare) ? spare : parent.State.Clone();
        state.CopyFrom(parent.State);
        for (int tick = 0; tick < stride && !state.IsOver; tick++)
            Steps += Heaps.Step(state, action) + Solver.CostOfStep(state);

        var move = new Move(parent.Move, action, stride);
        if (state.IsOver)
            return new BeamNode(state, move, float.MaxValue);

        float points = Heuristic.WorthOfReward * state.Score / board.Game.Analysis.TypicalReward;
        return new BeamNode(state, move, heuristic.MeasureUnbiased(state).Total - points + (Noise * random.NextSingle()));
    }

    /// <summary>Keeps a node if it is the best for its place: the avatar's tile and form, and the way that it faces.</summary>
    private void Offer(Dictionary<int, BeamNode> byPlace, BeamNode node)
    {
        State state = node.State;
        if (state.IsOver || !board.IsOnScreen(state.At(state.Globals.Player).Box))
        {
            _spare.Push(state);
            return;
        }

        ref Sprite avatar = ref state.At(state.Globals.Player);
        // The eighths of a turn, from 0 to 8.
        int facing = (int)(4 * (1 + (Math.Atan2(avatar.Facing.Y, avatar.Facing.X) / Math.PI)));
        int place = (((heuristic.Tiles.Of(avatar.Box) * 9) + facing) * board.Types.Length) + avatar.Type;
        BeamNode? rival = byPlace.GetValueOrDefault(place);
        (BeamNode kept, BeamNode? dropped) = rival is null || node.Cost < rival.Cost ? (node, rival) : (rival, node);
        byPlace[place] = kept;
        if (dropped is not null)
            _spare.Push(dropped.State);
    }

    private sealed record BeamNode(State State, Move? Move, float Cost);

    /// <summary>A key, held for some ticks after the moves before it.</summary>
    private sealed class Move(Move? before, GameAction action, int ticks)
    {
        private readonly Move? _before = before;
        private readonly GameAction _action = action;
        private readonly int _ticks = ticks;

        public List<GameAction> Actions()
        {
            List<GameAction> actions = [];
            for (Move? move = this; move is not null; move = move._before)
                actions.AddRange(Enumerable.Repeat(move._action, move._ticks));

            actions.Reverse();
            return actions;
        }
    }
}
