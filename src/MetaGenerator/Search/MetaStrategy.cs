using MetaGenerator.Fitness;
using MetaGenerator.Generators;

namespace MetaGenerator.Search;

/// <summary>The paper's Meta Generator (algorithm 1): a search over the parameters of a family of generators.</summary>
internal sealed class MetaStrategy<TParameters>(IGeneratorFamily<TParameters> family, FitnessScale scale, MetaSettings settings, int seed) : IStrategy
{
    private readonly GeneratorPopulation<TParameters> population = new(scale, settings);
    private readonly Queue<Proposal> planned = new();
    private readonly Random random = Seeds.NewRandom(seed);
    private long generators;
    private long pulls;

    public Proposal Propose()
    {
        if (planned.Count == 0)
        {
            // Drawing goes on until the first population has been tested: there is nothing to choose from before.
            if (population.Members.Count < Math.Min(settings.FirstPopulation, settings.PopulationSize))
            {
                Pull(new Arm<TParameters>(generators++, family.Draw(random)), 1);
            }
            else
            {
                Breed();
            }
        }

        return planned.Dequeue();
    }

    /// <summary>One round of the algorithm. Every parent makes one more level, so that a lucky one is soon found out.</summary>
    private void Breed()
    {
        Arm<TParameters> leader = population.MostPromising(pulls);
        Pull(leader, 1);
        Func<Random, Arm<TParameters>> pickMate = population.MatesFor(leader);
        for (int i = 0; i < settings.Offspring; i++)
        {
            Arm<TParameters> mate = pickMate(random);
            Pull(mate, 1);
            TParameters child = family.Mutate(family.Cross(leader.Parameters, mate.Parameters, random), settings.MutationRate, random);
            Pull(new Arm<TParameters>(generators++, child), settings.LevelsPerChild);
        }
    }

    private void Pull(Arm<TParameters> arm, int levels)
    {
        arm.Pulls += levels;
        pulls += levels;
        var proposal = new Proposal(family.Create(arm.Parameters), $"meta/{arm.Number}", result => population.Record(arm, result.Factors));
        for (int i = 0; i < levels; i++)
        {
            planned.Enqueue(proposal);
        }
    }
}
