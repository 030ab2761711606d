using System.Collections.Concurrent;
using System.Diagnostics;
using LevelLab.Runs;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace LevelLab.Datasets;

/// <summary>Makes training and test sets for learning agents: many distinct, winnable levels, spread evenly over difficulty.</summary>
public static class Dataset
{
    /// <summary>Makes a data set in a folder, or carries on the one that is there.</summary>
    /// <param name="game">The game.</param>
    /// <param name="folder">It gets <c>train/</c>, <c>test/</c>, <c>solutions/</c> and <c>index.csv</c>.</param>
    /// <param name="settings">What the set is to hold.</param>
    /// <param name="progressed">Called after each round of some dozens of attempts.</param>
    /// <param name="cancellation">Stops it without an exception, with the levels made so far.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="UsageException">The folder is in use, or holds something else.</exception>
    /// <exception cref="VgdlException">No level can be written for the game.</exception>
    public static DatasetProgress Make(Game game, string folder, DatasetSettings settings,
        Action<DatasetProgress>? progressed = null, CancellationToken cancellation = default)
    {
        settings.Validate();
        var clock = Stopwatch.StartNew();
        var sampler = new LevelSampler(game, settings.Size);
        var strata = new Stratification(settings.Count, settings.TestShare);
        using var files = new DatasetFolder(folder, PlanOf(game, settings));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        DatasetProgress Progress() =>
            new()
            {
                Train = strata.Levels - strata.Tests,
                Test = strata.Tests,
                Bands = strata.Bands,
                Elapsed = clock.Elapsed,
                IsExhausted = strata.IsExhausted,
            };

        foreach (StoredRound round in files.Rounds())
        {
            strata.Admit(round).Taken.ForEach(files.Write);
        }

        stop.CancelAfter(settings.Budget ?? Timeout.InfiniteTimeSpan);
        while (!strata.IsOver && Design(sampler, strata, settings, stop.Token) is { } round)
        {
            (List<Member> taken, StoredRound record) = strata.Admit(round);
            files.Append(record);
            taken.ForEach(files.Write);
            progressed?.Invoke(Progress());
        }

        files.WriteIndex();
        return Progress();
    }

    private static StoredDataset PlanOf(Game game, DatasetSettings settings) => new()
    {
        ProductVersion = Product.Version,
        Game = new StoredGame(game.Name, game.Text),
        Count = settings.Count,
        Width = settings.Size?.Width,
        Height = settings.Size?.Height,
        TestShare = settings.TestShare,
        Seed = settings.Seed,
    };

    /// <summary>The next round; null if it was stopped first.</summary>
    private static StoredRound? Design(LevelSampler sampler, Stratification strata, DatasetSettings settings, CancellationToken stop)
    {
        var aims = strata.NextRound();
        var levels = new RatedLevel?[aims.Count];
        int SeedOf(int attempt) => NamedSeed.Of(settings.Seed, $"{strata.Attempts + attempt}");
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, aims.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = settings.Threads, CancellationToken = stop },
                attempt => levels[attempt] = sampler.Sample(SeedOf(attempt), aims[attempt], stop));
            return new StoredRound(aims.Count, [.. levels.OfType<RatedLevel>().Select(StoredSample.From)]);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
