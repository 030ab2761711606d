using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// A track for something that cannot leave its own floor and is turned by junctions. It bends at each junction, where going straight on
/// leads to a dead end. The player stands among the switches, in a booth of their own.
/// </summary>
/// <param name="site">The level.</param>
/// <param name="vehicle">What runs on the track.</param>
internal sealed class TrackLayout(Site site, Part vehicle)
{
    /// <summary>The columns kept for the booth.</summary>
    private const int BoothWidth = 5;

    private const int SpurLength = 2;

    private readonly Brief brief = site.Brief;
    private readonly Random random = site.Random;

    /// <summary>The part that the ground stops and a junction turns, if the game has one.</summary>
    public static Part? VehicleOf(Brief brief) => brief.Parts.FirstOrDefault(part => part.IsTraffic && part.Habitat != brief.Surfaces.Ground
        && brief.Surfaces.TypesOf(brief.Surfaces.Ground).Any(floor => brief.Game.Analysis.Between(part.Sprite, floor).HasFlag(Reaction.Blocks))
        && JunctionOf(brief, part) is not null);

    public void Build()
    {
        Part junction = JunctionOf(brief, vehicle)!;
        Part? crash = site.Parts.FirstOrDefault(part => part.IsThreat && !part.Moves);
        Cell ahead = vehicle.Heading, aside = new(Math.Abs(ahead.Y), Math.Abs(ahead.X)), way = ahead;
        Cell at = site.Lines(ahead)[Math.Min(SpurLength + 1, site.Lines(ahead).Length - 1)][0];
        site.Put(vehicle, at);
        for (int run = BoothWidth + 1; ; run = way == ahead ? random.Next(4, 6) : random.Next(2, 5))
        {
            // Each stretch leaves room for a spur beyond its end.
            Cell[] stretch = [.. Enumerable.Range(1, run).Select(step => at + (step * way)).TakeWhile(cell => site.IsInside(cell + ((SpurLength + 1) * way)))];
            site.Lay(stretch, vehicle.Habitat);
            at = stretch.LastOrDefault(at);
            if (way == ahead && (stretch.Length < run || !site.IsInside(at + (6 * ahead))))
            {
                break;
            }

            site.Put(junction, at);
            Spur(at, way, crash);
            way = way != ahead ? ahead : new[] { aside, -1 * aside }.MaxBy(side => (site.IsInside(at + ((SpurLength + 3) * side)), random.Next()));
        }

        site.Parts.Where(part => part.IsGoal).Take(1).ToList().ForEach(goal => site.Put(goal, site.IsInside(at + ahead) ? at + ahead : at));
        BuildBooth();
    }

    private static Part? JunctionOf(Brief brief, Part vehicle) =>
        brief.Parts.FirstOrDefault(part => part.Habitat == vehicle.Habitat && brief.Model.Graph.Rules(vehicle.Sprite, part.Sprite).Any(rule => rule.Effect == Effect.AttractGaze));

    private void Spur(Cell from, Cell way, Part? crash)
    {
        site.Lay(Enumerable.Range(1, SpurLength).Select(step => from + (step * way)).Where(site.IsInside), vehicle.Habitat);
        if (crash is not null && from + ((SpurLength + 1) * way) is var end && site.IsInside(end))
        {
            site.Put(crash, end);
        }
    }

    /// <summary>Each switch lies on the side of the start to which it turns the junctions.</summary>
    private void BuildBooth()
    {
        Cell middle = new(site.Margin + 1, site.Height - site.Margin - 2);
        foreach (Cell cell in Masonry.Box(middle.X - 1, middle.Y - 2, middle.X + 2, middle.Y + 1).Where(site.IsFree))
        {
            site.SetWall(cell, Site.Steps(cell, middle) > 1);
        }

        site.PutStart(middle);
        foreach (Part lever in site.Parts.Where(part => part.Role == SpriteRole.Switch))
        {
            Direction set = brief.Model.Graph.Touches(lever.Sprite).SelectMany(touch => touch.Makes).Select(made => made.Orientation).FirstOrDefault();
            site.Put(lever, Canvas.Directions.Prepend(new Cell((int)set.X, (int)set.Y)).Select(side => middle + side).Where(site.IsFree).Take(1));
        }
    }
}
