using System.Text;
using LevelLab.Runs;
using LevelLab.Text;

namespace LevelLab.Experiments;

/// <summary>The run whose final level was shown.</summary>
internal sealed record Entrant(string Generator, int Repeat);

/// <summary>A line of <c>votes.jsonl</c>. Add fields; never rename or remove one, or change its meaning.</summary>
internal sealed record Vote(DateTime Time, string Game, Entrant First, Entrant Second, string Choice, string? Voter)
{
    public static IReadOnlyList<string> Choices { get; } = ["first", "second", "both", "neither"];
}

internal static class VoteLog
{
    public const string FileName = "votes.jsonl";

    private static readonly Lock Writing = new();

    /// <summary>A line that a crash has torn is ended first, so that it spoils no other.</summary>
    public static void Append(string folder, Vote vote)
    {
        lock (Writing)
        {
            using var file =
                new FileStream(Path.Combine(folder, FileName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
            file.Position = Math.Max(0, file.Length - 1);
            string start = file.ReadByte() is '\n' or -1 ? "" : "\n";
            file.Write(Encoding.UTF8.GetBytes($"{start}{Json.Line(vote)}\n"));
            file.Flush(flushToDisk: true);
        }
    }

    /// <summary>The votes, and the numbers of the lines that are none.</summary>
    public static (List<Vote> Votes, List<int> Damaged) Read(string folder)
    {
        List<Vote> votes = [];
        List<int> damaged = [];
        string path = Path.Combine(folder, FileName);
        foreach ((int index, string line) in (File.Exists(path) ? File.ReadLines(path) : [])
            .Index()
            .Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            try
            {
                votes.Add(
                    StoredJson.Parse<Vote>(line) is var vote && Vote.Choices.Contains(vote.Choice) ? vote : throw new FormatException());
            }
            catch (Exception problem) when (StoredJson.IsDamage(problem))
            {
                damaged.Add(index + 1);
            }
        }

        return (votes, damaged);
    }
}
