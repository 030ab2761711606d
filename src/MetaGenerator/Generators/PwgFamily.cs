using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>All percentage-wise generators of a game. As a generator itself, it draws new parameters for every level.</summary>
internal sealed class PwgFamily(Palette palette) : IGeneratorFamily<PwgParameters>, ILevelGenerator
{
    /// <summary>The chance that a drawn or a mutated usage is zero, which leaves the sprite out.</summary>
    private const double OmissionChance = 0.1;

    /// <summary>The most usage that a sprite comes back with.</summary>
    private const double ReturningUsage = 0.05;

    /// <summary>The share of the area that the sprites of a drawn generator take at most.</summary>
    private const double MostUsage = 0.5;

    /// <summary>The standard deviation by which a mean or a deviation mutates.</summary>
    private const double MutationStep = 0.2;

    /// <summary>If set, the size of every level, whatever its parameters say.</summary>
    public (int Width, int Height)? Size { get; init; }

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        return Create(Draw(random)).Generate(random.Next());
    }

    public ILevelGenerator Create(PwgParameters parameters) =>
        new PercentageWiseGenerator(palette, Size is var (width, height) ? parameters with { Width = width, Height = height } : parameters);

    /// <summary>Uniform over table I, except that the sprites together take less than half of the area, split at random.</summary>
    public PwgParameters Draw(Random random)
    {
        Spread DrawSpread() => new(random.Chance(0.5), random.NextDouble(), random.NextDouble());
        SpriteParameters DrawSprite(char symbol, double usage) => new(symbol, usage, DrawSpread(), DrawSpread());

        char[] symbols = [.. palette.Pieces.Where(symbol => symbol != palette.Ground)];
        double[] parts = Array.ConvertAll(symbols, _ => random.Chance(OmissionChance) ? 0 : random.Exponential());
        double usagePerPart = parts.Sum() > 0 ? random.Between(0, MostUsage) / parts.Sum() : 0;
        return new PwgParameters
        {
            Width = random.Next(SampleSides.Smallest, SampleSides.Largest + 1),
            Height = random.Next(SampleSides.Smallest, SampleSides.Largest + 1),
            Border = random.Chance(0.5),
            Avatars = [.. palette.Avatars.Select(symbol => DrawSprite(symbol, random.NextDouble()))],
            Pieces = [.. symbols.Zip(parts, (symbol, part) => DrawSprite(symbol, part * usagePerPart))],
        };
    }

    /// <summary>Uniform crossover. The seven parameters of a sprite stay together.</summary>
    public PwgParameters Cross(PwgParameters first, PwgParameters second, Random random)
    {
        T Either<T>(T a, T b) => random.Chance(0.5) ? a : b;

        return new PwgParameters
        {
            Width = Either(first.Width, second.Width),
            Height = Either(first.Height, second.Height),
            Border = Either(first.Border, second.Border),
            Avatars = [.. first.Avatars.Zip(second.Avatars, Either)],
            Pieces = [.. first.Pieces.Zip(second.Pieces, Either)],
        };
    }

    public PwgParameters Mutate(PwgParameters parameters, double rate, Random random)
    {
        bool Flag(bool flag) => flag ^ random.Chance(rate);
        double Share(double share) => random.Chance(rate) ? Math.Clamp(share + (MutationStep * random.Normal()), 0, 1) : share;
        int Side(int side) => random.Chance(rate)
            ? Math.Clamp(side + (random.Next(1, 4) * (random.Chance(0.5) ? 1 : -1)), SampleSides.Smallest, SampleSides.Largest)
            : side;
        Spread Axis(Spread spread) => new(Flag(spread.Gaussian), Share(spread.Mean), Share(spread.Deviation));
        SpriteParameters Sprite(SpriteParameters sprite) =>
            new(sprite.Symbol, random.Chance(rate) ? MutateUsage(sprite.Usage, random) : sprite.Usage, Axis(sprite.X), Axis(sprite.Y));

        return new PwgParameters
        {
            Width = Side(parameters.Width),
            Height = Side(parameters.Height),
            Border = Flag(parameters.Border),
            Avatars = [.. parameters.Avatars.Select(Sprite)],
            Pieces = [.. parameters.Pieces.Select(Sprite)],
        };
    }

    /// <summary>Usage changes by a factor, not by an amount: one sprite or two matters as much as fifty or a hundred.</summary>
    private static double MutateUsage(double usage, Random random)
    {
        if (usage == 0)
        {
            return random.Between(0, ReturningUsage);
        }

        return random.Chance(OmissionChance) ? 0 : Math.Min(1, usage * Math.Pow(2, random.Normal()));
    }
}
