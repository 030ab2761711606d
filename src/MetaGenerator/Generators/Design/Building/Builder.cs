using VgdlEngine.Language;

namespace MetaGenerator.Generators.Design;

/// <summary>Builds the level of a blueprint, with the layout that its style calls for.</summary>
internal static class Builder
{
    public static Level Build(Brief brief, Blueprint plan)
    {
        var site = new Site(brief, plan);
        Action layOut = plan.Style switch
        {
            Style.Dungeon => new DungeonLayout(site).Build,
            Style.Puzzle => new PuzzleLayout(site).Build,
            Style.Burrow => new BurrowLayout(site).Build,
            Style.Crossing => new CrossingLayout(site).Build,
            Style.Lanes => new LaneLayout(site).Build,
            Style.Layers => new LayerLayout(site).Build,
            Style.Track when TrackLayout.VehicleOf(brief) is { } vehicle => new TrackLayout(site, vehicle).Build,
            _ => new ArenaLayout(site).Build,
        };
        layOut();
        RemoveSpareSockets(site);
        return site.ToLevel();
    }

    /// <summary>Where there was no room for all that is to be delivered, the sockets that were meant for it go too.</summary>
    private static void RemoveSpareSockets(Site site)
    {
        Cell[] CellsOf(Part part) => [.. site.Inner.Where(cell => site.Canvas[cell] == part.Symbol)];
        foreach (Part socket in site.Parts)
        {
            int wanted = site.Brief.Needs.SocketsFor(socket, part => CellsOf(part).Length) ?? int.MaxValue;
            Array.ForEach([.. CellsOf(socket).Skip(wanted)], site.Canvas.Clear);
        }
    }
}
