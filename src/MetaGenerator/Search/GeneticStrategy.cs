using LevelDesign.Evolution;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// GVGAI's genetic sample (Khalifa et al. 2016) on our fitness: a two-population search over levels of one size, started from constructive
/// ones, or from a given level and mutants of it. A level is feasible if it is solvable.
/// </summary>
internal sealed class GeneticStrategy : IStrategy
{
    private readonly TwoPopulations<(Level Level, Factors Factors)> _populations;
    private readonly LevelBreeder _breeder;
    private readonly ILevelGenerator _founder;
    private readonly Random _random;
    private Level? _untried;

    public GeneticStrategy(Palette palette, FitnessScale scale, int seed, Level? start)
    {
        _random = Seeds.NewRandom(seed);
        int Side() => (int)(palette.Roles.Sprites.Count * _random.Between(1, 1.25));
        _breeder = new LevelBreeder(palette);
        _founder = start is null ? new ConstructiveGenerator(palette) { Size = (Side(), Side()) } : new Mutants(_breeder, start);
        _untried = start;

        // An unsolvable level's fitness is 1 less than its factors give; among its like that penalty says nothing.
        _populations = new(new TwoPopulationSettings(), member =>
            new Verdict(member.Factors.Solvable, scale.Fitness(member.Factors) + (member.Factors.Solvable ? 0 : 1)));
    }

    public Proposal Propose()
    {
        ILevelGenerator generator = _untried is null ? _founder : new FixedLevel(_untried);
        _untried = null;
        if (_populations.Generations > 0)
        {
            (var first, var second) = _populations.SelectParents(_random);
            generator = new Couple(_breeder, first.Level, second.Level);
        }

        return new Proposal(generator, $"genetic/{_populations.Generations}", result => _populations.Add((result.Level, result.Factors)));
    }

    private sealed class Mutants(LevelBreeder breeder, Level start) : ILevelGenerator
    {
        public Level Generate(int seed) => breeder.Mutant(start, Seeds.NewRandom(seed));
    }

    private sealed class Couple(LevelBreeder breeder, Level first, Level second) : ILevelGenerator
    {
        public Level Generate(int seed) => breeder.Breed(first, second, Seeds.NewRandom(seed));
    }
}
