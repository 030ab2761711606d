using VgdlEngine.Simulation;

namespace VgdlEngine.Rules.Analysis;

/// <summary>What a tile means to the player at the start of a level. A tile may have several roles, or none.</summary>
[Flags]
public enum TileRole
{
    /// <summary>Open floor.</summary>
    None = 0,

    /// <summary>The avatar starts here.</summary>
    Start = 1,

    /// <summary>
    /// Something that stays put blocks the avatar or is sure to kill it. Boxes, and gates that a key or a switch opens, do not count.
    /// </summary>
    Impassable = 2,

    /// <summary>Something here can hurt the avatar, or makes what can.</summary>
    Hazard = 4,

    /// <summary>Something harmless here gives points, health or a resource.</summary>
    Reward = 8,

    /// <summary>Something here must be reached, moved or removed on the shortest way to a win.</summary>
    Goal = 16,
}

/// <summary>Derives the roles of a level's tiles from the game's rules.</summary>
public static class TileRoles
{
    /// <summary>The role of every tile, row by row.</summary>
    public static TileRole[] Of(Board board)
    {
        State first = board.Start(0);
        SpriteType avatar = first.TypeOf(first.At(first.Globals.Player));
        var relaxedPlan = new RelaxedPlan(board.Game, Inventory.Of(first), avatar);
        TileRole[] byType = [.. board.Types.Select(type => RoleOf(board.Game, relaxedPlan, type))];
        var roles = new TileRole[board.Columns * board.Rows];
        foreach (SpriteView sprite in first.Sprites())
        {
            // What lies under most of the level is its floor, whatever walking on it does.
            bool isFloor = 2 * first.GroupOf(sprite.Type.Id).Count > roles.Length;
            roles[board.Grid.IndexOf(new Cell(sprite.X / board.TileSize, sprite.Y / board.TileSize))] |=
                byType[sprite.Type.Id] & (isFloor ? ~TileRole.Reward : ~TileRole.None);
        }

        // What the player starts on or is to reach cannot be in its way.
        return [.. roles.Select(role => (role & (TileRole.Start | TileRole.Goal)) != 0 ? role & ~TileRole.Impassable : role)];
    }

    private static TileRole RoleOf(Game game, RelaxedPlan relaxedPlan, SpriteType type)
    {
        if (type.IsAvatar)
            return TileRole.Start;

        GameModel model = game.Model;
        bool hazard = model.Graph.SelfAndSpawned(type).Any(model.Traits.Harms);
        bool pays = model.Graph.Involving(type)
            .Any(h => game.Analysis.IsAvatarOrShot(h.Other(type)) && (h.Score > 0 || h.Heals || h.Gains is not null));
        bool isNext = !game.Analysis.WinsByWaiting
            && relaxedPlan.Subgoals.Any(subgoal => subgoal.Detour == 0 && (subgoal.Target == type || subgoal.Mover == type));
        bool goal = isNext || (model.Traits.IsGoal(type) && !model.Traits.IsWanted(type));
        TileRole harm = (model.IsBarrier(type) ? TileRole.Impassable : 0) | (hazard ? TileRole.Hazard : 0);
        return harm | (goal ? TileRole.Goal : pays && !hazard ? TileRole.Reward : 0);
    }
}
