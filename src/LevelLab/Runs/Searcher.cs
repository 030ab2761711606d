using LevelLab.Generators;
using LevelLab.Pictures;
using LevelLab.Reports;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace LevelLab.Runs;

/// <summary>Calls <paramref name="search"/> with the callback that it should report its progress to.</summary>
internal delegate SearchResult SearchWatcher(Func<Action<SearchProgress>, SearchResult> search);

/// <summary>Carries out one search in a run folder. Every run is made here, whether for <c>generate</c> or for an experiment.</summary>
internal sealed class Searcher
{
    private readonly Game _game;
    private readonly SearchSettings _settings;

    /// <summary>Refuses bad settings, and a game that no level can be written for, before any folder is made.</summary>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="VgdlException">No level can be written for the game.</exception>
    public Searcher(Game game, SearchSettings settings)
    {
        _game = game;
        _settings = settings;
        _ = new LevelSearch(game, ForLibrary);
    }

    /// <summary>Whether to write <c>levels/</c> even for a single level.</summary>
    public bool NumberedLevels { get; init; }

    /// <summary>
    /// If set, the run ends with its own report, which this writes: it gets the folder and what to call.
    /// A run of an experiment does without.
    /// </summary>
    public Action<string, Action>? Reporter { get; init; }

    public RunOptions Options { get; init; } = new();

    public ISecondEngine? Java { get; init; }

    /// <summary>A caller's own generator, in place of the one that the settings name.</summary>
    public ILevelGenerator? Generator { get; init; }

    /// <summary>Measures the levels in place of the play-test.</summary>
    public ILevelEvaluator? Evaluator { get; init; }

    /// <summary>The levels that a program finds beside its copy of the game.</summary>
    public IEnumerable<(string Name, string Text)> OwnLevels { get; init; } = [];

    /// <summary>The art for the pictures of the levels, in place of plain shapes.</summary>
    public SpriteArt? Art { get; init; }

    public SearchWatcher Watcher { get; init; } = search => search(_ => { });

    /// <summary>The search wants the name of one of its own generators even when it is handed another.</summary>
    private SearchSettings ForLibrary =>
        LevelSearch.GeneratorNames.Contains(_settings.Generator)
            ? _settings
            : _settings with { Generator = new SearchSettings().Generator };

    public StoredRun Begin() => StoredRun.Begin(_game, _settings, DateTimeOffset.UtcNow) with { Options = Options.UnlessEmpty() };

    /// <summary>Searches for what is left of the budget. A run that is finished is left as it is.</summary>
    public SearchResult Run(RunFolder folder, TextWriter messages, CancellationToken cancellation)
    {
        if (folder.Resumed is { Finished: true, Result: { } finished })
        {
            messages.WriteLine($"The run in '{folder.Location}' is already finished.");
            folder.Draw(_game, finished, Art);
            if (!File.Exists(Path.Combine(folder.Location, Report.PageFile)))
            {
                Reporter?.Invoke(folder.Location, () => Report.Write(folder.Location));
            }

            return finished;
        }

        OutsideGenerator? outside = Options.Outside.FirstOrDefault(known => known.Name == _settings.Generator);
        bool isJava = Java is not null && _settings.Generator.StartsWith("java:", StringComparison.OrdinalIgnoreCase);
        if (Generator is null && outside is null && !isJava && !LevelSearch.GeneratorNames.Contains(_settings.Generator))
        {
            throw new UsageException(
                $"there is no generator '{_settings.Generator}' here. If it is a program's own, carry on from that program.");
        }

        messages.WriteLine(
            $"{(folder.Resumed is null ? "Searching" : "Resuming")} {_game.Name} with {_settings.Generator}, seed {_settings.Seed}, "
                + $"{Wording.Count(_settings.Threads, "thread")}. Ctrl-C stops and keeps the best level.");
        List<Level> given = outside?.Folder is { } levels ? LevelFolder.Read(levels, _game, messages) : [];
        using var program = outside?.Command is null
            ? null
            : new ProgramGenerator(outside, _game, GameFile(folder), _settings, Options.LevelTimeoutSeconds, messages);

        // Reading a long log again for the report would overrun the budget.
        using var tally = Reporter is null ? null : new RunTally(_game, _settings);
        var recorder = new RunRecorder(folder, _settings, Options.LogLimitBytes, tally, messages);

        // The first picture loads the graphics library and the font, which is better done within the budget than after it.
        Task? rehearsal = Reporter is not null && _settings.Budget is not null ? null : Task.CompletedTask;
        SearchResult Search(ILevelGenerator? fromJava) => Watcher(show => new LevelSearch(_game, ForLibrary)
        {
            Generator = Generator ?? program ?? fromJava,
            Levels = given,
            Evaluator = Evaluator,
            Spares = Java?.Spares ?? 0,
            Earlier = recorder.Earlier(),
            Evaluated = recorder.Append,
            Progressed = progress =>
            {
                recorder.Note(progress);
                rehearsal ??= progress.Best is { } best
                    ? Task.Run(() => RunFolder.Picture(_game, best.Level), CancellationToken.None)
                    : null;
                show(progress);
            },
        }.Run(cancellation));
        SearchResult result = Java?.Run(_settings, Search) ?? Search(null);
        program?.Finish(result);

        // Whatever went wrong in it shows again in the real picture, after the result is safe.
        Task.WaitAny([rehearsal ?? Task.CompletedTask], CancellationToken.None);
        recorder.Finish(() => folder.Finish(_game, result, NumberedLevels || _settings.Count > 1, Java?.Verdict, Art));
        Reporter?.Invoke(folder.Location, () => Report.Write(SavedRun.Read(folder.Location), tally!));
        return result;
    }

    /// <summary>The file that the game was read from or, for one that is bundled or stored, a copy in the run's folder.</summary>
    private string GameFile(RunFolder folder)
    {
        if (!OwnLevels.Any() && File.Exists(_game.File) && TextFile.Read(_game.File) == _game.Text)
        {
            return Path.GetFullPath(_game.File);
        }

        string PathOf(string name) =>
            Path.GetFullPath(Path.Combine(folder.Location, RunFolder.GameFolder, Path.GetFileName(name) + ".txt"));
        foreach ((string name, string text) in OwnLevels.Append((_game.Name, _game.Text)))
        {
            WholeFile.Write(PathOf(name), text);
        }

        return PathOf(_game.Name);
    }
}
