using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// How many tiles a family of parts has in a full level, by its role. The numbers are judgement, set by looking at levels of
/// many games, and not fitted. One that is "per level" holds for <see cref="UsualArea"/>, and grows with the level.
/// </summary>
internal sealed class UsualCounts(GameProfile profile)
{
    /// <summary>The points of health, over all its goals, that a player will gladly wear down.</summary>
    public const double HealthToWearDown = 120;

    /// <summary>The open tiles of the level that the numbers are meant for.</summary>
    private const double UsualArea = 200;

    /// <summary>A puzzle counts as this share of that, whatever its size.</summary>
    private const double PuzzleRoom = 0.3;

    /// <summary>In a level larger than this many times the usual, the goals only lie further apart.</summary>
    private const double MostRoomForGoals = 1.15;

    /// <summary>The spawned sprites that a player will gladly hunt down: from afar, and if each must be walked up to.</summary>
    private const double SpritesToShoot = 36, SpritesToChase = 12;

    /// <summary>Goals per level: those to gather on foot, those to hit or to steer into, and those that also get spawned.</summary>
    private const double GatheredGoals = 11, AimedGoals = 6.5, SpawnedGoals = 2.5;

    /// <summary>Goals that must each be arranged, as by pushing or changing form, are few. They share this among their keys.</summary>
    private const double ArrangedGoals = 4;

    /// <summary>Goals per level in a layer that is shot at: those that move, and those that form a figure.</summary>
    private const double MovingTargets = 9, StillTargets = 30;

    /// <summary>The special prizes among a carpet of things to collect: one for each corner.</summary>
    private const double Extras = 4;

    /// <summary>Gates: those that a weapon breaks, those that a box or a single key opens, and per level those that spawns open.</summary>
    private const double BreakableGates = 4, LockedGates = 2.4, FieldGates = 12;

    /// <summary>Boxes that a level can require. More make a puzzle long sooner than deep.</summary>
    private const double Boxes = 3;

    /// <summary>Things to push that are only cover, for each column of the level.</summary>
    private const double CoverPerColumn = 1.2;

    /// <summary>Per level: things to protect, harmless movers, and pieces with no other role.</summary>
    private const double Wards = 7, Movers = 1.7, Props = 8;

    /// <summary>Hazards and obstacles per level. An avatar that cannot stop at once gets fewer.</summary>
    private const double HazardsOnFoot = 8, HazardsOtherwise = 4;

    /// <summary>Moving threats per level. One that hunts, shoots or is also spawned presses harder than one that roams.</summary>
    private const double Chasers = 1.5, Shooters = 2, Roamers = 5.5, RoamersInEarth = 3;

    /// <summary>Threats that keep to a lane, per level. In earth they lie still until they are undermined, so there are more.</summary>
    private const double Traffic = 5, TrafficInEarth = 16;

    /// <summary>The share of the moving threats for an avatar that jumps or has momentum.</summary>
    private const double ThreatShareIfClumsy = 0.5;

    /// <summary>Spawners of threats: at the heads of lanes, and of sprites that steer.</summary>
    private const double LaneSources = 5, Nests = 2.2;

    /// <summary>Spawners per level of threats that do not steer, for an avatar that walks and for another.</summary>
    private const double EmittersOnFoot = 6, EmittersOtherwise = 9;

    /// <summary>Spawners of what does no harm: in a layer, and elsewhere.</summary>
    private const double LayerSupplies = 1.7, Supplies = 1.25;

    /// <summary>Optional prizes: in a dungeon, where each takes a dead end, and elsewhere.</summary>
    private const double DungeonPrizes = 5.5, Prizes = 7;

    /// <summary>Per level: resources that are gathered in numbers, helps such as health, and switches that stand in for a carpet.</summary>
    private const double GatheredResources = 15, Helps = 4, CarpetSwitches = 10;

    private const double Ammunition = 3;

    private bool Walks => profile.Avatar.Locomotion == Locomotion.Walks;

    /// <summary>Whether it is one of the few prizes among a carpet of things to collect.</summary>
    public bool IsExtra(Part part) => part.IsGoal && profile.Surfaces.Carpet is { } carpet && profile.PartOf(carpet) is { IsGoal: true };

    public double Of(Part[] family, Blueprint blueprint)
    {
        Part part = family[0];
        double room = blueprint.Style == Style.Puzzle ? PuzzleRoom : (blueprint.Width - 2) * (blueprint.Height - 2) / UsualArea;
        bool isField = blueprint.Style is Style.Arena or Style.Open or Style.Rooms or Style.Burrow;
        bool isClumsy = profile.Avatar.Locomotion is Locomotion.Jumps or Locomotion.Steers;

        // Several families of one role share its number, though not fully: each has its count divided by the root of theirs.
        int rivals = FamiliesLike(part);
        double sharing = Math.Sqrt(rivals);
        return part switch
        {
            { Sprite.Health: > 1 } => part.IsGoal ? Math.Min(SpritesToChase / 2, Math.Floor(HealthToWearDown / part.Sprite.Health)) : 1,
            { Role: SpriteRole.Spawner } => Spawners(family, blueprint.Style, room) / sharing,
            { Role: SpriteRole.Pushable } => (part.CanBeNeeded ? Boxes : blueprint.Width * CoverPerColumn) / sharing,
            { Role: SpriteRole.Gate, Hurts: false } when isField && part.Keys.All(key => key.Role == SpriteRole.Spawner) =>
                FieldGates * room,
            { Role: SpriteRole.Gate } => Gates(family, sharing),
            _ when IsExtra(part) => Extras,
            { IsGoal: true } => Goals(part, blueprint.Style) * Math.Min(room, MostRoomForGoals) / sharing,
            { Role: SpriteRole.Ward } => part.Moves && !part.Types.Any(Motion.Steers) ? 1 : Wards * room,
            { IsThreat: true, Moves: true } => MovingThreats(part) * room * (isClumsy ? ThreatShareIfClumsy : 1) / sharing,
            { Role: SpriteRole.Hazard or SpriteRole.Obstacle } => (Walks ? HazardsOnFoot : HazardsOtherwise) * room,
            { Role: SpriteRole.Item, CanBeNeeded: true, Sprite.Limit: > 2 } when isField && profile.PointsFor(part) > 0 =>
                GatheredResources * room,
            { Role: SpriteRole.Item or SpriteRole.Switch or SpriteRole.Portal or SpriteRole.Prop, CanBeNeeded: true } =>
                IsAmmunition(part) ? Ammunition : 1,
            { Role: SpriteRole.Item } when family.Length > 2 => family.Length * (part.Moves ? 2 : 1),
            { Role: SpriteRole.Item } => part.Mechanic!.Kind == MechanicKind.Reward ? Rewards(blueprint.Style) : Helps * room / sharing,
            { Role: SpriteRole.Switch } => StandsInForCarpet(part) ? CarpetSwitches * room : 1,
            { Moves: true } => Movers * room,
            _ => family.Length > 2 ? family.Length : Props * room / rivals,
        };
    }

    private static double Gates(Part[] family, double sharing) => family[0] switch
    {
        { NeedsWeapon: true } => BreakableGates,
        var gate when family.Length == 1 || gate.Keys.Any(key => key.Role == SpriteRole.Pushable) => LockedGates / sharing,
        _ => family.Length,
    };

    private int FamiliesLike(Part part) => profile.Parts
        .Where(other => other.Role == part.Role && other.IsGoal == part.IsGoal && other.IsThreat == part.IsThreat)
        .DistinctBy(other => other.Family)
        .Count();

    private bool IsAmmunition(Part part) => profile.Model.Mechanics.Any(weapon => weapon.IsWeapon && weapon.Needs.Contains(part.Mechanic));

    private bool StandsInForCarpet(Part part) =>
        profile.Surfaces.Carpet is not null && part.Types.Length == profile.Surfaces.TypesOf(part.Symbol).Count;

    private double Rewards(Style style) => profile.IsPushPuzzle ? 1 : style == Style.Dungeon ? DungeonPrizes : Prizes;

    private double Spawners(Part[] family, Style style, double room)
    {
        Part part = family[0];
        double output = family.Average(one => one.Sprite.Total);
        bool fightsHandToHand = Walks && profile.Avatar.Type.Produces.Count > 0;
        return part switch
        {
            { IsGoal: true } when output > 1 => (fightsHandToHand ? SpritesToChase : SpritesToShoot) / output,
            { IsThreat: true, Heading: not { X: 0, Y: 0 } } => LaneSources,
            { IsThreat: true } when !part.Sprite.Produces.Any(Motion.Steers) => (Walks ? EmittersOnFoot : EmittersOtherwise) * room,
            { IsThreat: true } => Nests,
            { IsLaneSource: true } when style == Style.Layers => LayerSupplies,
            _ => part.CanBeNeeded ? 1 : Supplies,
        };
    }

    private double MovingThreats(Part part) => part switch
    {
        { IsSpawned: true } or { Fire: not { X: 0, Y: 0 } } => Shooters,
        { IsTraffic: true } => profile.Surfaces.Carpet is null ? Traffic : TrafficInEarth,
        _ when Motion.Chased(part.Sprite).Any() => Chasers,
        _ => profile.Surfaces.Carpet is null ? Roamers : RoamersInEarth,
    };

    private double Goals(Part part, Style style)
    {
        // One of a kind that is wanted, among siblings that are not, is their leader. It gets only the one that every family has.
        bool isLeader = part.Sprite.Lineage is [.., var parent, _]
            && profile.Parts.Count(other => !other.IsGoal && other.Sprite.IsA(parent)) > 1;
        bool TakesWork(Part key) => key.Role is SpriteRole.Pushable or SpriteRole.Spawner || key.Moves || profile.Minimums.ChangesForm(key);
        return part switch
        {
            _ when isLeader => 0,
            { IsSpawned: true, Moves: true } when part.IsThreat || !part.Types.Any(Motion.Steers) => SpawnedGoals,
            { Moves: false } when part.Keys.Any(TakesWork) => ArrangedGoals / part.Keys.DistinctBy(key => key.Family).Count(),
            _ when style == Style.Layers => part.Moves ? MovingTargets : StillTargets,
            _ => part.NeedsWeapon || !Walks ? AimedGoals : GatheredGoals,
        };
    }
}
