namespace MetaGenerator.Generators;

/// <summary>
/// Where a sprite falls along one axis: anywhere, or by a Gaussian whose mean and deviation are shares of the level's side.
/// </summary>
internal sealed record Spread(bool Gaussian, double Mean, double Deviation)
{
    /// <summary>Stands in for a deviation of zero: all goes to the nearest free cells.</summary>
    private const double LeastDeviation = 1e-3;

    public static Spread Uniform { get; } = new(false, 0.5, 1);

    /// <summary>The logarithm of the density at the centre of a cell, up to a constant.</summary>
    public double LogDensity(int cell, int side)
    {
        double z = (((cell + 0.5) / side) - Mean) / Math.Max(Deviation, LeastDeviation);
        return Gaussian ? -z * z / 2 : 0;
    }
}

/// <summary>
/// The parameters of one level character. Usage is its share of the area; among avatars, its relative chance to be the one.
/// </summary>
internal sealed record SpriteParameters(char Symbol, double Usage, Spread X, Spread Y);

/// <summary>A point in the search space of the percentage-wise generator: the paper's table I.</summary>
internal sealed record PwgParameters
{
    public required int Width { get; init; }

    public required int Height { get; init; }

    public required bool Border { get; init; }

    public required IReadOnlyList<SpriteParameters> Avatars { get; init; }

    /// <summary>Every other character but open space, which takes what these leave.</summary>
    public required IReadOnlyList<SpriteParameters> Pieces { get; init; }
}
