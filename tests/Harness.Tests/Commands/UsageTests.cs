using Harness.Commands;
using MetaGenerator.Search;
using VgdlEngine.Agents;

namespace Harness.Tests.Commands;

internal sealed class UsageTests : CommandTest
{
    private static IEnumerable<string> CommandNames => CommandRunner.Commands.Select(command => command.Name);

    [TestCase("frobnicate", "unknown command 'frobnicate'")]
    [TestCase("frobnicate --help", "unknown command 'frobnicate'")]
    [TestCase("generate", "GAME is missing")]
    [TestCase("generate nosuchgame", "neither a file nor a bundled game")]
    [TestCase("generate snowman extra", "'extra' is one argument too many")]
    [TestCase("generate snowman --bugdet 5s", "no option 'bugdet'")]
    [TestCase("generate snowman --budget", "--budget needs a duration")]
    [TestCase("generate snowman --budget=", "--budget needs a duration")]
    [TestCase("generate snowman --budget --json", "--budget needs a duration")]
    [TestCase("generate snowman --budget soon", "--budget needs a duration")]
    [TestCase("generate snowman --budget 0s", "--budget needs a duration")]
    [TestCase("generate snowman --budget -5s", "--budget needs a duration")]
    [TestCase("generate snowman --budget 99999999999999999999h", "--budget needs a duration")]
    [TestCase("generate snowman --budget 5s --evaluations 5", "not both")]
    [TestCase("generate snowman --evaluations 0", "at least 1")]
    [TestCase("generate snowman --threads 0", "threads")]
    [TestCase("generate snowman --threads two", "--threads needs a whole number")]
    [TestCase("generate snowman --count 0", "number of levels")]
    [TestCase("generate snowman --seed 4294967296", "--seed needs a whole number")]
    [TestCase("generate snowman --seed 1 --seed 2", "--seed is given more than once")]
    [TestCase("generate snowman --generator best", "unknown generator 'best'; choose from meta")]
    [TestCase("generate snowman --exploration 1,4", "--exploration needs a number")]
    [TestCase("generate snowman --mutation-rate NaN", "--mutation-rate needs a number")]
    [TestCase("generate snowman --weights 1,2,3", "seven numbers")]
    [TestCase("generate snowman --weights 1,1,1,1,1,1,x", "seven numbers")]
    [TestCase("generate snowman --weights 0,0,0,0,0,0,0", "weight")]
    [TestCase("evaluate snowman", "LEVEL is missing")]
    [TestCase("evaluate snowman snowman_lvl0 --repeats 0", "repeats")]
    [TestCase("evaluate snowman snowman_lvl0 --plays -1", "plays")]
    [TestCase("evaluate snowman snowman_lvl0 nosuchlevel.txt", "nosuchlevel.txt")]
    [TestCase("play snowman snowman_lvl0 --agent oracle", "unknown agent 'oracle'")]
    [TestCase("play snowman snowman_lvl0 --agent-steps 0", "--agent-steps must be at least 1")]
    [TestCase("play snowman ", "an argument is empty")]
    [TestCase("replay snowman snowman_lvl0", "SOLUTION is missing")]
    [TestCase("replay snowman snowman_lvl0 nosuchlog.txt", "nosuchlog.txt")]
    [TestCase("replay snowman snowman_lvl0 log.txt --states", "go with --episodes")]
    [TestCase("replay --episodes e.jsonl", "needs --games")]
    [TestCase("replay --episodes e.jsonl --games nosuchfolder", "nosuchfolder: no such folder")]
    [TestCase("replay --episodes e.jsonl --games .", "e.jsonl: no such file")]
    [TestCase("render snowman snowman_lvl0", "--out is missing")]
    [TestCase("render snowman snowman_lvl0 --out level.txt", "must name a .png file")]
    [TestCase("render snowman snowman_lvl0 --out a.png --sprites nosuchfolder", "nosuchfolder: no such folder")]
    [TestCase("bench", "GAME is missing")]
    [TestCase("bench snowman --seconds 0", "--seconds needs a duration")]
    public void BadUsageGetsOneMessage(string commandLine, string cause) => AssertRefused(Run(commandLine.Split(' ')), cause);

    [Test]
    public void AGameWithoutAnAvatarIsRefusedBeforeAFolderIsMade()
    {
        string game = Save("coins.txt", Coins.Replace("MovingAvatar", "Immovable"));

        AssertRefused(Run("generate", game, "--out", PathOf("run")), $"{game}:5: error: no character of the LevelMapping places an avatar");
        Assert.That(PathOf("run"), Does.Not.Exist);
    }

    [Test]
    public void AMistakeThatGvgaiPlaysThroughIsAWarningOnStandardError()
    {
        var reply = Run(
            "play", Save("coins.txt", Coins.Replace("stepBack", "stepBak")), Save("level.txt", Corridor), "--agent", "random", "--json");

        Assert.That(reply.Error, Does.Contain("coins.txt:10: warning:").And.Contain("stepBak"));
        Assert.That((reply.Status, reply.JsonLines.Length), Is.EqualTo((0, 1)));
    }

    [Test]
    public void AFolderIsNotAGame() => AssertRefused(Run("play", Scratch, "snowman_lvl0"), Scratch);

    [TestCase("play")]
    [TestCase("evaluate")]
    public void ALevelNeedsAnAvatar(string command) =>
        AssertRefused(Run(command, Save("coins.txt", Coins), Save("empty.txt", "www\nwcw\nwww\n")), "avatar");

    [TestCaseSource(nameof(CommandNames))]
    public void EveryCommandHasHelpAndDocumentsItsOptions(string name)
    {
        var help = Run(name, "--help");
        string manual = File.ReadAllText(Path.Combine(Outside.Repository, "docs", "commands.md"));

        Assert.That((help.Status, help.Error), Is.EqualTo((0, "")));
        Assert.That(help.Out, Does.Contain($"Usage: metagen {name} ").And.EqualTo(Run("help", name).Out));
        Assert.That(Run("--help").Out, Does.Contain($"  {name} "));
        foreach (var (option, _) in CommandRunner.Commands.Single(command => command.Name == name).Options)
        {
            Assert.That(help.Out, Does.Contain("--" + option.LongName));
            Assert.That(manual, Does.Contain("--" + option.LongName));
        }
    }

    [Test]
    public void TheHelpNamesEveryGeneratorAndAgent()
    {
        Assert.That(LevelSearch.GeneratorNames, Is.SubsetOf(WordsOf("generate", "--generator")));
        Assert.That(AgentCatalog.Names, Is.SubsetOf(WordsOf("play", "--agent ")));

        static string[] WordsOf(string command, string option) =>
            Run(command, "--help").Out.Split('\n').Single(line => line.Contains(option)).Split(' ', ',', '.');
    }

    [Test]
    public void PrintsItsVersion() => Assert.That(Run("--version").Out, Does.Match(@"^\d+\.\d+\.\d+\n$"));
}
