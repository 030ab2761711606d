namespace LevelDesign.Shooter;

/// <summary>A generation that has been evaluated.</summary>
/// <param name="Stage">1 for the architecture, 2 for the objects.</param>
/// <param name="Generation">From 1.</param>
/// <param name="BestFitness">F_arc in the first stage, and F_arc + F_obj in the second.</param>
public readonly record struct ShooterProgress(int Stage, int Generation, double BestFitness);

/// <summary>
/// The two-stage evolution of Cachia, Liapis and Yannakakis (2015): first the architecture, and then the objects in the best one.
/// </summary>
public sealed class ShooterSearch
{
    private const int Tournament = 3;
    private const int Elite = 3;

    private readonly ShooterSettings _settings;

    /// <summary>Prepares a search.</summary>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public ShooterSearch(ShooterSettings settings)
    {
        settings.Validate();
        _settings = settings;
    }

    /// <summary>Called after each generation, on the thread that runs the search.</summary>
    public Action<ShooterProgress>? Progressed { get; init; }

    /// <summary>The last generation, best first. All levels meet the matches of the search's seed.</summary>
    /// <param name="cancellation">Ends each stage after the generation that it is in, so that the result is still a whole level.</param>
    public IReadOnlyList<ShooterEvaluation> Run(CancellationToken cancellation = default)
    {
        var random = new Random(_settings.Seed);
        int? diggerSeed = _settings.Floors == 2 ? random.Next() : null;
        Arena arena = Evolve(
            1, () => Architecture.Draw(random, diggerSeed), parent => parent.Mutated(random), Furnished, random,
            cancellation)[0].Level.Arena;
        return Evolve(
            2, () => Furnishing.Draw(arena, random), parent => parent.Mutated(arena, random),
            objects => new(objects.In(arena), _settings.Seed), random, cancellation);
    }

    private ShooterEvaluation Furnished(Architecture architecture)
    {
        Arena arena = architecture.Build();
        return new ShooterEvaluation(Furnishing.ByBlocks(arena).In(arena), _settings.Seed, withObjects: false);
    }

    private List<ShooterEvaluation> Evolve<T>(
        int stage, Func<T> draw, Func<T, T> mutate, Func<T, ShooterEvaluation> evaluate, Random random, CancellationToken cancellation)
    {
        // A second floor that got no stairs is lost, and a level without it is not what was asked for.
        static double Fitness(ShooterEvaluation level) => level.Scores.ArchitectureFitness + level.Scores.ObjectFitness;
        bool IsWhole(ShooterEvaluation level) => _settings.Floors == 1 || level.Level.Stairs.Count > 0;
        List<(T Genes, ShooterEvaluation Level)> ranked = [];
        for (int generation = 1;
            generation <= _settings.Generations && (generation == 1 || !cancellation.IsCancellationRequested);
            generation++)
        {
            // All draws are made here, so the threads cannot change them.
            // In a ranked list, the fittest of a tournament is the lowest index.
            T Child() =>
                ranked.Count == 0 ? draw() : mutate(ranked[Enumerable.Range(0, Tournament).Min(_ => random.Next(ranked.Count))].Genes);
            T[] children = [.. Enumerable.Range(0, _settings.Population - Math.Min(Elite, ranked.Count)).Select(_ => Child())];
            var levels = new ShooterEvaluation[children.Length];
            Parallel.For(
                0,
                children.Length,
                new ParallelOptions { MaxDegreeOfParallelism = _settings.Threads },
                i => levels[i] = evaluate(children[i]));
            ranked =
            [
                .. ranked.Take(Elite)
                    .Concat(children.Zip(levels))
                    .OrderByDescending(member => (IsWhole(member.Item2), Fitness(member.Item2))),
            ];
            Progressed?.Invoke(new ShooterProgress(stage, generation, Fitness(ranked[0].Level)));
        }

        return ranked.ConvertAll(member => member.Level);
    }
}
