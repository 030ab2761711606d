using System.Numerics;

namespace LevelDesign.Slices;

/// <summary>
/// The (μ + λ) search of Dahlskog's chapters 8 to 10, for strings of slices that are rich in meso-patterns.
/// Any number of threads may share it.
/// </summary>
public sealed class PatternSearch
{
    private const int MutatedSlices = 5;

    /// <summary>More than any level's patterns are worth, so that every playable level outranks every other.</summary>
    private const double ObstaclePenalty = 1e9;

    // The thesis takes its weights from 1,000 whole searches. A few short ones tell rare from common well enough.
    private const int CalibrationRuns = 16;
    private const int CalibrationGenerations = 20;

    private readonly PlatformCorpus _corpus;
    private readonly SliceAlphabet _alphabet;
    private readonly PatternSearchSettings _settings;
    private readonly PatternOrder? _order;
    private readonly double[] _weights = [.. Enum.GetValues<MesoPattern>().Select(_ => 1.0)];
    private readonly double _orderWeight;

    /// <summary>
    /// Takes its slices from examples that share one legend. For a weighted fitness it first finds out how rare each pattern is.
    /// </summary>
    /// <exception cref="ArgumentException">A setting is out of range, there is no example, or none has safe ground.</exception>
    public PatternSearch(IReadOnlyList<PlatformLevel> examples, PatternSearchSettings settings)
    {
        settings.Validate();
        _corpus = new PlatformCorpus(examples);
        _settings = settings;
        _alphabet = new SliceAlphabet(_corpus, settings.Alphabet);
        if (settings.Fitness is PatternFitness.Weighted or PatternFitness.Macro)
        {
            var counting = new PatternSearchSettings { Fitness = PatternFitness.Count, Generations = CalibrationGenerations };
            var seen = Enumerable.Range(0, CalibrationRuns)
                .AsParallel()
                .SelectMany(run => Evolve(counting, new Random(run), CancellationToken.None).Patterns)
                .CountBy(match => match.Pattern)
                .ToDictionary();

            // The inverse of the mean number in a level. A pattern that never came up counts as seen half a time.
            _weights =
                [.. Enum.GetValues<MesoPattern>().Select(pattern => CalibrationRuns / Math.Max(0.5, seen.GetValueOrDefault(pattern)))];
        }

        _order = settings.Target is { } target ? new PatternOrder(target.Patterns) : null;
        _orderWeight = _weights.Max();
    }

    /// <summary>What one occurrence of a pattern is worth.</summary>
    public double WeightOf(MesoPattern pattern) => _weights[(int)pattern];

    /// <summary>How many of <paramref name="target"/>'s patterns a level has in the same order.</summary>
    public static int InOrder(PlatformLevel level, PlatformLevel target) => new PatternOrder(target.Patterns).Shared([.. level.Patterns]);

    /// <summary>The best level of one search; null if it found none that is playable.</summary>
    /// <param name="random">The draws.</param>
    /// <param name="cancellation">Ends the search early, with the best so far.</param>
    public PlatformLevel? Run(Random random, CancellationToken cancellation = default) =>
        Evolve(_settings, random, cancellation) is { IsPlayable: true } best ? best : null;

    private PlatformLevel Evolve(PatternSearchSettings plan, Random random, CancellationToken cancellation)
    {
        var scanner = new PatternScanner(plan.Length);
        var columns = new SliceProfile[plan.Length];
        byte[][] members = [.. Enumerable.Range(0, plan.Population).Select(_ => new byte[plan.Length])];
        Array.ForEach(members, genes => _alphabet.Redraw(genes, 0, genes.Length, random));

        // Costs are negated fitness, so that sorting puts the best first.
        double[] costs = [.. members.Select(genes => -Fitness(genes, plan.Fitness, columns, scanner))];
        Array.Sort(costs, members);
        int parents = (plan.Population + 1) / 2;
        int middle = plan.Length / 2;
        for (int generation = 0; generation < plan.Generations && !cancellation.IsCancellationRequested; generation++)
        {
            for (int i = parents; i < members.Length; i++)
            {
                // The best breeds with the second, the third with the fourth, and so on. Each pair swaps halves.
                byte[] child = members[i];
                members[i - parents].AsSpan(0, middle).CopyTo(child);
                members[Math.Min((i - parents) ^ 1, parents - 1)].AsSpan(middle).CopyTo(child.AsSpan(middle));
                _alphabet.Mend(child, middle);
                _alphabet.Redraw(child, random.Next(child.Length - MutatedSlices + 1), MutatedSlices, random);
                costs[i] = -Fitness(child, plan.Fitness, columns, scanner);
            }

            Array.Sort(costs, members);
        }

        return _corpus.Build(_alphabet.SlicesOf(members[0]));
    }

    private double Fitness(byte[] genes, PatternFitness kind, SliceProfile[] columns, PatternScanner scanner)
    {
        SliceProfile[] letters = _alphabet.Columns;
        for (int x = 0; x < genes.Length; x++)
        {
            columns[x] = letters[genes[x]];
        }

        Span<PatternMatch> matches = kind == PatternFitness.Macro ? scanner.Sequence(columns) : scanner.Scan(columns);
        double total = 0;
        uint kinds = 0;
        foreach (PatternMatch match in matches)
        {
            total = total + _weights[(int)match.Pattern];
            kinds = kinds | (1u << (int)match.Pattern);
        }

        total = kind switch
        {
            PatternFitness.Unique => BitOperations.PopCount(kinds),
            PatternFitness.Macro => total + (_orderWeight * _order!.Shared(matches)),
            _ => total,
        };
        return total - (ObstaclePenalty * JumpReach.Obstacles(columns));
    }
}
