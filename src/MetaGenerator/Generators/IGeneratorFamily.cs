namespace MetaGenerator.Generators;

/// <summary>
/// A family of one-shot generators, one for each value of its immutable parameters, with the operators that a search over them needs.
/// </summary>
internal interface IGeneratorFamily<TParameters>
{
    /// <summary>Parameters from which to start a search.</summary>
    TParameters Draw(Random random);

    /// <summary>Parameters with some parts of each parent.</summary>
    TParameters Cross(TParameters first, TParameters second, Random random);

    /// <summary>Changes each parameter with the chance <paramref name="rate"/>.</summary>
    TParameters Mutate(TParameters parameters, double rate, Random random);

    ILevelGenerator Create(TParameters parameters);
}
