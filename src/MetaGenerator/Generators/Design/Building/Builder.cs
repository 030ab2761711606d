using VgdlEngine.Language;

namespace MetaGenerator.Generators.Design;

/// <summary>Builds the level of a blueprint, with the layout that its style calls for.</summary>
internal static class Builder
{
    public static Level Build(GameProfile profile, Blueprint blueprint)
    {
        var draft = new LevelDraft(profile, blueprint);
        Action layOut = blueprint.Style switch
        {
            Style.Dungeon => new DungeonLayout(draft).Build,
            Style.Puzzle => new PuzzleLayout(draft).Build,
            Style.Burrow => new BurrowLayout(draft).Build,
            Style.Crossing => new CrossingLayout(draft).Build,
            Style.Lanes => new LaneLayout(draft).Build,
            Style.Layers => new LayerLayout(draft).Build,
            Style.Track when TrackLayout.VehicleOf(profile) is { } vehicle => new TrackLayout(draft, vehicle).Build,
            _ => new ArenaLayout(draft).Build,
        };
        layOut();
        RemoveSpareSockets(draft);
        return draft.ToLevel();
    }

    /// <summary>Where there was no room for all that is to be delivered, the sockets that were meant for it go too.</summary>
    private static void RemoveSpareSockets(LevelDraft draft)
    {
        Cell[] CellsOf(Part part) => [.. draft.Inner.Where(cell => draft.Canvas[cell] == part.Symbol)];
        foreach (Part socket in draft.Parts)
        {
            int wanted = draft.GameProfile.Minimums.SocketsFor(socket, part => CellsOf(part).Length) ?? int.MaxValue;
            Array.ForEach([.. CellsOf(socket).Skip(wanted)], draft.Canvas.Clear);
        }
    }
}
