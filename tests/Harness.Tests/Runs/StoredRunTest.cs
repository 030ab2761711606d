using Newtonsoft.Json.Linq;

namespace Harness.Tests.Runs;

/// <summary>For tests that stop searches and look at what they have stored.</summary>
internal abstract class StoredRunTest : CommandTest
{
    /// <summary>Options that make a play-test cheap.</summary>
    protected static readonly string[] Quick = ["--seed", "1", "--plays", "1", "--agent-steps", "10", "--danger-rollouts", "0", "--retests", "1"];

    protected string Game { get; private set; }

    [SetUp]
    public void SaveGame() => Game = Save("coins.txt", Coins);

    protected string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>The lines of a run's log that are complete.</summary>
    protected string[] Lines(string run) =>
        File.Exists(PathOf($"{run}/evaluations.jsonl")) ? Read($"{run}/evaluations.jsonl").Split('\n')[..^1] : [];

    protected void AwaitLines(string run, int count) => Assert.That(() => Lines(run).Length >= count, Is.True.After(60_000, 5));

    protected void Edit(string name, Action<JObject> change)
    {
        var document = JObject.Parse(Read(name));
        change(document);
        Save(name, document.ToString());
    }

    /// <summary>Every file below a folder, with its content.</summary>
    protected Dictionary<string, string> Snapshot(string folder) =>
        Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories).ToDictionary(file => file, File.ReadAllText);

    protected void AssertSolutionWins(string run)
    {
        var reply = Run("replay", Game, PathOf($"{run}/level.txt"), PathOf($"{run}/solution.txt"), "--json");
        Assert.That((reply.Status, reply.Error), Is.EqualTo((0, "")));
        Assert.That((string)reply.Json["outcome"], Is.EqualTo("win"));
    }

    protected void AssertEachIndexOnce(string run, int count) =>
        Assert.That(Lines(run).Select(line => (int)JObject.Parse(line)["index"]).Order(), Is.EqualTo(Enumerable.Range(0, count)));
}
