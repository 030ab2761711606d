namespace MetaGenerator.Generators;

/// <summary>
/// The sides, in tiles, to which GVGAI's sample generators keep. The paper's own has the same range, so that they compare.
/// </summary>
internal static class SampleSides
{
    public const int Smallest = 4;
    public const int Largest = 18;
}
