using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>The portals and characters of a level that GVGAI shows to an agent, which are all but the hidden ones.</summary>
internal sealed class VisibleTargets(Board board)
{
    private readonly TargetType[] _portals = KindsOf(board, SpriteCategory.Portal);
    private readonly TargetType[] _characters = KindsOf(board, SpriteCategory.Npc);

    public static double SquaredDistance(in Box a, in Box b)
    {
        (double across, double down) = ((double)a.X - b.X, (double)a.Y - b.Y);
        return (across * across) + (down * down);
    }

    public int Count(State state, SpriteCategory category)
    {
        int count = 0;
        foreach (TargetType kind in Of(category))
            count += kind.Fixed.Length + state.GroupOf(kind.Type).Count;

        return count;
    }

    /// <summary>Null if there is none.</summary>
    public Box? Nearest(State state, SpriteCategory category, in Box from)
    {
        Box? nearest = null;
        foreach (TargetType kind in Of(category))
            nearest = Nearest(state, kind, from, nearest);

        return nearest;
    }

    /// <summary>Looks only at the last declared of the types that have a sprite.</summary>
    public Box? NearestOfLastType(State state, SpriteCategory category, in Box from)
    {
        TargetType[] kinds = Of(category);
        Box? nearest = null;
        for (int i = kinds.Length - 1; i >= 0 && nearest is null; i--)
            nearest = Nearest(state, kinds[i], from, null);

        return nearest;
    }

    private static Box? Nearest(State state, TargetType kind, in Box from, Box? nearest)
    {
        foreach (Box box in kind.Fixed)
            nearest = Nearer(from, nearest, box);

        for (int slot = state.GroupOf(kind.Type).First; slot != 0; slot = state.At(slot).Next)
            nearest = Nearer(from, nearest, state.At(slot).Box);

        return nearest;
    }

    private static Box Nearer(in Box from, Box? first, in Box second) =>
        first is { } box && SquaredDistance(from, box) <= SquaredDistance(from, second) ? box : second;

    private static TargetType[] KindsOf(Board board, SpriteCategory category) =>
    [
        .. from type in board.Types
           where !type.Hidden && type.Category == category
           select new TargetType(type.Id, [.. board.Fixtures.Where(sprite => sprite.Type == type.Id).Select(sprite => sprite.Box)]),
    ];

    private TargetType[] Of(SpriteCategory category) => category == SpriteCategory.Portal ? _portals : _characters;

    /// <summary>A sprite type, and those of its sprites that never change and so are not in the state.</summary>
    private sealed record TargetType(int Type, Box[] Fixed);
}
