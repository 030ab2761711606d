using System.Text.RegularExpressions;
using VgdlEngine.Rules;

namespace VgdlEngine.Tests.Simulation;

/// <summary>Holds <c>docs/vgdl.md</c> to the engine's tables.</summary>
internal sealed partial class ReferencePageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Outside.Repository, "docs", "vgdl.md")).ReplaceLineEndings("\n");

    [Test]
    public void ListsEveryClassWithItsParameters() =>
        Assert.That(Entries("Sprite classes").Concat(Entries("Avatars")), Is.EquivalentTo(Entries(Tables.Classes)));

    [Test]
    public void ListsEveryEffectWithItsParameters() => Assert.That(Entries("Effects"), Is.EquivalentTo(Entries(Tables.EveryEffect)));

    [Test]
    public void ListsEveryTerminationWithItsParameters() =>
        Assert.That(Entries("Terminations"), Is.EquivalentTo(Entries(Tables.Terminations)));

    [Test]
    public void ListsTheSharedParameters()
    {
        static IEnumerable<string> Listed(string owner) => Rows($"Parameters of every {owner}").SelectMany(row => Names(row[0]));

        Assert.That(Listed("sprite"), Is.EquivalentTo(Tables.OfEverySprite));
        Assert.That(Listed("effect"), Is.EquivalentTo(Tables.OfEveryEffect));
        Assert.That(Listed("termination"), Is.EquivalentTo(Tables.OfEveryTermination));
    }

    [Test]
    public void ItsExampleHasNoWarnings() => Assert.That(Game.Parse(Page.Split("```")[1], "example.txt", strict: true).Warnings, Is.Empty);

    private static IEnumerable<string[]> Rows(string heading) =>
        Page.Split("\n## ").Single(section => section.StartsWith(heading + "\n", StringComparison.Ordinal))
            .Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal)).Select(line => line.Split('|')[1..^1]);

    private static IEnumerable<string> Entries(string heading) =>
        Rows(heading).Select(row => Entry(Names(row[0]).Single(), Names(row[^2])));

    private static IEnumerable<string> Entries(Dictionary<string, string[]> table) => table.Select(entry => Entry(entry.Key, entry.Value));

    private static string Entry(string name, IEnumerable<string> parameters) =>
        $"{name}: {string.Join(' ', parameters.Order(StringComparer.Ordinal))}";

    private static IEnumerable<string> Names(string cell) => Quoted().Matches(cell).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"`(\w+)[^`]*`")]
    private static partial Regex Quoted();
}
