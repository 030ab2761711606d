using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>How many of each part a level should have. Every mechanic is cast, and each family as a whole gets a number that follows from its role.</summary>
internal sealed class CastSampler(GameProfile profile)
{
    /// <summary>The open tiles of the level that the numbers below are meant for.</summary>
    private const double UsualArea = 200;

    /// <summary>In a level larger than this many times the usual, the goals only lie further apart.</summary>
    private const double MostRoomForGoals = 1.15;

    /// <summary>How many sprites, or how many points of their health, a player will gladly hunt down.</summary>
    private const double UsualHunt = 36, UsualHealth = 120;

    /// <summary>The same for sprites that must each be walked up to.</summary>
    private const double UsualChase = 12;

    /// <summary>The spread of a count around its usual value, as a standard deviation of its logarithm.</summary>
    private const double Variability = 0.25;

    /// <summary>Draws a cast.</summary>
    /// <param name="blueprint">The level's size, style and ambition.</param>
    /// <param name="isCast">Whether a part may be used. One that the game cannot be won without is used anyway.</param>
    /// <param name="random">The draws.</param>
    public PartCount[] Draw(Blueprint blueprint, Func<Part, bool> isCast, Random random)
    {
        Dictionary<Part, int> counts = profile.Parts.ToDictionary(part => part, _ => 0);

        // Of the kinds of boss, one is enough for a level.
        Part[] spareBosses = [.. profile.Parts.Where(part => part.IsGoal && part.Sprite.Health > UsualHealth / 2).OrderBy(_ => random.Next()).Skip(1)];
        foreach (Part[] family in profile.Parts.Except(spareBosses).Where(part => isCast(part) && !IsLeftOut(part)).GroupBy(part => part.Family).Select(family => family.ToArray()))
        {
            random.Shuffle(family);
            double usual = Usual(family, blueprint);

            // A rich level has more in the way, and no more to do.
            double ambition = family[0] is { IsGoal: true, IsThreat: false } ? Math.Min(1, blueprint.Ambition) : blueprint.Ambition;
            double total = usual * double.Lerp(0.3, 1, ambition) * (usual <= family.Length || IsExtra(family[0]) ? 1 : Math.Exp(Variability * random.Normal()));
            bool takesAll = blueprint.Ambition > 0.5 && family.Length <= 6;
            int tiles = Math.Max((int)Math.Round(total), takesAll ? family.Length : 1);
            for (; tiles > 0; tiles--)
            {
                // Each variant comes once, and then the fast ones less often than the slow.
                Part next = family.MinBy(part => (counts[part] == Most(part), counts[part] * Rarity(part)))!;
                counts[next] = Math.Min(Most(next), counts[next] + 1);
            }
        }

        return Completed([.. profile.Parts.Select(part => new PartCount(part, counts[part], random.Next()) { Clump = Clump(part, blueprint, random) })], random);
    }

    /// <summary>Adds what the game's quotas ask for, a key for every lock, and a socket for each thing that must be delivered.</summary>
    public PartCount[] Completed(IReadOnlyList<PartCount> cast, Random random)
    {
        Dictionary<Part, int> counts = cast.ToDictionary(share => share.Part, share => share.Count);
        void Meet(IReadOnlyList<Part> parts, int least)
        {
            for (int missing = least - parts.Sum(part => counts[part]); missing > 0 && parts.Count > 0; missing--)
            {
                counts[random.Roulette(parts, part => (counts[part] + 0.2) * (part.IsSpawned || part.IsResult ? 0.05 : 1))]++;
            }
        }

        foreach (Quota quota in profile.Needs.Quotas)
        {
            Meet(quota.Parts, quota.Least);
        }

        foreach (Part part in profile.Parts.Where(part => counts[part] > 0 && (part.IsGoal || part.CanBeNeeded)))
        {
            Meet(part.NeedsWeapon ? [] : part.Keys, 1);
            profile.Needs.Price(part).ToList().ForEach(quota => Meet(quota.Parts, quota.Least));
        }

        foreach (Part socket in profile.Parts.Where(part => counts[part] > 0))
        {
            counts[socket] = profile.Needs.SocketsFor(socket, part => counts[part]) ?? counts[socket];
        }

        return [.. cast.Select(share => share with { Count = counts[share.Part] })];
    }

    /// <summary>The most tiles of a part that a level should have.</summary>
    public static int Most(Part part) => part.IsUnique || (part.Role == SpriteRole.Spawner && part.Sprite.Produces.All(made => made.Layout.Rivals.Length > 0 && made.IsNpc)) ? 1 : 150;

    /// <summary>A sprite with continuous physics may move with no speed of its own.</summary>
    private static double Rarity(Part part) => part.Moves && part.Sprite.Speed != 0 ? Math.Pow(Math.Abs(part.Sprite.Speed), 0.75) : 1;

    /// <summary>What is buried lies in seams, and what must be defended may stand together.</summary>
    private int? Clump(Part part, Blueprint blueprint, Random random) => part switch
    {
        { Moves: true } => null,
        { Role: SpriteRole.Goal or SpriteRole.Item, Bars: false } when blueprint.Style == Style.Burrow || (profile.Surfaces.Carpet is not null && !IsExtra(part)) => random.Next(2, 5),
        { Role: SpriteRole.Ward } when random.Chance(0.7) => random.Next(2, 5),
        _ => null,
    };

    private bool IsLeftOut(Part part) => part.IsResult || part.Symbol == profile.Surfaces.Carpet;

    private double Usual(Part[] family, Blueprint blueprint)
    {
        Part part = family[0];
        double room = blueprint.Style == Style.Puzzle ? 0.3 : (blueprint.Width - 2) * (blueprint.Height - 2) / UsualArea;
        bool isField = blueprint.Style is Style.Arena or Style.Open or Style.Rooms or Style.Burrow;
        int kin = profile.Parts.Where(other => other.Role == part.Role && other.IsGoal == part.IsGoal && other.IsThreat == part.IsThreat).DistinctBy(other => other.Family).Count();
        return part switch
        {
            { Sprite.Health: > 1 } => part.IsGoal ? Math.Min(UsualChase / 2, Math.Floor(UsualHealth / part.Sprite.Health)) : 1,
            { Role: SpriteRole.Spawner } => Spawners(family, blueprint.Style, room) / Math.Sqrt(kin),
            { Role: SpriteRole.Pushable } => Pushables(part, blueprint) / Math.Sqrt(kin),
            { Role: SpriteRole.Gate, Hurts: false } when isField && part.Keys.All(key => key.Role == SpriteRole.Spawner) => 12 * room,
            { Role: SpriteRole.Gate } => part.NeedsWeapon ? 4 : part.Keys.Any(key => key.Role == SpriteRole.Pushable) || family.Length == 1 ? 2.4 / Math.Sqrt(kin) : family.Length,
            _ when IsExtra(part) => 4,
            { IsGoal: true } => Goals(part, blueprint) * Math.Min(room, MostRoomForGoals) / Math.Sqrt(kin),
            { Role: SpriteRole.Ward } => part.Moves && !part.Types.Any(Motion.Steers) ? 1 : 7 * room,
            { IsThreat: true, Moves: true } => Hunters(part) * room * (profile.AvatarProfile.Locomotion is Locomotion.Jumps or Locomotion.Steers ? 0.5 : 1) / Math.Sqrt(kin),
            { Role: SpriteRole.Hazard or SpriteRole.Obstacle } => (profile.AvatarProfile.Locomotion == Locomotion.Walks ? 8 : 4) * room,
            { Role: SpriteRole.Item, CanBeNeeded: true, Sprite.Limit: > 2 } when isField && profile.PointsFor(part) > 0 => 15 * room,
            { Role: SpriteRole.Item or SpriteRole.Switch or SpriteRole.Portal or SpriteRole.Prop, CanBeNeeded: true } => IsAmmunition(part) ? 3 : 1,
            { Role: SpriteRole.Item } when family.Length > 2 => family.Length * (part.Moves ? 2 : 1),
            { Role: SpriteRole.Item } => part.Mechanic!.Kind == MechanicKind.Reward ? Rewards(blueprint) : 4 * room / Math.Sqrt(kin),
            { Role: SpriteRole.Switch } => part.Types.Length == profile.Surfaces.TypesOf(part.Symbol).Count && profile.Surfaces.Carpet is not null ? 10 * room : 1,
            { Moves: true } => 1.7 * room,
            _ => family.Length > 2 ? family.Length : 8 * room / kin,
        };
    }

    private bool IsAmmunition(Part part) => profile.Model.Mechanics.Any(weapon => weapon.IsWeapon && weapon.Needs.Contains(part.Mechanic));

    private double Spawners(Part[] family, Style style, double room)
    {
        Part part = family[0];
        double output = family.Average(one => one.Sprite.Total);
        return part switch
        {
            { IsGoal: true } when output > 1 => (profile.AvatarProfile is { Locomotion: Locomotion.Walks, Type.Produces.Count: > 0 } ? UsualChase : UsualHunt) / output,
            { IsThreat: true, Heading: not { X: 0, Y: 0 } } => 5,
            { IsThreat: true } when !part.Sprite.Produces.Any(Motion.Steers) => (profile.AvatarProfile.Locomotion == Locomotion.Walks ? 6 : 9) * room,
            { IsThreat: true } => 2.2,
            { IsLaneSource: true } when style == Style.Layers => 1.7,
            _ => part.CanBeNeeded ? 1 : 1.25,
        };
    }

    private double Hunters(Part part) => part switch
    {
        { IsSpawned: true } or { Fire: not { X: 0, Y: 0 } } => 2,
        { IsTraffic: true } => profile.Surfaces.Carpet is null ? 5 : 16,
        _ => Motion.Chased(part.Sprite).Any() ? 1.5 : profile.Surfaces.Carpet is null ? 5.5 : 3,
    };

    /// <summary>Whether it is one of the few prizes among a carpet of things to collect.</summary>
    private bool IsExtra(Part part) => part.IsGoal && profile.Surfaces.Carpet is { } carpet && profile.PartOf(carpet) is { IsGoal: true };

    private double Rewards(Blueprint blueprint) => profile.IsPushPuzzle ? 1 : blueprint.Style == Style.Dungeon ? 5.5 : 7;

    private static double Pushables(Part part, Blueprint blueprint) => part.CanBeNeeded ? 3 : blueprint.Width * 1.2;

    private double Goals(Part part, Blueprint blueprint)
    {
        // One of a kind that is wanted, among siblings that are not, is their leader.
        bool isLeader = part.Sprite.Lineage is [.., var parent, _] && profile.Parts.Count(other => !other.IsGoal && other.Sprite.IsA(parent)) > 1;
        bool needsArranging = !part.Moves && part.Keys.Any(key => key.Role is SpriteRole.Pushable or SpriteRole.Spawner || key.Moves || profile.Needs.ChangesForm(key));
        return part switch
        {
            _ when isLeader => 0,
            { IsSpawned: true, Moves: true } when part.IsThreat || !part.Types.Any(Motion.Steers) => 2.5,
            _ when needsArranging => 4.0 / part.Keys.DistinctBy(key => key.Family).Count(),
            _ when blueprint.Style == Style.Layers => part.Moves ? 9 : 30,
            _ when part.NeedsWeapon || profile.AvatarProfile.Locomotion != Locomotion.Walks => 6.5,
            _ => 11,
        };
    }
}
