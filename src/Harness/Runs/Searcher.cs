using Harness.Display;
using Harness.Input;
using Harness.Java;
using Harness.Pictures;
using Harness.Reports;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Runs;

/// <summary>Carries out one search in a run folder. Every run is made here, whether for <c>generate</c> or for an experiment.</summary>
internal sealed class Searcher
{
    private readonly Game game;
    private readonly SearchSettings settings;

    /// <summary>Refuses bad settings, and a game that no level can be written for, before any folder is made.</summary>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="VgdlException">No level can be written for the game.</exception>
    public Searcher(Game game, SearchSettings settings)
    {
        (this.game, this.settings) = (game, settings);
        _ = new LevelSearch(game, JavaSearch.ForLibrary(settings));
    }

    /// <summary>Whether to write <c>levels/</c> even for a single level.</summary>
    public bool NumberedLevels { get; init; }

    /// <summary>Whether to end with the run's own report, which a run of an experiment does without.</summary>
    public bool WithReport { get; init; }

    /// <summary>Confirms the final levels, and runs a generator named <c>java:CLASS</c>.</summary>
    public JavaSearch? Java { get; init; }

    /// <summary>The art for the pictures of the levels, in place of plain shapes.</summary>
    public SpriteArt? Art { get; init; }

    public StoredRun Begin() => StoredRun.Begin(game, settings, DateTimeOffset.UtcNow);

    /// <summary>Searches for what is left of the budget. A run that is finished is left as it is.</summary>
    public SearchResult Run(RunFolder folder, Terminal terminal, CancellationToken cancellation)
    {
        if (folder.Resumed is { Finished: true, Result: { } finished })
        {
            terminal.Error.WriteLine($"The run in '{folder.Location}' is already finished.");
            folder.Draw(game, finished, Art);
            if (WithReport && !File.Exists(Path.Combine(folder.Location, Report.PageFile)))
            {
                FinalReport.Write(terminal, folder.Location, () => Report.Write(folder.Location));
            }

            return finished;
        }

        terminal.Error.WriteLine($"{(folder.Resumed is null ? "Searching" : "Resuming")} {game.Name} with {settings.Generator}, seed {settings.Seed}, "
            + $"{Wording.Count(settings.Threads, "thread")}. Ctrl-C stops and keeps the best level.");

        // Reading a long log again for the report would overrun the budget.
        using var tally = WithReport ? new RunTally(game, settings) : null;
        Evaluation Tallied(Evaluation evaluation)
        {
            tally?.Add(evaluation);
            return evaluation;
        }

        // The first picture loads the graphics library and the font, which is better done within the budget than after it.
        Task? rehearsal = WithReport && settings.Budget is not null ? null : Task.CompletedTask;
        SearchResult Search(SearchSettings chosen, ILevelGenerator? generator) => SearchDisplay.Watch(terminal, game, settings, show => new LevelSearch(game, chosen)
        {
            Generator = generator,
            Spares = Java is null ? 0 : JavaSearch.Spares,
            Earlier = folder.Earlier().Select(Tallied),
            Evaluated = evaluation => Save(() => folder.Append(Tallied(evaluation))),
            Progressed = progress =>
            {
                if (progress.Best is { } best)
                {
                    Save(() => folder.Keep(best));
                    rehearsal ??= Task.Run(() => RunFolder.Picture(game, best.Level), CancellationToken.None);
                }

                show(progress);
            },
        }.Run(cancellation));
        var result = Java?.Run(settings, Search) ?? Search(settings, null);

        // Whatever went wrong in it shows again in the real picture, after the result is safe.
        Task.WaitAny([rehearsal ?? Task.CompletedTask], CancellationToken.None);
        Save(() => folder.Finish(game, result, NumberedLevels || settings.Count > 1, Java?.Verdict, Art));
        if (tally is not null)
        {
            FinalReport.Write(terminal, folder.Location, () => Report.Write(SavedRun.Read(folder.Location), tally));
        }

        return result;
    }

    private static void Save(Action write)
    {
        try
        {
            write();
        }
        catch (UsageException problem)
        {
            throw new UsageException($"{problem.Message} What was stored is safe, and the run can be resumed.");
        }
    }
}
