using LevelLab.Experiments;
using LevelLab.Pictures;
using LevelLab.Reports;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Runs;

/// <summary>
/// The folder that one search writes to, locked against other processes. At every moment it holds a run that can be carried on.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    public const string LevelFile = "level.txt";
    public const string SolutionFile = "solution.txt";
    public const string PictureFile = "level.png";
    public const string SheetFile = "levels.png";
    public const string RunFile = "run.json";
    public const string EvaluationsFile = "evaluations.jsonl";
    public const string LevelsFolder = "levels";

    /// <summary>Holds the copy of the game that an <c>exec:</c> program reads.</summary>
    public const string GameFolder = ".game";

    private const string Kind = "run";

    private static readonly string[] Contents =
        [
            RunFile, EvaluationsFile, LevelFile, SolutionFile, PictureFile, SheetFile, LevelsFolder, Report.PageFile, Report.FilesFolder,
            Experiment.PlanFile,
        ];

    private readonly FolderLock _folderLock;
    private readonly StoredRun _run;
    private EvaluationLog? _log;
    private long? _intactLength;
    private (Level Level, Playthrough? Solution)? _kept;

    private RunFolder(string location, FolderLock folderLock, StoredRun run, SavedRun? resumed)
    {
        Location = location;
        _folderLock = folderLock;
        _run = resumed is null ? run : resumed.Stored with { Options = run.Options };
        Resumed = resumed;
        if (resumed is null)
        {
            // The settings come first: a log is of no use without them.
            WholeFile.Write(PathOf(RunFile), Json.Document(run));
            Log();
        }
    }

    public string Location { get; }

    /// <summary>The run that the folder held when it was opened; null for a new one.</summary>
    public SavedRun? Resumed { get; }

    /// <summary>The bytes in the log.</summary>
    public long LogLength => _log?.Length ?? _intactLength ?? 0;

    public static RunFolder Create(string location, StoredRun run) => Open(location, FolderLock.Take(location, Kind), run, resume: false);

    /// <summary>Carries on the folder's run, which must be the same as <paramref name="run"/>, or starts it if there is none.</summary>
    public static RunFolder Resume(string location, StoredRun run) => Open(location, FolderLock.Take(location, Kind), run, resume: true);

    /// <summary>A new folder named after the game and the time.</summary>
    public static RunFolder CreateBelow(string parent, StoredRun run)
    {
        string stem = Path.Combine(parent, $"{run.Game.Name}-{run.Started.ToLocalTime():yyyyMMdd-HHmmss}");
        for (int attempt = 1; ; attempt++)
        {
            string location = attempt == 1 ? stem : $"{stem}-{attempt}";
            var folderLock = Occupant(location) is null ? FolderLock.TryTake(location, Kind) : null;
            if (folderLock is not null && Occupant(location) is null)
            {
                return Open(location, folderLock, run, resume: false);
            }

            folderLock?.Dispose();
        }
    }

    /// <summary>The order of <c>levels/</c>: from the easiest, as in GVGAI. Levels with no measured difficulty stay best first.</summary>
    public static List<RatedLevel> Numbered(IEnumerable<RatedLevel> levels) =>
        [.. levels.OrderBy(rated => rated.Review?.Difficulty ?? double.MaxValue)];

    /// <summary>Null for a level that does not even load, which is the best one only when no other was found.</summary>
    public static byte[]? Picture(Game game, Level level, SpriteArt? art = null)
    {
        try
        {
            return new LevelPicture(game, art).Png(new Board(game, level).Start(seed: 0));
        }
        catch (VgdlException)
        {
            return null;
        }
    }

    /// <summary>The evaluations stored before. Nothing in the folder changes until they have all been read.</summary>
    public IEnumerable<Evaluation> Earlier()
    {
        // The search may append before it has taken the last of them, and must not be handed its own new lines.
        var reader = new EvaluationReader(PathOf(EvaluationsFile));
        using var evaluations = reader.Read().GetEnumerator();
        while (reader.IntactLength != _intactLength && evaluations.MoveNext())
        {
            yield return evaluations.Current;
        }

        _intactLength = reader.IntactLength;
    }

    public void Append(Evaluation evaluation) => Log().Append(evaluation);

    /// <summary>Makes this the level of <c>level.txt</c> and <c>solution.txt</c>.</summary>
    public void Keep(RatedLevel best)
    {
        if (_kept != (best.Level, best.Solution))
        {
            Log();
            WriteLevel(best, LevelFile, SolutionFile);
            _kept = (best.Level, best.Solution);
        }
    }

    /// <summary>Writes the levels before the result that names them, and the picture, which can be drawn again, last.</summary>
    public void Finish(Game game, SearchResult result, bool numberedLevels, StoredJava? java = null, SpriteArt? art = null)
    {
        Log().Sync();
        if (result.Levels is [var best, ..])
        {
            Keep(best);
        }

        foreach (var (index, rated) in Numbered(result.Levels).Index().Where(_ => numberedLevels))
        {
            string stem = Path.Combine(LevelsFolder, $"{game.Name}_lvl{index}");
            WriteLevel(rated, stem + ".txt", stem + ".solution.txt");
        }

        WholeFile.Write(PathOf(RunFile), Json.Document(_run with { Result = StoredResult.From(result) with { Java = java } }));
        Draw(game, result, art);
    }

    /// <summary>
    /// Draws the best level, and all of them if there are several, unless those pictures are there and no art is asked for.
    /// </summary>
    public void Draw(Game game, SearchResult result, SpriteArt? art)
    {
        bool IsWanted(string file) => art is not null || !File.Exists(PathOf(file));
        if (IsWanted(PictureFile) && result.Levels is [var best, ..] && Picture(game, best.Level, art) is { } picture)
        {
            WholeFile.Write(PathOf(PictureFile), picture);
        }

        if (IsWanted(SheetFile) && result.Levels.Count > 1)
        {
            var cells = Numbered(result.Levels).Select((rated, index) =>
                new SheetCell($"Level {index}", game, rated.Solution is null ? null : rated.Level));
            WholeFile.Write(
                PathOf(SheetFile), ContactSheet.Png([.. cells], columns: (int)Math.Ceiling(Math.Sqrt(result.Levels.Count)), art));
        }
    }

    public void Dispose()
    {
        _log?.Dispose();
        _folderLock.Dispose();
    }

    private static RunFolder Open(string location, FolderLock folderLock, StoredRun run, bool resume)
    {
        try
        {
            var resumed = resume && SavedRun.IsIn(location) ? SavedRun.Read(location) : null;
            if (resumed is not null)
            {
                ResumeCheck.RequireGame(location, resumed.Stored.Game, run.Game);
                ResumeCheck.RequireSettings(location, resumed.Stored.Settings, run.Settings, _ => true);
            }
            else if (Occupant(location) is { } name)
            {
                string advice = name == RunFile ? "Add --resume to carry on, or choose" : "Choose";
                throw new UsageException($"'{location}' already holds {name}, and a run overwrites nothing. {advice} another --out.");
            }

            Array.ForEach(Contents, name => WholeFile.RemoveDrafts(location, name));
            return new RunFolder(location, folderLock, run, resumed);
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    private static string? Occupant(string location) => Contents.FirstOrDefault(name => Path.Exists(Path.Combine(location, name)));

    /// <summary>
    /// Opens the log at the first change to the folder, and withdraws the result, picture and report of a search that was stopped early.
    /// </summary>
    private EvaluationLog Log()
    {
        _folderLock.RequireHeld();
        if (_log is null)
        {
            if (_intactLength is null)
            {
                // Only a reading to the end tells where to carry on.
                _ = Earlier().LongCount();
            }

            if (Resumed is not null)
            {
                WholeFile.Write(PathOf(RunFile), Json.Document(_run with { Result = null }));
            }

            File.Delete(PathOf(PictureFile));
            File.Delete(PathOf(SheetFile));
            File.Delete(PathOf(Report.PageFile));
            _log = new EvaluationLog(PathOf(EvaluationsFile), _intactLength!.Value);
        }

        return _log;
    }

    /// <summary>Two files cannot be replaced as one, so the old solution goes first: a solution never lies beside another level.</summary>
    private void WriteLevel(RatedLevel rated, string levelFile, string solutionFile)
    {
        using var level = WholeFile.Draft(PathOf(levelFile), rated.Level.ToString());
        using var solution = rated.Solution is null
            ? null
            : WholeFile.Draft(PathOf(solutionFile), ActionLog.From(rated.Solution).ToString());
        File.Delete(PathOf(solutionFile));
        level.Commit();
        solution?.Commit();
    }

    private string PathOf(string name) => Path.Combine(Location, name);
}
