using CsCheck;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Agents;

internal sealed class ActionLogTests
{
    [Test]
    public void WritesTheHeaderAndOneActionALine()
    {
        GameAction[] actions = [GameAction.Up, GameAction.Left, GameAction.Down, GameAction.Right, GameAction.Use, GameAction.Nil];

        string text = ActionLog.From(new Playthrough(-7, actions, Outcome.Win, 12)).ToString();

        Assert.That(text, Is.EqualTo("-7 1 12 5\nACTION_UP\nACTION_LEFT\nACTION_DOWN\nACTION_RIGHT\nACTION_USE\nACTION_NIL\n"));
    }

    [TestCase(Outcome.Win, 0, "3 1 1 0")]
    [TestCase(Outcome.Win, -4, "3 1 1 0")]
    [TestCase(Outcome.Loss, -4, "3 0 -4 0")]
    [TestCase(Outcome.Loss, 0, "3 0 0 0")]
    public void AWinScoresAtLeastOne(Outcome outcome, long score, string header) =>
        Assert.That(ActionLog.From(new Playthrough(3, [GameAction.Up], outcome, score)).ToString(), Does.StartWith(header + "\n"));

    [TestCase("5 1 1.2E7 1\nACTION_USE\nACTION_LEFT\n")]
    [TestCase("5 1 12000000.0 1\r\nACTION_USE\r\nACTION_LEFT")]
    [TestCase("\n 5\t1  12000000 1 \r\raction_use \rAction_Left\r\r")]
    public void ReadsJavasNumbersAndUntidyFiles(string text)
    {
        var log = ActionLog.Parse(text, "log.txt");

        Assert.That((log.Seed, log.Won, log.Score, log.LastTick), Is.EqualTo((5, true, 12e6, 1)));
        Assert.That(log.Actions, Is.EqualTo(new[] { GameAction.Use, GameAction.Left }));
    }

    [TestCase("", 1, "four numbers")]
    [TestCase("ACTION_UP\n", 1, "four numbers")]
    [TestCase("\n1 2 0 0\n", 2, "four numbers")]
    [TestCase("1 1 NaN 0\n", 1, "four numbers")]
    [TestCase("4294967296 1 0 0\n", 1, "four numbers")]
    [TestCase("1 1 0 1\nACTION_UP\n\nACTION_JUMP\n", 4, "'ACTION_JUMP'")]
    public void NamesTheLineThatIsWrong(string text, int line, string cause)
    {
        var problem = Assert.Throws<VgdlException>(() => ActionLog.Parse(text, "log.txt"));

        Assert.That(problem.Message, Does.StartWith($"log.txt:{line}: error: ").And.Contain(cause));
    }

    [Test]
    public void ReadsWhatItWrote() =>
        Gen.Select(Gen.Int, Gen.Enum<GameAction>().Array, Gen.Enum<Outcome>(), Gen.Int).Sample(
            (seed, actions, outcome, score) =>
            {
                var written = ActionLog.From(new Playthrough(seed, actions, outcome, score));
                var read = ActionLog.Parse(written.ToString(), "log.txt");
                return read.Actions.SequenceEqual(actions) && read with { Actions = written.Actions } == written;
            },
            seed: "0000000000a1",
            threads: 1);
}
