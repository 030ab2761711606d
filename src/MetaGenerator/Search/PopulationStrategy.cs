using MetaGenerator.Generators;

namespace MetaGenerator.Search;

/// <summary>
/// The Population Generator of Drageset et al. (2019, section IV-A): the same one-shot generator again and again, of whose levels the
/// search keeps the best.
/// </summary>
internal sealed class PopulationStrategy(ILevelGenerator generator, string origin) : IStrategy
{
    private readonly Proposal _proposal = new(generator, origin);

    public Proposal Propose() => _proposal;
}
