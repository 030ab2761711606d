using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// How many of each part a level should have. Every mechanic is cast, and each family as a whole gets a number that follows from its role.
/// </summary>
internal sealed class CastSampler(GameProfile profile)
{
    /// <summary>The spread of a count around its usual value, as a standard deviation of its logarithm.</summary>
    private const double Variability = 0.25;

    /// <summary>The share of the usual count that the most modest level has.</summary>
    private const double LeastShare = 0.3;

    /// <summary>A family of up to this many variants has each of them in a level that is not modest.</summary>
    private const int MostVariants = 6;

    /// <summary>The most tiles of one part, which only a carpet comes near.</summary>
    private const int MostTiles = 150;

    /// <summary>What is missing goes mostly to a part that is there already, and seldom to one that play makes anyway.</summary>
    private const double WeightIfAbsent = 0.2, WeightIfMade = 0.05;

    /// <summary>A variant is rarer by its speed to this power, since fast ones are harder to dodge.</summary>
    private const double RarityOfSpeed = 0.75;

    /// <summary>The chance that the things to protect stand together.</summary>
    private const double WardClumpChance = 0.7;

    private readonly UsualCounts _usualCounts = new(profile);

    /// <summary>Draws a cast.</summary>
    /// <param name="blueprint">The level's size, style and ambition.</param>
    /// <param name="isCast">Whether a part may be used. One that the game cannot be won without is used anyway.</param>
    /// <param name="random">The draws.</param>
    public PartCount[] Draw(Blueprint blueprint, Func<Part, bool> isCast, Random random)
    {
        Dictionary<Part, int> counts = profile.Parts.ToDictionary(part => part, _ => 0);

        // Of the kinds of boss, one is enough for a level.
        Part[] spareBosses =
        [
            .. profile.Parts.Where(part => part.IsGoal && part.Sprite.Health > UsualCounts.HealthToWearDown / 2)
                .OrderBy(_ => random.Next())
                .Skip(1),
        ];
        foreach (Part[] family in profile.Parts.Except(spareBosses)
            .Where(part => isCast(part) && !IsLeftOut(part))
            .GroupBy(part => part.Family)
            .Select(family => family.ToArray()))
        {
            random.Shuffle(family);
            double usual = _usualCounts.Of(family, blueprint);

            // A rich level has more in the way, and no more to do.
            double ambition = family[0] is { IsGoal: true, IsThreat: false } ? Math.Min(1, blueprint.Ambition) : blueprint.Ambition;
            bool varies = !(usual <= family.Length || _usualCounts.IsExtra(family[0]));
            double total = usual * double.Lerp(LeastShare, 1, ambition) * (varies ? Math.Exp(Variability * random.Normal()) : 1);
            bool takesAll = blueprint.Ambition > Blueprint.Modest && family.Length <= MostVariants;
            int tiles = Math.Max((int)Math.Round(total), takesAll ? family.Length : 1);
            for (; tiles > 0; tiles--)
            {
                // Each variant comes once, and then the fast ones less often than the slow.
                Part next = family.MinBy(part => (counts[part] == Most(part), counts[part] * Rarity(part)))!;
                counts[next] = Math.Min(Most(next), counts[next] + 1);
            }
        }

        return Completed(
            [.. profile.Parts.Select(part => new PartCount(part, counts[part], random.Next()) { Clump = Clump(part, blueprint, random) })],
            random);
    }

    /// <summary>Adds what the game's quotas ask for, a key for every lock, and a socket for each thing that must be delivered.</summary>
    public PartCount[] Completed(IReadOnlyList<PartCount> cast, Random random)
    {
        Dictionary<Part, int> counts = cast.ToDictionary(share => share.Part, share => share.Count);
        void Meet(IReadOnlyList<Part> parts, int least)
        {
            for (int missing = least - parts.Sum(part => counts[part]); missing > 0 && parts.Count > 0; missing--)
            {
                counts[random.Roulette(parts, part =>
                    (counts[part] + WeightIfAbsent) * (part.IsSpawned || part.IsResult ? WeightIfMade : 1))]++;
            }
        }

        foreach (Quota quota in profile.Minimums.Quotas)
        {
            Meet(quota.Parts, quota.Least);
        }

        foreach (Part part in profile.Parts.Where(part => counts[part] > 0 && (part.IsGoal || part.CanBeNeeded)))
        {
            Meet(part.NeedsWeapon ? [] : part.Keys, 1);
            profile.Minimums.Price(part).ToList().ForEach(quota => Meet(quota.Parts, quota.Least));
        }

        foreach (Part socket in profile.Parts.Where(part => counts[part] > 0))
        {
            counts[socket] = profile.Minimums.SocketsFor(socket, part => counts[part]) ?? counts[socket];
        }

        return [.. cast.Select(share => share with { Count = counts[share.Part] })];
    }

    /// <summary>The most tiles of a part that a level should have.</summary>
    public static int Most(Part part)
    {
        bool spawnsSingleton = part.Role == SpriteRole.Spawner
            && part.Sprite.Produces.All(made => made.Layout.Rivals.Length > 0 && made.IsNpc);
        return part.IsUnique || spawnsSingleton ? 1 : MostTiles;
    }

    /// <summary>A sprite with continuous physics may move with no speed of its own.</summary>
    private static double Rarity(Part part) =>
        part.Moves && part.Sprite.Speed != 0 ? Math.Pow(Math.Abs(part.Sprite.Speed), RarityOfSpeed) : 1;

    /// <summary>What is buried lies in seams, and what must be defended may stand together.</summary>
    private int? Clump(Part part, Blueprint blueprint, Random random) => part switch
    {
        { Moves: true } => null,
        { Role: SpriteRole.Goal or SpriteRole.Item, Bars: false }
            when blueprint.Style == Style.Burrow || (profile.Surfaces.Carpet is not null && !_usualCounts.IsExtra(part)) =>
                random.Next(2, 5),
        { Role: SpriteRole.Ward } when random.Chance(WardClumpChance) => random.Next(2, 5),
        _ => null,
    };

    private bool IsLeftOut(Part part) => part.IsResult || part.Symbol == profile.Surfaces.Carpet;
}
