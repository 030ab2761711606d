using System.Text.RegularExpressions;
using CsCheck;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Language;

/// <summary>
/// Mutated text is refused with a message, or plays. The cases are the same in every run; <c>CsCheck_Iter</c> scales their number.
/// </summary>
internal sealed partial class MutationTests
{
    private static readonly string[] Values =
    [
        "0", "-1", "1", "2", "0.001", "-0.5", "31", "1e300", "1e999", "2147483647", "-2147483648", "True", "UP", "NIL", "CONT", "wall",
        "avatar", ",", "",
    ];
    private static readonly string[] Marks =
        ["\t", " ", "\n", ">", "=", "#", "//", ",", "\u00a0", "\ud83d", "A", "w", "EOS", "TIME", "LevelDescription\n", .. Outline.Sections];
    private static readonly string[] Classes = [.. SpriteClasses.Names];
    private static readonly string[] Effects = [.. EffectTable.Rows.Keys];

    private static readonly string[] Parameters =
    [
        "stype", "stype1", "stypes", "stypeTo", "stypeCount", "stype_other", "spawnPoint", "estype", "resource", "ammo", "speed",
        "cooldown", "limit", "value", "prob",
        "total", "timer", "repeating", "repeat", "singleton", "orientation", "physicstype", "mass", "gravity", "wMult", "healthPoints",
        "timeToLive",
        "scoreChange", "killSecond", "inBatch", "square_size", "obs", "no_counters", "offset",
    ];

    private static readonly Gen<Edit> Edits =
        Gen.Select(Gen.Int[0, 11], Gen.Int[0, 99_999], Gen.Int[0, 99_999], (kind, place, choice) => new Edit(kind, place, choice));

    [Test]
    public void TheBundledGamesSurviveMutation() => Survive(Path.Combine(Outside.Repository, "games"));

    [Test]
    public void TheCorpusSurvivesMutation() => Survive(Path.Combine(Outside.Shared, "gvgai"));

    private static void Survive(string folder)
    {
        (string Game, string Level)[] originals =
        [
            .. Directory.GetFiles(folder, "*_lvl0.txt", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
                .Select(file => (TextFile.Read(file.Replace("_lvl0", "")), TextFile.Read(file))),
        ];
        var mutants = Gen.Select(
            Gen.Int[0, originals.Length - 1].Select(i => originals[i]), Edits.Array[1, 4], Edits.Array[0, 1], (original, inGame, inLevel) =>
                (Game: inGame.Aggregate(original.Game, Apply), Level: inLevel.Aggregate(original.Level, Apply)));

        var random = new PCG(1, 1);
        int played = 0;
        long count = Check.Iter * 10;
        for (int i = 0; i < count; i++)
        {
            (string game, string level) = mutants.Generate(random, null, out _);
            Task<bool> trial = Task.Run(() => Plays(game, level));
            bool ended = Task.WaitAny([trial], TimeSpan.FromMinutes(1)) == 0;
            Assert.That(trial.IsCompletedSuccessfully, () => $"{(ended ? trial.Exception : "no end")}\n{game}\n{level}");
            played += trial.Result ? 1 : 0;
        }

        Assert.That(played, Is.InRange(count / 5, count - 1), "both playing and refusing are to be tried");
    }

    private static bool Plays(string gameText, string levelText)
    {
        Board board;
        try
        {
            var check = new GameCheck(gameText, "g");
            var level = Level.Parse(levelText, "l");
            bool passes = check.Problems.Concat(check.ProblemsOf(level)).All(problem => problem.Severity == Severity.Warning);
            try
            {
                board = new Board(Game.Parse(gameText, "g"), level, spawnLimit: 500);
            }
            catch (VgdlException refusal) when (passes)
            {
                throw new InvalidOperationException("what passes the check must load", refusal);
            }
        }
        catch (VgdlException)
        {
            return false;
        }

        foreach (string agent in AgentCatalog.Names)
        {
            Referee.Play(
                board,
                seed: 1,
                AgentCatalog.Create(agent, seed: 1, stepsPerTick: 30),
                new PlayOptions { MaxTicks = agent == "random" ? 60 : 3 });
        }

        return true;
    }

    private static string Apply(string text, Edit edit)
    {
        MatchCollection words = Word().Matches(text);
        if (words.Count == 0)
            return text;

        Match word = words[edit.Place % words.Count];
        string other = words[edit.Choice % words.Count].Value;
        int at = edit.Place % text.Length;
        int start = text.LastIndexOf('\n', word.Index) + 1;
        int end = (text + "\n").IndexOf('\n', word.Index);
        string Pick(string[] pool, int divisor = 1) => pool[edit.Choice / divisor % pool.Length];
        string Swap(string[] pool) =>
            words.Where(w => pool.Contains(w.Value)).ToArray() is { Length: > 0 } found
                ? Put(found[edit.Place % found.Length], Pick(pool))
                : text;
        string Put(Match old, string replacement) => text.Remove(old.Index, old.Length).Insert(old.Index, replacement);
        return edit.Kind switch
        {
            0 => text.Remove(at, Math.Min(1 + (edit.Choice % 4), text.Length - at)),
            1 => text.Insert(at, Pick(Marks)),
            2 => text.Insert(start, Pick(Marks[..2])),
            3 => text.Remove(start, end - start),
            4 => text.Insert(text.LastIndexOf('\n', at) + 1, text[start..end] + "\n"),
            5 => Put(word, other),
            6 => Put(word, Pick(Values)),
            7 => Swap(Classes),
            8 => Swap(Effects),
            9 => text.Insert(end, $" {Pick(Parameters, divisor: 7)}={other}"),
            _ => text.Insert(end, $" {Pick(Parameters)}={Pick(Values, divisor: Parameters.Length)}"),
        };
    }

    [GeneratedRegex(@"[^\s=,]+")]
    private static partial Regex Word();

    private sealed record Edit(int Kind, int Place, int Choice);
}
