using LevelLab.Reports;
using LevelLab.Runs;
using LevelLab.Text;
using VgdlEngine.Agents;

namespace LevelLab.Datasets;

/// <summary>
/// The folder of a data set, locked against other processes. The rounds are its record; the levels' files and the index follow from them.
/// </summary>
internal sealed class DatasetFolder : IDisposable
{
    public const string PlanFile = "dataset.json";

    private const string RoundsFile = "rounds.jsonl", IndexFile = "index.csv", Train = "train", Test = "test", Solutions = "solutions";

    private static readonly string[] Contents = [RoundsFile, IndexFile, Train, Test, Solutions, RunFolder.RunFile];

    private readonly string _folder;
    private readonly StoredDataset _plan;
    private readonly FolderLock _folderLock;
    private readonly Table _index = new("name", "split", "band", "difficulty", "merit", "width", "height", "ticks", "mechanics");

    /// <exception cref="UsageException">It is in use, or holds something else.</exception>
    public DatasetFolder(string folder, StoredDataset plan)
    {
        _folder = folder;
        _plan = plan;
        _folderLock = FolderLock.Take(folder, "data set");
        try
        {
            Claim();
        }
        catch
        {
            _folderLock.Dispose();
            throw;
        }
    }

    /// <summary>Null if the folder holds no data set.</summary>
    public static StoredDataset? PlanIn(string folder) =>
        File.Exists(Path.Combine(folder, PlanFile))
            ? StoredJson.Read(Path.Combine(folder, PlanFile), (StoredDataset stored) => stored)
            : null;

    /// <summary>The rounds that are stored. A last line without its end was torn by a crash, and is cut off.</summary>
    public IEnumerable<StoredRound> Rounds()
    {
        string path = PathOf(RoundsFile);
        using (var file = new FileStream(path, FileMode.OpenOrCreate))
        {
            long end = file.Length;
            while (end > 0 && file.Seek(end - 1, SeekOrigin.Begin) >= 0 && file.ReadByte() != '\n')
            {
                end--;
            }

            file.SetLength(end);
        }

        return File.ReadLines(path).Select((line, number) => Parse(line, path, number + 1));
    }

    public void Append(StoredRound round)
    {
        _folderLock.RequireHeld();
        File.AppendAllText(PathOf(RoundsFile), Json.Line(round) + "\n");
    }

    public void Write(Member member)
    {
        StoredSample sample = member.Sample;
        string name = $"{_plan.Game.Name}_lvl{member.Number}";
        string split = member.IsTest ? Test : Train;
        File.WriteAllText(PathOf(Solutions, name + ".txt"), ActionLog.From(sample.Solution.ToWin()).ToString());
        File.WriteAllText(PathOf(split, name + ".txt"), string.Concat(sample.Rows.Select(row => row + "\n")));
        double difficulty = Math.Round(sample.Difficulty, 4);
        double merit = Math.Round(sample.Merit, 4);
        _index.Add(
            name, split, member.Band, difficulty, merit, sample.Rows[0].Length, sample.Rows.Count, sample.Solution.Actions.Length,
            sample.Mechanics);
    }

    public void WriteIndex() => WholeFile.Write(PathOf(IndexFile), _index.Csv());

    public void Dispose() => _folderLock.Dispose();

    private static StoredRound Parse(string line, string path, int number)
    {
        try
        {
            StoredRound round = StoredJson.Parse<StoredRound>(line);
            return round.Samples.All(IsWhole) ? round : throw new FormatException("a level is not whole");
        }
        catch (Exception problem) when (StoredJson.IsDamage(problem))
        {
            throw StoredJson.Damaged(path, number, problem);
        }
    }

    private static bool IsWhole(StoredSample sample) =>
        sample.Rows.Count > 0 && sample.Rows.All(row => row.Length == sample.Rows[0].Length) && sample.Solution.ToWin().Ticks > 0;

    private void Claim()
    {
        if (PlanIn(_folder) is { } earlier)
        {
            static string? SizeOf(StoredDataset of) => of.Width is null ? null : $"{of.Width}x{of.Height}";
            ResumeCheck.RequireGame(_folder, earlier.Game, _plan.Game);
            ResumeCheck.RequireValue(_folder, "count", earlier.Count, _plan.Count);
            ResumeCheck.RequireValue(_folder, "size", SizeOf(earlier), SizeOf(_plan));
            ResumeCheck.RequireValue(_folder, "test-share", earlier.TestShare, _plan.TestShare);
            ResumeCheck.RequireValue(_folder, "seed", earlier.Seed, _plan.Seed);
        }
        else if (Contents.FirstOrDefault(name => Path.Exists(PathOf(name))) is { } name)
        {
            throw new UsageException($"'{_folder}' already holds {name}, and a data set overwrites nothing. Choose another --out.");
        }
        else
        {
            WholeFile.Write(PathOf(PlanFile), Json.Document(_plan));
        }

        Array.ForEach([Train, Test, Solutions], name => Directory.CreateDirectory(PathOf(name)));
    }

    private string PathOf(params string[] parts) => Path.Combine([_folder, .. parts]);
}
