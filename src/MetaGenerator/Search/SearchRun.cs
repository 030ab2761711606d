using System.Diagnostics;
using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>One run of a search: it tries levels, then tests the best again, all within the budget.</summary>
internal sealed class SearchRun(SearchSettings settings, int wanted, SearchPlan plan, FitnessScale scale,
    StoredEvaluations earlier, Stopwatch clock, CancellationToken cancellation)
{
    /// <summary>The largest share of the budget that is set aside for re-tests.</summary>
    private const double MostReserved = 0.2;

    /// <summary>How long after the budget a re-test may still finish.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(0.1);

    private readonly IShortlist _shortlist = plan.Shortlist;
    private readonly ILevelEvaluator _evaluator = plan.Evaluator;
    private TimeSpan _nextReport;
    private TimeSpan _reserve;
    private bool _retesting;
    private long _evaluations;
    private long _recalled;
    private long _solvable;

    public Action<Evaluation>? Evaluated { get; init; }

    public Action<SearchProgress>? Progressed { get; init; }

    /// <summary>The time spent searching, before an interruption and since.</summary>
    private TimeSpan Elapsed => earlier.Spent + clock.Elapsed;

    /// <summary>Whether the present phase has had its share of the budget, if there is one.</summary>
    private bool OutOfTime => Elapsed + (_retesting ? -Grace : _reserve) >= settings.Budget;

    public SearchResult Run()
    {
        Candidate? untested = Explore();
        List<Finalist> finalists = _evaluations == 0 && untested is not null ? [new Finalist(untested, [])] : Retest();
        var best = _shortlist.Rank(finalists).Take(wanted).ToList();
        return new SearchResult
        {
            Levels = [.. best.Select(finalist => finalist.Level)],
            Archive = [.. _shortlist.Elites.Where(elite => elite.Test.Solution is not null).Select(elite => elite.Rate(scale))],
            Shortfalls = [.. plan.Shortfalls(best.FirstOrDefault().Level)],
            StartReview = plan.StartReview,
            Evaluations = _evaluations,
            Solvable = _solvable,
            Elapsed = Elapsed,
            Cancelled = cancellation.IsCancellationRequested,
            Retested = best.Count > 0 && best.TrueForAll(finalist => finalist.Retested),
        };
    }

    /// <summary>Tries levels until it is time to stop, and returns the first one made, to fall back on if none was tested.</summary>
    private Candidate? Explore()
    {
        SearchSettings limits = plan.IsSettled ? settings with { Evaluations = 1 } : settings;
        var pipeline = new EvaluationPipeline(plan.Strategy, _evaluator, limits, earlier)
        {
            RecallsOnly = cancellation.IsCancellationRequested,
        };
        using (pipeline)
        {
            Follow(pipeline);
            if (pipeline.Next is null && earlier.IsAtSample)
            {
                RecallSample(pipeline);
                Follow(pipeline);
            }
        }

        pipeline.Finished().ForEach(candidate => Record(candidate));
        return pipeline.Untested ?? (_evaluations > 0 || cancellation.IsCancellationRequested ? null : pipeline.FirstDraft());
    }

    private void Follow(EvaluationPipeline pipeline)
    {
        pipeline.Fill();
        while (pipeline.Next is Task next && (pipeline.NextIsRecalled || WaitFor(next)))
        {
            (Proposal proposal, Candidate candidate) = pipeline.Take();
            Evaluation evaluation = Record(candidate);
            proposal.Observe?.Invoke(evaluation);
            pipeline.Fill();
        }
    }

    /// <summary>
    /// Of the part of a record that keeps only some levels, the shortlist, the scale and the counts are told, and the strategy is not.
    /// </summary>
    private void RecallSample(EvaluationPipeline pipeline)
    {
        foreach (Evaluation stored in earlier.TakeRest())
        {
            _evaluations += stored.Omitted?.Levels ?? 0;
            _recalled += stored.Omitted?.Levels ?? 0;
            _solvable += stored.Omitted?.Solvable ?? 0;
            Record(Candidate.Recall(stored, evaluator: null));
            pipeline.SkipPast(stored.Index);
        }
    }

    private Evaluation Record(Candidate candidate)
    {
        PlayTest test = candidate.Test;
        scale.Add(test.Factors);
        _shortlist.Offer(candidate);
        _evaluations++;
        _solvable += test.Factors.Solvable ? 1 : 0;
        var evaluation = new Evaluation
        {
            Index = candidate.Index,
            Time = Elapsed,
            Origin = candidate.Origin,
            Level = candidate.Level,
            Factors = test.Factors,
            Solution = test.Solution,
            Fault = test.Fault,
            Review = test.Review,
        };
        if (!candidate.IsRecalled)
        {
            Evaluated?.Invoke(evaluation);
        }
        else if (_evaluations == ++_recalled)
        {
            // Reading the record back is not searching, and is not taken from the budget.
            clock.Restart();
        }

        return evaluation;
    }

    /// <summary>An unsolvable level is a finalist only to make up the number wanted.</summary>
    private List<Candidate> Finalists() =>
        [
            .. _shortlist.Best(Math.Max(wanted, settings.Count + _shortlist.Challengers))
                .Where((candidate, place) => place < wanted || candidate.Test.Factors.Solvable)
                .ToList()
                .Select(WithSolution),
        ];

    /// <summary>The same play-test again gives a recalled level its winning play back, if that was not stored.</summary>
    private Candidate WithSolution(Candidate candidate)
    {
        if (candidate is { IsRecalled: true, Test: { Factors.Solvable: true, Solution: null } })
        {
            _shortlist.Replace(candidate = Candidate.Try(
                candidate.Index, candidate.Origin, candidate.Level, candidate.Evaluator ?? _evaluator, settings.Seed,
                CancellationToken.None));
        }

        return candidate;
    }

    /// <summary>All finalists meet the same fresh seeds, round by round, so that a budget that runs out leaves them about even.</summary>
    private List<Finalist> Retest()
    {
        _retesting = true;
        _nextReport = TimeSpan.Zero;
        List<Candidate> finalists = Finalists();
        var tests = new List<(Candidate Finalist, Task<PlayTest> Work)>();
        using (var workers = new WorkerPool(settings.Threads))
        {
            for (int round = 0; round < settings.Retests && !cancellation.IsCancellationRequested; round++)
            {
                int seed = Seeds.Derive(settings.Seed, SeedPurpose.Retest, round);
                tests.AddRange(
                    finalists.Select(finalist => (finalist, workers.Submit(stop => PlayTest.Of(_evaluator, finalist.Level, seed, stop)))));
            }

            _ = tests.TrueForAll(test => WaitFor(test.Work));
        }

        ILookup<long, PlayTest> results = tests
            .Where(test => test.Work.IsCompleted && !test.Work.IsCanceled)
            .ToLookup(test => test.Finalist.Index, test => test.Work.GetAwaiter().GetResult());
        return finalists.ConvertAll(finalist => new Finalist(finalist, [.. results[finalist.Index]]));
    }

    /// <summary>Waits for work, reporting meanwhile. False if the phase is over first.</summary>
    private bool WaitFor(Task work)
    {
        while (true)
        {
            if (Elapsed >= _nextReport)
            {
                TakeStock();
            }

            if (cancellation.IsCancellationRequested || OutOfTime)
            {
                return false;
            }

            if (work.IsCompleted || Task.WaitAny([work], ReportInterval) == 0)
            {
                return true;
            }
        }
    }

    /// <summary>Reports progress, and sets aside as much time as re-testing the present finalists should take.</summary>
    private void TakeStock()
    {
        List<Candidate> finalists = Finalists();
        if (settings.Budget is TimeSpan budget)
        {
            double needed = finalists.Sum(finalist => finalist.Cost.TotalSeconds) * settings.Retests / settings.Threads;
            _reserve = TimeSpan.FromSeconds(Math.Min(needed, budget.TotalSeconds * MostReserved));
        }

        RatedLevel? best = finalists.FirstOrDefault()?.Rate(scale);
        Progressed?.Invoke(new SearchProgress
        {
            Elapsed = Elapsed,
            Evaluations = _evaluations,
            Solvable = _solvable,
            Best = best,
            Shortfalls = [.. plan.Shortfalls(best)],
            Retesting = _retesting,
        });
        _nextReport = Elapsed + ReportInterval;
    }
}
