using JavaBridge;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Java;

/// <summary>Java's part in one search: it may make the levels, and it confirms the final ones.</summary>
internal sealed class JavaSearch(IGvgai java, Game game, string? generatorClass, TextWriter messages) : ISecondEngine, IDisposable
{
    public int Spares => 3;

    public StoredJava? Verdict { get; private set; }

    /// <summary>Null if the search does not involve Java. What is missing is reported now, before any time is spent.</summary>
    public static JavaSearch? Open(JavaOptions options, string generator, Game game, TextWriter messages)
    {
        string? generatorClass = JavaOptions.ClassIn(generator);
        if (generatorClass is null && !options.Given)
        {
            return null;
        }

        var java = options.Start();
        try
        {
            if (generatorClass is not null)
            {
                java.RequireGenerator(generatorClass);
            }

            return new JavaSearch(java, game, generatorClass, messages);
        }
        catch (JavaException)
        {
            java.Dispose();
            throw;
        }
    }

    public SearchResult Run(SearchSettings settings, Func<ILevelGenerator?, SearchResult> search)
    {
        using var searching = new CancellationTokenSource();
        var generator = generatorClass is null ? null : new JavaGenerator(java, game, generatorClass, settings.Budget, searching.Token);
        SearchResult result;
        try
        {
            result = search(generator);
        }
        finally
        {
            searching.Cancel();
        }

        if (generator is { LostSprites.Count: > 0 })
        {
            messages.WriteLine($"warning: {generatorClass} placed sprites that the game's LevelMapping cannot, "
                + $"so they were left out or replaced: {string.Join(", ", generator.LostSprites)}.");
        }

        return result with { Levels = Confirm(result.Levels, settings.Count) };
    }

    public void Dispose() => java.Dispose();

    /// <summary>The result is never lost: if Java fails, or rejects every win, the search's own best levels stand.</summary>
    private List<RatedLevel> Confirm(IReadOnlyList<RatedLevel> levels, int wanted)
    {
        List<RatedLevel> confirmed = [];
        List<StoredRejection> rejections = [];
        try
        {
            foreach (var rated in levels.Where(rated => rated.Solution is not null).TakeWhile(_ => confirmed.Count < wanted))
            {
                if (Objection(rated) is { } reason)
                {
                    messages.WriteLine($"warning: Java rejects a level: {reason}.");
                    rejections.Add(new StoredRejection(rated.Level.Rows, StoredPlay.From(rated.Solution)!, reason));
                }
                else
                {
                    confirmed.Add(rated);
                }
            }
        }
        catch (JavaException problem)
        {
            Conclude(StoredJava.Unchecked, $"warning: the level is not confirmed: {problem.Message}", problem.Message);
            return [.. levels.Where(rated => !rejections.Exists(rejection => rejection.Rows.SequenceEqual(rated.Level.Rows))).Take(wanted)];
        }

        if (confirmed.Count > 0)
        {
            Conclude(
                StoredJava.Confirmed, $"Java confirms the solution{(confirmed.Count > 1 ? $"s of all {confirmed.Count} levels" : "")}.");
            return [.. confirmed.Concat(levels.Where(rated => rated.Solution is null)).Take(wanted)];
        }

        if (rejections.Count > 0)
        {
            Conclude(
                StoredJava.Rejected,
                "Java rejects every finalist. The best is written all the same; 'metagen validate' shows where the engines differ.");
        }
        else
        {
            Verdict = new StoredJava { Verdict = StoredJava.Unchecked, Problem = "there is no solution to replay.", Rejections = [] };
        }

        return [.. levels.Take(wanted)];

        void Conclude(string verdict, string message, string? problem = null)
        {
            messages.WriteLine(message);
            Verdict = new StoredJava { Verdict = verdict, Problem = problem, Rejections = rejections };
        }
    }

    private string? Objection(RatedLevel rated)
    {
        var ours = rated.Solution!;
        var (theirs, fault) = java.Replay(new Stage(game, rated.Level), ours.Seed, ours.Actions);
        return (theirs.Outcome, theirs.Score, theirs.Ticks) == (Outcome.Win, ours.Score, ours.Ticks) ? null
            : fault is not null ? $"it throws in tick {theirs.Ticks}: {fault}"
            : $"our {Wording.Ending(ours.Outcome, ours.Score, ours.Ticks)} is there: "
                + $"{Wording.Ending(theirs.Outcome, theirs.Score, theirs.Ticks)}";
    }
}
