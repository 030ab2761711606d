using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// One-step look-ahead (OSLA). It tries each action once and takes the best by what GVGAI's sample of that name values:
/// winning, not losing, the score, and nearness to a door or portal or, without one, fewer and nearer characters.
/// </summary>
internal sealed class OneStepAgent(Imagination imagination) : IAgent
{
    private State? _next;
    private SpriteType[] _portals = [];
    private SpriteType[] _characters = [];
    private Box[] _fixedPortals = [];

    public GameAction Act(State state)
    {
        imagination.BeginTick();
        _next ??= Prepare(state);
        (GameAction best, double most) = (GameAction.Nil, double.NegativeInfinity);
        foreach (GameAction action in state.Choices.AsSpan(1, Math.Min(state.Choices.Length - 1, imagination.Left)))
        {
            imagination.Branch(state, _next);
            imagination.Step(_next, action);
            double value = Value(_next) + (imagination.NextDouble() * 1e-6);
            if (value > most)
                (best, most) = (action, value);
        }

        return best;
    }

    private static double Distance(in Box a, in Box b) => new Direction((double)a.X - b.X, (double)a.Y - b.Y).Length;

    private static (int Count, double Nearest) Survey(State state, SpriteType[] types, in Box avatar)
    {
        (int count, double nearest) = (0, double.PositiveInfinity);
        foreach (SpriteType type in types)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
                (count, nearest) = (count + 1, Math.Min(nearest, Distance(avatar, state.At(slot).Box)));
        }

        return (count, nearest);
    }

    private State Prepare(State state)
    {
        SpriteType[] seen = [.. state.Board.Types.Where(type => !type.Hidden)];
        _portals = [.. seen.Where(type => type.Category == SpriteCategory.Portal)];
        _characters = [.. seen.Where(type => type.Category == SpriteCategory.Npc)];
        _fixedPortals = [.. state.Board.Fixtures.Where(sprite => _portals.Contains(state.TypeOf(sprite))).Select(sprite => sprite.Box)];
        return state.Clone();
    }

    private double Value(State state)
    {
        if (state.IsOver)
            return state.Outcome == Outcome.Win ? 1e9 : -1e9;

        Box avatar = state.At(state.Vitals.Player).Box;
        double portal = Survey(state, _portals, avatar).Nearest;
        foreach (Box box in _fixedPortals)
            portal = Math.Min(portal, Distance(avatar, box));

        if (double.IsFinite(portal))
            return state.Score - (10 * portal);

        (int characters, double nearest) = Survey(state, _characters, avatar);
        return characters == 0 ? state.Score : state.Score - (100.0 * characters) - (nearest / 100);
    }
}
