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
            Style.Crossing => new CrossingLayout(site).Build,
            Style.Lanes => new LaneLayout(site).Build,
            Style.Layers => new LayerLayout(site).Build,
            Style.Track when TrackLayout.VehicleOf(brief) is { } vehicle => new TrackLayout(site, vehicle).Build,
            _ => new ArenaLayout(site).Build,
        };
        layOut();
        return site.ToLevel();
    }
}
