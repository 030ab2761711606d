using LevelDesign.Evolution;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// GVGAI's genetic sample on our fitness: a two-population search over levels of one size, started from constructive ones, or from a given level and mutants of it.
/// A level is feasible if it is solvable.
/// </summary>
internal sealed class GeneticStrategy : IStrategy
{
    private readonly TwoPopulations<(Level Level, Factors Factors)> populations;
    private readonly LevelBreeder breeder;
    private readonly ILevelGenerator founder;
    private readonly Random random;
    private Level? untried;

    public GeneticStrategy(Palette palette, FitnessScale scale, int seed, Level? start)
    {
        random = Seeds.NewRandom(seed);
        int Side() => (int)(palette.Roles.Sprites.Count * random.Between(1, 1.25));
        breeder = new LevelBreeder(palette);
        founder = start is null ? new ConstructiveGenerator(palette) { Size = (Side(), Side()) } : new Mutants(breeder, start);
        untried = start;

        // An unsolvable level's fitness is 1 less than its factors give; among its like that penalty says nothing.
        populations = new(new TwoPopulationSettings(), member => new Verdict(member.Factors.Solvable, scale.Fitness(member.Factors) + (member.Factors.Solvable ? 0 : 1)));
    }

    public Proposal Propose()
    {
        ILevelGenerator generator = untried is null ? founder : new FixedLevel(untried);
        untried = null;
        if (populations.Generations > 0)
        {
            (var first, var second) = populations.SelectParents(random);
            generator = new Couple(breeder, first.Level, second.Level);
        }

        return new Proposal(generator, $"genetic/{populations.Generations}", result => populations.Add((result.Level, result.Factors)));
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
