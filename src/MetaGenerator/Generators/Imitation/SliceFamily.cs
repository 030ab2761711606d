using MetaGenerator.Generators.Design;

namespace MetaGenerator.Generators.Imitation;

/// <summary>The parameters of a slice model.</summary>
/// <param name="Model">The example whose size it keeps near. It learns from all whose slices are as long as that one's.</param>
/// <param name="Order">The n of its n-grams.</param>
/// <param name="Looseness">The chance that a slice is swapped for another with the same sprites in it.</param>
internal sealed record SliceParameters(int Model, int Order, double Looseness);

/// <summary>All n-gram models over the slices of some example levels.</summary>
internal sealed class SliceFamily(Brief brief, Examples examples) : IGeneratorFamily<SliceParameters>
{
    public SliceParameters Draw(Random random) => new(random.Next(examples.Levels.Count), random.Next(2, 5), random.NextDouble());

    public SliceParameters Cross(SliceParameters first, SliceParameters second, Random random) => (random.Chance(0.5) ? first : second) with { Looseness = (first.Looseness + second.Looseness) / 2 };

    public SliceParameters Mutate(SliceParameters parameters, double rate, Random random)
    {
        SliceParameters fresh = Draw(random);
        T Either<T>(T old, T drawn) => random.Chance(rate) ? drawn : old;
        return new SliceParameters(Either(parameters.Model, fresh.Model), Either(parameters.Order, fresh.Order), Either(parameters.Looseness, fresh.Looseness));
    }

    public ILevelGenerator Create(SliceParameters parameters) => new SliceGenerator(brief, examples, parameters);
}
