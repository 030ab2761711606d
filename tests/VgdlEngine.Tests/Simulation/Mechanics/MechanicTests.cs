namespace VgdlEngine.Tests.Simulation.Mechanics;

/// <summary>
/// The tiny games against their recordings. A game proves a word of the language only if it no longer matches its recording
/// when that word is taken out or exchanged.
/// </summary>
internal sealed class MechanicTests
{
    private static readonly TinyGame[] Games = [.. TinyGame.All];

    /// <summary>Names that the framework cannot tell apart in play.</summary>
    private static readonly string[][] Twins = [["Immovable", "Door"], ["Passive", "SpriteProducer"], ["Missile", "ErraticMissile"]];

    /// <summary>Parameters that are accepted and change nothing in a play.</summary>
    private static readonly string[] Idle =
    [
        "is_npc", "portal", "is_from_avatar", "is_avatar", "is_stochastic", "invisible", "shrinkfactor", "color", "autotiling",
        "draw_arrow",
        "randomtiling", "frameRate", "img", "orientedImg", "name", "ResourcePack limit", "PathChaser fleeing", "PathChaser maxDistance",
        "WalkerJumper airsteering",
        .. from chaser in new[] { "AlternateChaser", "RandomAltChaser", "PathAltChaser", "RandomPathAltChaser" }
           from name in new[] { "cons", "stype2", "fleeing" }
           select $"{chaser} {name}",
    ];

    private static IEnumerable<string> Titles => Games.Select(game => game.Title);

    [TestCaseSource(nameof(Titles))]
    public void PlaysAsInJava(string title)
    {
        TinyGame game = Games.Single(game => game.Title == title);

        Assert.That(game.Java.Thrown.Length > 0, Is.EqualTo(title.StartsWith("Java throws", StringComparison.Ordinal)), game.Java.Thrown);
        Assert.That(game.Play.Against(game.Java), Is.Null, $"Java ends with {game.Java.Last}");
    }

    [Test]
    public void EveryClassEffectAndTerminationIsToldFromEveryOther()
    {
        IEnumerable<string> confused =
            from table in new[] { Tables.Classes, Tables.Effects, Tables.Terminations }
            from name in table.Keys
            let uses = Uses(name)
            from other in table.Keys
            where other != name && !Twins.Any(twins => twins.Contains(name) && twins.Contains(other))
            where !uses.Any(use => Matters(use, words => words.Select(word => word == name ? other : word)))
            select $"{name} from {other}";

        Assert.That(string.Join(", ", confused), Is.Empty);
    }

    [Test]
    public void EveryEffectAndTerminationDoesSomething() =>
        Assert.That(
            Tables.Effects.Keys.Concat(Tables.Terminations.Keys).Where(name => !Uses(name).Any(use => Matters(use, _ => []))), Is.Empty);

    [Test]
    public void EveryParameterDoesSomething()
    {
        static bool Proven(IEnumerable<string> owners, string name) => owners.SelectMany(Uses)
            .Any(use => Matters(use, words => words.Where(word => !word.StartsWith(name + "=", StringComparison.Ordinal))));

        string[] unproven =
        [
            .. from entry in Tables.All from name in entry.Value where !Proven([entry.Key], name) select $"{entry.Key} {name}",
            .. Tables.OfEverySprite.Where(name => !Proven(Tables.Classes.Keys, name)),
            .. Tables.OfEveryEffect.Where(name => !Proven(Tables.Effects.Keys, name)),
            .. Tables.OfEveryTermination.Where(name => !Proven(Tables.Terminations.Keys, name)),
        ];

        Assert.That(unproven, Is.EquivalentTo(Idle), string.Join(", ", unproven.Except(Idle)));
    }

    /// <summary>The lines that have a word, in the games that Java plays to the end.</summary>
    private static (TinyGame Game, int Line)[] Uses(string word) =>
    [
        .. from game in Games
           where game.Value("throws").Length == 0
           from line in game.Lines.Index()
           where line.Item.Key is "sprite" or "rule" or "end" && line.Item.Text.Split(' ').Contains(word)
           select (game, line.Index),
    ];

    private static bool Matters((TinyGame Game, int Line) use, Func<string[], IEnumerable<string>> change)
    {
        string before = use.Game.Lines[use.Line].Text;
        string after = string.Join(' ', change(before.Split(' ')));
        return after != before && use.Game.With(use.Line, after).Play.Against(use.Game.Java) is not null;
    }
}
