namespace MetaGenerator;

/// <summary>The random draws that <see cref="Random"/> lacks.</summary>
internal static class RandomExtensions
{
    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static double Between(this Random random, double least, double most) => least + ((most - least) * random.NextDouble());

    /// <summary>An exponential draw of mean 1.</summary>
    public static double Exponential(this Random random) => -Math.Log(1 - random.NextDouble());

    /// <summary>A standard normal draw, by the Box-Muller transform.</summary>
    public static double Normal(this Random random) => Math.Sqrt(2 * random.Exponential()) * Math.Cos(Math.Tau * random.NextDouble());

    /// <summary>Picks an item with a chance in proportion to its weight, or uniformly if all weights are zero.</summary>
    public static T Roulette<T>(this Random random, IEnumerable<T> items, Func<T, double> weight) =>
        new RouletteWheel<T>(items, weight).Spin(random);
}
