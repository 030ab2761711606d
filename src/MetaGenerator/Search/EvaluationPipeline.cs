using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// Keeps the workers busy without letting their timing reach the strategy. Proposal i is made when exactly the results
/// 0 to i - Lag(i) have been taken, in order, and its seeds are derived from i; so the levels are the same for any number of threads.
/// </summary>
internal sealed class EvaluationPipeline(IStrategy strategy, ILevelEvaluator evaluator, SearchSettings settings, StoredEvaluations earlier)
    : IDisposable
{
    /// <summary>The most proposals that are ever open, which bounds the results held back behind a slow one.</summary>
    private const int MostLag = 2048;

    private readonly WorkerPool _workers = new(settings.Threads);
    private readonly Queue<(Proposal Proposal, Task<Candidate> Work)> _open = new();
    private long _proposed;
    private Proposal? _first;
    private Candidate? _untested;

    /// <summary>The work whose result is the next in order; null when there is none left.</summary>
    public Task? Next => _open.Count > 0 ? _open.Peek().Work : null;

    /// <summary>Whether <see cref="Next"/> is the result of an earlier, interrupted search.</summary>
    public bool NextIsRecalled => _open.Peek().Work is { IsCompletedSuccessfully: true, Result.IsRecalled: true };

    /// <summary>For a search that is stopped before it starts: results are still recalled, but no level is play-tested.</summary>
    public bool RecallsOnly { get; init; }

    /// <summary>The first level made, as it stood before its play-test.</summary>
    public Candidate? Untested => Volatile.Read(ref _untested);

    /// <summary>
    /// How many proposals may be open. The more, the longer one slow play-test can last before the other threads run dry;
    /// the fewer, the sooner a strategy learns. That matters most at the start, so the lag grows with the search.
    /// </summary>
    private long Lag(long index) => Math.Min(strategy.FirstLag + (index / strategy.LagPeriod), MostLag);

    /// <summary>Makes every proposal that the results taken so far allow. Call it before the first result and after each.</summary>
    public void Fill()
    {
        while (_open.Count < Lag(_proposed) && _proposed < (settings.Evaluations ?? long.MaxValue))
        {
            Evaluation? stored = earlier.Take(_proposed);
            if (stored is null && earlier.IsAtSample)
            {
                return;
            }

            Proposal proposal = strategy.Propose();
            long index = _proposed++;
            _first ??= proposal;
            _open.Enqueue((proposal,
                stored is null
                    ? _workers.Submit(stop => Try(proposal, index, stop))
                    : Task.FromResult(Candidate.Recall(stored, proposal.Evaluator))));
        }
    }

    /// <summary>Goes on after a level that the strategy has not seen.</summary>
    public void SkipPast(long index) => _proposed = Math.Max(_proposed, index + 1);

    /// <summary>Takes the result of <see cref="Next"/>, or throws what it threw.</summary>
    public (Proposal Proposal, Candidate Candidate) Take()
    {
        (Proposal proposal, Task<Candidate> work) = _open.Dequeue();
        return (proposal, work.GetAwaiter().GetResult());
    }

    /// <summary>The results that are done and not taken, as they wait behind one that is not.</summary>
    public List<Candidate> Finished() => [.. _open.Where(entry => entry.Work.IsCompletedSuccessfully).Select(entry => entry.Work.Result)];

    /// <summary>
    /// Builds the first level on this thread, for a search that ended before a worker had done so.
    /// Null unless the generator has a draft that is there at once: another may never answer.
    /// </summary>
    public Candidate? FirstDraft() => _first is { Generator: IStoppableGenerator generator } ? AsUntested(_first, generator.Draft) : null;

    public void Dispose() => _workers.Dispose();

    private static Candidate AsUntested(Proposal proposal, Level level)
    {
        var unknown = new PlayTest { Fault = "The search ended before any play-test had finished." };
        return new Candidate(Index: 0, proposal.Origin, level, unknown, TimeSpan.Zero);
    }

    private Candidate Try(Proposal proposal, long index, CancellationToken stop)
    {
        int seed = Seeds.Derive(settings.Seed, SeedPurpose.Level, index);
        var slow = proposal.Generator as IStoppableGenerator;
        Level? level;
        try
        {
            level = slow is null ? proposal.Generator.Generate(seed) : null;
        }
        catch (NoLevelException failure)
        {
            return new Candidate(index, proposal.Origin, new Level([" "]), new PlayTest { Fault = failure.Message }, TimeSpan.Zero);
        }

        if (index == 0)
        {
            Volatile.Write(ref _untested, AsUntested(proposal, level ?? slow!.Draft));
        }

        return RecallsOnly
            ? throw new OperationCanceledException()
            : Candidate.Try(
                index, proposal.Origin, level ?? slow!.Generate(seed, stop), proposal.Evaluator ?? evaluator, settings.Seed, stop);
    }
}
