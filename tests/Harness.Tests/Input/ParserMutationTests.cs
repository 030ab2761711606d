using CsCheck;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Dialects;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace Harness.Tests.Input;

/// <summary>
/// A mutated file gives a result or a message with a line, and never a crash or a hang.
/// The cases are the same in every run; <c>CsCheck_Iter</c> scales their number.
/// </summary>
internal sealed class ParserMutationTests
{
    private const string Foreign = """
        BasicGame block_size=10
            InteractionSet
                avatar wall ghost> stepBack // stops
                gem avatar > collectResource
                gem avatar > killSprite scoreChange = 1
                gem avatar > changeScore value=2
                cat wall > turn
                cat gem > spawnIfHasMore stype=gem resource=null limit=0
                avatar cat > killIfHasLess resource=gem limit=-1
                avatar cat > SpendResource target=gem
                EOS EOS > nothing
            SpriteSet
                thing > VGDLSprite autotiling=True
                    gem > ResourcePack shrinkfactor=0.5
                    well > SpawnPoint stype=gem spawnCooldown=3
                foe > AStarChaser stype=avatar physicstype=GravityPhysics
                    cat >
                foe > Chaser stype=avatar
                    dog >
            LevelMapping
                g > gem
            TerminationSet
                MultiSpriteCounter stype0=gem stype1=ghost bonus=3
        """;

    private static readonly string[] Marks =
    [
        "\n", "\t", " ", ">", "=", "#", "//", ":", "+", "$1", "(", "\\", "\"\"\"", "'''", "```", "\n```\n", "\n~~~\n", "\r", "\u00a0",
        "\ud83d", "-", "99999999999", "1e999",
        "x", "BasicGame", "SpriteSet", "\nLevelDescription\n", "\nLevelMapping\n", "nothing", "ACTION_UP", "game", "line 77",
    ];

    [Test]
    public void Levels() =>
        Survive(
            text => Level.Parse(text, "f"),
            "wwww\nwAgw\nwwww\n",
            "LevelMapping\n  g > gem floor\nLevelDescription\nwAg\n",
            "A level:\n```\nwAg\n```\n");

    [Test]
    public void ActionLogs() =>
        Survive(text => ActionLog.Parse(text, "f").ToString(), "7 1 2.0 1\nACTION_UP\nACTION_NIL\n", "7\nACTION_USE\n");

    [Test]
    public void Masks() => Survive(text => TileMask.Parse(text, "f").IsPinned(0, 0), "xx..\nx...\n", "```\nX.\n.x\n```\n");

    [Test]
    public void Conversions() =>
        Survive(
            Convert,
            Foreign,
            $"```vgdl\n{Foreign}\n```\n```\nwA\nwg\n```",
            $"a = '''\n{Foreign}'''\ngame = a + \"\"\"\n\"\"\"\nlevel = '''\nwA\nwg'''");

    private static object Convert(string text)
    {
        var conversion = Conversion.Of(text, "f");
        int lines = text.ReplaceLineEndings("\n").Split('\n').Length;
        bool passes = new GameCheck(conversion.Text, "f").Problems.All(problem => problem.Severity == Severity.Warning);
        return !conversion.Changes.Select(change => change.Line)
            .Concat(conversion.Problems.Select(problem => problem.Line))
            .All(line => line >= 1 && line <= lines)
            ? throw new InvalidOperationException("a line is not one of the input's")
            : passes == conversion.Problems.All(problem => problem.Severity == Severity.Warning) ? conversion
            : throw new InvalidOperationException("the check disagrees");
    }

    private static void Survive(Func<string, object> read, params string[] originals)
    {
        var edits = Gen.Select(Gen.Int[0, 3], Gen.Int[0, 9_999], Gen.Int[0, 9_999]);
        var mutants = Gen.Select(
            Gen.Int[0, originals.Length - 1].Select(index => originals[index]),
            edits.Array[1, 4],
            (text, changes) => changes.Aggregate(text, Apply));
        var random = new PCG(1, 1);
        List<bool> results = [];
        while (results.Count < Check.Iter * 20)
        {
            string text = mutants.Generate(random, null, out _);
            var trial = Task.Run(() => IsRead(read, text));
            bool ended = Task.WaitAny([trial], TimeSpan.FromMinutes(1)) == 0;
            Assert.That(trial.IsCompletedSuccessfully, () => $"{(ended ? trial.Exception : "no end")}\n{text}");
            results.Add(trial.Result);
        }

        Assert.That(results.Distinct().Count(), Is.EqualTo(2), "both reading and refusing are to be tried");
    }

    private static bool IsRead(Func<string, object> read, string text)
    {
        try
        {
            return read(text) is not null;
        }
        catch (VgdlException refusal) when (refusal.Diagnostics.All(problem => problem is { File: "f", Line: > 0, Message.Length: > 0 }))
        {
            return false;
        }
    }

    private static string Apply(string text, (int Kind, int Place, int Choice) edit)
    {
        int at = edit.Place % (text.Length + 1);
        int from = edit.Choice % (text.Length + 1);
        return edit.Kind switch
        {
            0 => text.Remove(at, Math.Min(1 + (edit.Choice % 12), text.Length - at)),
            1 => text.Insert(at, text.Substring(from, Math.Min(30, text.Length - from))),
            _ => text.Insert(at, Marks[edit.Choice % Marks.Length]),
        };
    }
}
