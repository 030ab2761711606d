using MetaGenerator.Fitness;
using MetaGenerator.Generators;

namespace MetaGenerator.Search;

/// <summary>The Meta Generator of Drageset et al. (2019, algorithm 1): a search over the parameters of a family of generators.</summary>
internal sealed class MetaStrategy<TParameters>(IGeneratorFamily<TParameters> family, FitnessScale scale, MetaSettings settings, int seed)
    : IStrategy
{
    private readonly GeneratorPopulation<TParameters> _population = new(scale, settings);
    private readonly Queue<Proposal> _planned = new();
    private readonly Random _random = Seeds.NewRandom(seed);
    private long _generators;
    private long _pulls;

    public Proposal Propose()
    {
        if (_planned.Count == 0)
        {
            // Drawing goes on until the first population has been tested: there is nothing to choose from before.
            if (_population.Members.Count < Math.Min(settings.FirstPopulation, settings.PopulationSize))
            {
                Pull(new Arm<TParameters>(_generators++, family.Draw(_random)), 1);
            }
            else
            {
                Breed();
            }
        }

        return _planned.Dequeue();
    }

    /// <summary>One round of the algorithm. Every parent makes one more level, so that a lucky one is soon found out.</summary>
    private void Breed()
    {
        Arm<TParameters> leader = _population.MostPromising(_pulls);
        Pull(leader, 1);
        Func<Random, Arm<TParameters>> pickMate = _population.MatesFor(leader);
        for (int i = 0; i < settings.Offspring; i++)
        {
            Arm<TParameters> mate = pickMate(_random);
            Pull(mate, 1);
            TParameters child = family.Mutate(family.Cross(leader.Parameters, mate.Parameters, _random), settings.MutationRate, _random);
            Pull(new Arm<TParameters>(_generators++, child), settings.LevelsPerChild);
        }
    }

    private void Pull(Arm<TParameters> arm, int levels)
    {
        arm.Pulls += levels;
        _pulls += levels;
        var proposal = new Proposal(family.Create(arm.Parameters), $"meta/{arm.Number}", result => _population.Record(arm, result.Factors));
        for (int i = 0; i < levels; i++)
        {
            _planned.Enqueue(proposal);
        }
    }
}
