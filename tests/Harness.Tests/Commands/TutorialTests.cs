using System.Text.RegularExpressions;

namespace Harness.Tests.Commands;

/// <summary>
/// Follows <c>docs/tutorial.md</c> as a reader would. A block after "save this as" becomes that file, an <c>sh</c> block is run by bash,
/// and every line of a <c>text</c> block must be in what the last command printed.
/// </summary>
[Platform(Exclude = "Win")]
internal sealed partial class TutorialTests
{
    private const string JavaStep = "## 5. ";

    private static readonly string[] Page = File.ReadAllText(Path.Combine(Outside.Repository, "docs", "tutorial.md")).Split(JavaStep);

    private string _folder;

    [OneTimeSetUp]
    public void FollowTheStepsThatNeedNoJava()
    {
        _folder = Directory.CreateTempSubdirectory("metagen tutorial ").FullName;

        // The real script would build the program once more.
        Bash($"""printf '#!/bin/sh\nexec dotnet "%s" "$@"\n' '{ChildProcess.Metagen}' > run.sh && chmod +x run.sh""");
        Follow(Page[0]);
    }

    [OneTimeTearDown]
    public void RemoveFolder() => Directory.Delete(_folder, recursive: true);

    [Test]
    public void TheCampaignHasFiveLevelsAndBringsInOneThreatAtATime()
    {
        string Threats(int number) =>
            string.Concat("bs".Intersect(File.ReadAllText(Path.Combine(_folder, $"campaign/levels/crypt_lvl{number}.txt"))));

        Assert.That(Enumerable.Range(0, 5).Select(Threats), Is.EqualTo(new[] { "", "b", "bs", "bs", "bs" }));
    }

    [Test]
    public void GvgaiWinsAllFive()
    {
        _ = (Outside.GvgaiHome, Outside.GvgaiClasses);

        Assert.That(Regex.Count(Follow(Page[1]), "Player0:1"), Is.EqualTo(5));
    }

    [GeneratedRegex(@"(?:[Ss]ave this as `(?<file>[^`]+)`:\n\n)?```(?<kind>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    /// <summary>Returns what the last command printed.</summary>
    private string Follow(string steps)
    {
        string output = "";
        foreach (Match block in Block().Matches(steps))
        {
            string text = block.Groups["text"].Value;
            if (block.Groups["file"].Success)
            {
                File.WriteAllText(Path.Combine(_folder, block.Groups["file"].Value), text);
            }
            else if (block.Groups["kind"].Value == "sh")
            {
                output = Bash(text);
            }
            else if (block.Groups["kind"].Value == "text")
            {
                Assert.That(text.TrimEnd().Split('\n').Where(line => !output.Contains(line, StringComparison.Ordinal)), Is.Empty, output);
            }
        }

        return output;
    }

    private string Bash(string commands)
    {
        using var shell = new ChildProcess(_folder, "bash", "-ec", commands);
        Reply reply = shell.Finish();
        Assert.That(reply.Status, Is.Zero, $"{commands}{reply.Out}{reply.Error}");
        return reply.Out;
    }
}
