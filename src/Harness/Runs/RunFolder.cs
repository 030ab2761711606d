using System.Text;
using Harness.Display;
using Harness.Input;
using Harness.Pictures;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Runs;

/// <summary>The folder that one search writes to. It is never one that holds any file of an earlier run.</summary>
internal sealed class RunFolder : IDisposable
{
    public const string LevelFile = "level.txt";
    public const string SolutionFile = "solution.txt";
    public const string PictureFile = "level.png";
    public const string RunFile = "run.json";
    public const string EvaluationsFile = "evaluations.jsonl";
    public const string LevelsFolder = "levels";

    private static readonly string[] Contents = [RunFile, EvaluationsFile, LevelFile, SolutionFile, PictureFile, LevelsFolder];

    private readonly StoredRun run;
    private readonly FileStream evaluations;

    private RunFolder(string location, StoredRun run, FileStream evaluations)
    {
        Location = location;
        this.run = run;
        this.evaluations = evaluations;
        WholeFile.Write(PathOf(RunFile), Json.Document(run));
    }

    public string Location { get; }

    public static RunFolder Create(string location, StoredRun run) => Claim(location, run)
        ?? throw new UsageException($"'{location}' already holds {Occupant(location)}, and a run overwrites nothing. Choose another --out.");

    /// <summary>A new folder named after the game and the time.</summary>
    public static RunFolder CreateBelow(string parent, StoredRun run)
    {
        string stem = Path.Combine(parent, $"{run.Game.Name}-{run.Started.ToLocalTime():yyyyMMdd-HHmmss}");
        var folder = Claim(stem, run);
        for (int attempt = 2; folder is null; attempt++)
        {
            folder = Claim($"{stem}-{attempt}", run);
        }

        return folder;
    }

    /// <summary>Hands the line to the system at once and in one piece, so that killing the process loses no finished evaluation.</summary>
    public void Append(Evaluation evaluation)
    {
        evaluations.Write(Encoding.UTF8.GetBytes(Json.Line(StoredEvaluation.From(evaluation)) + "\n"));
    }

    /// <summary>Writes the levels before the result that names them, and the picture, which can be drawn again, last.</summary>
    public void Finish(Game game, SearchResult result, bool numberedLevels)
    {
        var best = result.Levels.Count > 0 ? result.Levels[0] : null;
        if (best is not null)
        {
            WriteLevel(best, LevelFile, SolutionFile);
        }

        foreach (var (index, rated) in result.Levels.Index().Where(_ => numberedLevels))
        {
            string stem = Path.Combine(LevelsFolder, $"{game.Name}_lvl{index}");
            WriteLevel(rated, stem + ".txt", stem + ".solution.txt");
        }

        WholeFile.Write(PathOf(RunFile), Json.Document(run with { Result = StoredResult.From(result) }));
        if (best is not null && FirstState(game, best.Level) is { } state)
        {
            WholeFile.Write(PathOf(PictureFile), new LevelPicture(game).Png(state));
        }
    }

    public void Dispose() => evaluations.Dispose();

    /// <summary>Null if the folder is taken. Of two processes that race for it, only one can create the log.</summary>
    private static RunFolder? Claim(string location, StoredRun run)
    {
        if (Occupant(location) is not null)
        {
            return null;
        }

        try
        {
            Directory.CreateDirectory(location);
            string log = Path.Combine(location, EvaluationsFile);
            return new RunFolder(location, run, new FileStream(log, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return Occupant(location) is not null ? null : throw new UsageException($"cannot make the run folder '{location}': {problem.Message}");
        }
    }

    private static string? Occupant(string location) => Contents.FirstOrDefault(name => Path.Exists(Path.Combine(location, name)));

    /// <summary>Null for a level that does not even load, which is the best one only when no other was found.</summary>
    private static State? FirstState(Game game, Level level)
    {
        try
        {
            return new Board(game, level).Start(seed: 0);
        }
        catch (VgdlException)
        {
            return null;
        }
    }

    private void WriteLevel(RatedLevel rated, string levelFile, string solutionFile)
    {
        WholeFile.Write(PathOf(levelFile), rated.Level.ToString());
        if (rated.Solution is not null)
        {
            WholeFile.Write(PathOf(solutionFile), ActionLog.From(rated.Solution).ToString());
        }
    }

    private string PathOf(string name) => Path.Combine(Location, name);
}
