using MetaGenerator.Criticism;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Generators;

internal sealed class AnyGameTests
{
    [Test]
    public void EveryGeneratorCopesWithEveryGameOfTheCorpus()
    {
        string[] firstLevels = Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories);
        Assert.That(firstLevels, Is.Not.Empty);
        using (Assert.EnterMultipleScope())
        {
            foreach (string level in firstLevels)
            {
                AssertPlayableLevels(Game.Read(level.Replace("_lvl0", "", StringComparison.Ordinal)));
            }
        }
    }

    [Test]
    public void AGameNeedsNoWallFloorOrPiece()
    {
        Game game = Tiny("avatar > MovingAvatar", "A > avatar", "avatar EOS > stepBack");
        var palette = new Palette(game);
        Assert.That((palette.Ground, palette.Wall), Is.EqualTo((' ', (char?)null)));
        AssertPlayableLevels(game);
    }

    [Test]
    public void AnAbstractAvatarIsPlacedByItsChildren()
    {
        Game game =
            Tiny("avatar >|    fast > MovingAvatar|    slow > MovingAvatar speed=0.5", "f > fast|s > slow", "avatar wall > stepBack");
        var palette = new Palette(game);
        Assert.That(palette.Avatars, Is.EqualTo("fs".ToCharArray()));
        Assert.That(palette.Pieces, Is.EqualTo("w".ToCharArray()));
        AssertPlayableLevels(game);
    }

    [Test]
    public void TheImplicitAvatarYieldsToTheOneInTheRules() =>
        Assert.That(
            new Palette(Tiny("ship > FlakAvatar stype=shot|shot > Missile", "s > ship", "ship wall > stepBack")).Avatars,
            Is.EqualTo("s".ToCharArray()));

    [Test]
    public void OpenSpaceIsTheHarmlessFloorUnderMostSprites()
    {
        Game game = Tiny(
            "lava > Immovable|rug > Immovable|sand > Immovable|avatar > MovingAvatar",
            ". > lava|+ > rug|_ > sand|A > sand avatar",
            "avatar lava > killSprite");
        Assert.That(new Palette(game).Empty, Is.EqualTo('_'));
    }

    [Test]
    public void AFloorThatTakesPartInPlayIsGroundButNotEmptyAndAnOrnamentIsNeither()
    {
        var palette = new Palette(
            Tiny(
                "snow > Immovable|statue > Immovable|avatar > MovingAvatar",
                "s > snow|+ > statue|A > snow avatar",
                "snow avatar > killSprite"));
        Assert.That((palette.Ground, palette.Empty), Is.EqualTo(('s', ' ')));
    }

    [Test]
    public void GroundHasAllTheLayersUnderTheAvatar()
    {
        Game game = Tiny(
            "pit > Immovable|ice > Immovable|avatar > MovingAvatar",
            "p > pit|i > pit ice|A > pit ice avatar",
            "ice avatar > killSprite|avatar pit > killSprite");
        Assert.That(new Palette(game).Ground, Is.EqualTo('i'));
    }

    [Test]
    public void AWallThatCanBeDugStillMakesAFrame()
    {
        var palette = new Palette(Tiny("avatar > MovingAvatar", "A > avatar", "wall avatar > killSprite"));
        Assert.That((palette.Solid, palette.Wall), Is.EqualTo(((char?)null, (char?)'w')));
    }

    [Test]
    public void ALevelGrowsToHoldMoreCharactersThanSprites() =>
        AssertPlayableLevels(
            Tiny("avatar > MovingAvatar", string.Join('|', "abcdefghijk".Select(symbol => $"{symbol} > wall")), "avatar wall > stepBack"));

    [Test]
    public void AGameWhoseAvatarCannotBePlacedIsRefused() => Assert.That(
        () => new Palette(Tiny("rock > Immovable|avatar > MovingAvatar", "A > rock", "avatar rock > stepBack")),
        Throws.TypeOf<VgdlException>().With.Message.Contains("avatar"));

    private static Game Tiny(string sprites, string mapping, string rules)
    {
        static string Section(string name, string lines) =>
            $"    {name}\n" + string.Concat(lines.Split('|').Select(line => $"        {line}\n"));

        return TinyGames.Parse(
            "BasicGame\n" + Section("SpriteSet", sprites) + Section("LevelMapping", mapping) + Section("InteractionSet", rules)
                + Section("TerminationSet", "Timeout limit=10 win=True"));
    }

    private static void AssertPlayableLevels(Game game)
    {
        var palette = new Palette(game);
        foreach (ILevelGenerator generator in new ILevelGenerator[]
        {
            new RandomGenerator(palette),
            new ConstructiveGenerator(palette),
            new PwgFamily(palette),
            new AnyBlueprint(new GameProfile(palette)),
        })
        {
            for (int seed = 0; seed < 10; seed++)
            {
                Level level = generator.Generate(seed);
                string label = $"{game.Name}, {generator.GetType().Name}:\n{level}";
                Assert.That(new Board(game, level).Start(0).Sprites().Count(sprite => sprite.Type.IsAvatar), Is.EqualTo(1), label);
                Assert.That(level.Rows.SelectMany(row => row).Except([' ', .. game.Mapping.Keys]), Is.Empty, label);
                Assert.That(Level.Parse(level.ToString(), "saved.txt").Rows, Is.EqualTo(level.Rows), label);
                Assert.That(generator.Generate(seed).Rows, Is.EqualTo(level.Rows), label);
            }
        }
    }

    /// <summary>Every third level has one of the smallest, the flattest or the narrowest sizes that can be asked for.</summary>
    private sealed class AnyBlueprint(GameProfile profile) : ILevelGenerator
    {
        public Level Generate(int seed)
        {
            var family = new BlueprintFamily(profile, (seed % 9) switch { 0 => (5, 5), 3 => (40, 5), 6 => (6, 30), _ => null });
            var random = new Random(seed);
            Blueprint drawn = family.Draw(random, random.NextDouble(), _ => true, anyStyle: seed % 2 == 1);
            Level built = Builder.Build(profile, family.Nudge(drawn, _ => true, random));
            return new Editor(profile, built, new Critique(), random).Vary() ?? built;
        }
    }
}
