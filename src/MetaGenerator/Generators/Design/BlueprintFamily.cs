namespace MetaGenerator.Generators.Design;

/// <summary>Draws blueprints for a game, and changes them a little.</summary>
/// <param name="profile">The game.</param>
/// <param name="size">The one size allowed, if there is one.</param>
internal sealed class BlueprintFamily(GameProfile profile, (int Width, int Height)? size)
{
    private const int SmallestSide = 7;
    private const int LargestSide = 49;

    /// <summary>The spread of a side around its usual length, as a standard deviation of its logarithm.</summary>
    private const double SizeVariability = 0.1;

    /// <summary>The most modest level has sides of this share of the usual, and at most this density.</summary>
    private const double LeastScale = 0.5, ModestDensity = 0.5;

    /// <summary>
    /// The chances that a change is to a part and not to the structure, that a further change follows, and that a count falls.
    /// </summary>
    private const double PartChangeChance = 0.55, FurtherChangeChance = 0.3, FewerChance = 0.2;

    /// <summary>A part that was left out is this much likelier to be changed, which brings it in.</summary>
    private const double WeightIfLeftOut = 4;

    /// <summary>The standard deviation of a change of density.</summary>
    private const double DensityStep = 0.3;

    private readonly CastSampler _casting = new(profile);

    public StyleChoice Styles { get; } = new(profile);

    /// <summary>Draws a blueprint.</summary>
    /// <param name="random">The draws.</param>
    /// <param name="ambition">From 0 for a small level with few pieces, to 1 for a full one.</param>
    /// <param name="isCast">Whether a part may be used.</param>
    /// <param name="anyStyle">Whether styles that do not suit the game may be tried too.</param>
    public Blueprint Draw(Random random, double ambition, Func<Part, bool> isCast, bool anyStyle = false)
    {
        Style style = random.Roulette(anyStyle ? Styles.Fallbacks : Styles.Suited, option => option.Weight).Style;
        (int width, int height) = Styles.UsualSize(style);
        double scale = double.Lerp(LeastScale, 1, anyStyle ? ambition : Math.Sqrt(ambition));
        int Side(int usual) => Fit((int)Math.Round(usual * scale * Math.Exp(SizeVariability * random.Normal())), style);
        var blueprint = new Blueprint
        {
            Width = size?.Width ?? Side(width),
            Height = size?.Height ?? Side(height),
            Style = style,
            Symmetry = StyleChoice.SymmetryFor(style, random),
            Density = random.Between(Math.Max(0, ambition - 1), double.Lerp(ModestDensity, 1, Math.Min(1, ambition))),
            Ambition = ambition,
            Seed = random.Next(),
            Cast = [],
        };
        return blueprint with { Cast = _casting.Draw(blueprint, isCast, random) };
    }

    /// <summary>Changes one thing, or a few. The rest of the level stays much as it is, unless the change would not show.</summary>
    public Blueprint Nudge(Blueprint blueprint, Func<Part, bool> isCast, Random random)
    {
        IReadOnlyList<string> before = Builder.Build(profile, blueprint).Rows;
        Part[] castable = [.. profile.Parts.Where(part => isCast(part) && !part.IsResult && part.Symbol != profile.Surfaces.Carpet)];
        double Urgency(Part part) => blueprint.Cast.Any(share => share.Part == part && share.Count == 0) ? WeightIfLeftOut : 1;
        do
        {
            Part? part = castable.Length > 0 && random.Chance(PartChangeChance) ? random.Roulette(castable, Urgency) : null;
            blueprint = part is null
                ? Restructured(blueprint, random)
                : blueprint with { Cast = [.. blueprint.Cast.Select(share => share.Part == part ? Changed(share, random) : share)] };
        }
        while (random.Chance(FurtherChangeChance));
        blueprint = blueprint with { Cast = _casting.Completed(blueprint.Cast, random) };
        return Builder.Build(profile, blueprint).Rows.SequenceEqual(before) ? blueprint with { Seed = random.Next() } : blueprint;
    }

    /// <summary>Odd sides give symmetry a middle line, and a maze its outer walls.</summary>
    private static int Fit(int side, Style style) =>
        Math.Clamp(style is Style.Puzzle or Style.Dungeon or Style.Lanes ? side : side | 1, SmallestSide, LargestSide);

    /// <summary>A count only falls. More is seldom better, and the critic is easier to please with numbers than a player is.</summary>
    private static PartCount Changed(PartCount share, Random random) => share.Count switch
    {
        0 => share with { Count = 1 },
        > 2 when random.Chance(FewerChance) => share with { Count = share.Count - 1 },
        _ => share with { Salt = random.Next() },
    };

    private static Blueprint Restructured(Blueprint blueprint, Random random) => random.Next(4) switch
    {
        0 => blueprint with { Density = Math.Clamp(blueprint.Density + (DensityStep * random.Normal()), 0, 1) },
        1 => blueprint with { Symmetry = StyleChoice.SymmetryFor(blueprint.Style, random) },
        _ => blueprint with { Seed = random.Next() },
    };
}
