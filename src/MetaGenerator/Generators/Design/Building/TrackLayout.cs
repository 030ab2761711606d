using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// A track for something that cannot leave its own floor and is turned by junctions. It bends at each junction, where going straight on
/// leads to a dead end. The player stands among the switches, in a booth of their own.
/// </summary>
/// <param name="draft">The level.</param>
/// <param name="vehicle">What runs on the track.</param>
internal sealed class TrackLayout(LevelDraft draft, Part vehicle)
{
    /// <summary>The columns kept for the booth.</summary>
    private const int BoothWidth = 5;

    private const int SpurLength = 2;

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Random _random = draft.Random;

    /// <summary>The part that the ground stops and a junction turns, if the game has one.</summary>
    public static Part? VehicleOf(GameProfile profile) =>
        profile.Parts.FirstOrDefault(part => part.IsTraffic && part.Habitat != profile.Surfaces.Ground
            && profile.Surfaces.TypesOf(profile.Surfaces.Ground)
                .Any(floor => profile.Game.Analysis.Between(part.Sprite, floor).HasFlag(Reaction.Blocks))
            && JunctionOf(profile, part) is not null);

    public void Build()
    {
        Part junction = JunctionOf(_profile, vehicle)!;
        Part? crash = draft.Parts.FirstOrDefault(part => part.IsThreat && !part.Moves);
        Cell ahead = vehicle.Heading;
        Cell aside = new(Math.Abs(ahead.Y), Math.Abs(ahead.X));
        Cell way = ahead;
        Cell at = draft.Lines(ahead)[Math.Min(SpurLength + 1, draft.Lines(ahead).Length - 1)][0];
        draft.Put(vehicle, at);
        for (int run = BoothWidth + 1; ; run = way == ahead ? _random.Next(4, 6) : _random.Next(2, 5))
        {
            // Each stretch leaves room for a spur beyond its end.
            Cell[] stretch =
            [
                .. Enumerable.Range(1, run)
                    .Select(step => at + (step * way))
                    .TakeWhile(cell => draft.IsInside(cell + ((SpurLength + 1) * way))),
            ];
            draft.Lay(stretch, vehicle.Habitat);
            at = stretch.LastOrDefault(at);
            if (way == ahead && (stretch.Length < run || !draft.IsInside(at + (6 * ahead))))
            {
                break;
            }

            draft.Put(junction, at);
            Spur(at, way, crash);
            way = way != ahead
                ? ahead
                : new[] { aside, -1 * aside }.MaxBy(side => (draft.IsInside(at + ((SpurLength + 3) * side)), _random.Next()));
        }

        draft.Parts.Where(part => part.IsGoal)
            .Take(1)
            .ToList()
            .ForEach(goal => draft.Put(goal, draft.IsInside(at + ahead) ? at + ahead : at));
        BuildBooth();
    }

    private static Part? JunctionOf(GameProfile profile, Part vehicle) =>
        profile.Parts.FirstOrDefault(part => part.Habitat == vehicle.Habitat
            && profile.Model.Graph.Rules(vehicle.Sprite, part.Sprite).Any(rule => rule.Effect == Effect.AttractGaze));

    private void Spur(Cell from, Cell way, Part? crash)
    {
        draft.Lay(Enumerable.Range(1, SpurLength).Select(step => from + (step * way)).Where(draft.IsInside), vehicle.Habitat);
        if (crash is not null && from + ((SpurLength + 1) * way) is var end && draft.IsInside(end))
        {
            draft.Put(crash, end);
        }
    }

    /// <summary>Each switch lies on the side of the start to which it turns the junctions.</summary>
    private void BuildBooth()
    {
        Cell middle = new(draft.Margin + 1, draft.Height - draft.Margin - 2);
        foreach (Cell cell in Cell.Rectangle(middle.X - 1, middle.Y - 2, middle.X + 2, middle.Y + 1).Where(draft.IsFree))
        {
            draft.SetWall(cell, Cell.Steps(cell, middle) > 1);
        }

        draft.PutStart(middle);
        foreach (Part lever in draft.Parts.Where(part => part.Role == SpriteRole.Switch))
        {
            Direction set = _profile.Model.Graph.Touches(lever.Sprite)
                .SelectMany(touch => touch.Makes)
                .Select(made => made.Orientation)
                .FirstOrDefault();
            draft.Put(lever, Cell.Directions.Prepend(set.ToCell()).Select(side => middle + side).Where(draft.IsFree).Take(1));
        }
    }
}
