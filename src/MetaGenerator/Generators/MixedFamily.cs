namespace MetaGenerator.Generators;

/// <summary>Parameters together with the family that they belong to, so that one search can hold generators of several families.</summary>
internal abstract record Recipe
{
    /// <summary>A family, and its share of the first draws of a <see cref="MixedFamily"/>.</summary>
    public static (Func<Random, Recipe> Draw, double Share) Kind<T>(IGeneratorFamily<T> family, double share) => (random => new Of<T>(family, family.Draw(random)), share);

    /// <summary>Parents of different families do not mix: the child takes after one.</summary>
    public abstract Recipe Cross(Recipe other, Random random);

    public abstract Recipe Mutate(double rate, Random random);

    public abstract ILevelGenerator Create();

    private sealed record Of<T>(IGeneratorFamily<T> Family, T Parameters) : Recipe
    {
        public override Recipe Cross(Recipe other, Random random) =>
            other is Of<T> kin ? this with { Parameters = Family.Cross(Parameters, kin.Parameters, random) } : random.Chance(0.5) ? this : other;

        public override Recipe Mutate(double rate, Random random) => this with { Parameters = Family.Mutate(Parameters, rate, random) };

        public override ILevelGenerator Create() => Family.Create(Parameters);
    }
}

/// <summary>The union of several families of generators.</summary>
internal sealed class MixedFamily(IReadOnlyList<(Func<Random, Recipe> Draw, double Share)> kinds) : IGeneratorFamily<Recipe>
{
    /// <summary>The chance that a child is drawn anew, which keeps a population from settling on one style.</summary>
    private const double Immigration = 0.1;

    public Recipe Draw(Random random) => random.Roulette(kinds, kind => kind.Share).Draw(random);

    public Recipe Cross(Recipe first, Recipe second, Random random) => first.Cross(second, random);

    public Recipe Mutate(Recipe parameters, double rate, Random random) => random.Chance(Immigration) ? Draw(random) : parameters.Mutate(rate, random);

    public ILevelGenerator Create(Recipe parameters) => parameters.Create();
}
