using Harness.Input;
using LevelLab.Pictures;
using SkiaSharp;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Pictures;

internal sealed class PictureTests : CommandTest
{
    private const int Tile = 48;
    private const int Margin = 16;

    [TestCase("butterflies", "lawn=Floor pond=Obstacle flower=Ward butterfly=Goal chrysalis=Spawner wasp=Missile avatar=Avatar wall=Wall")]
    [TestCase("freeway", "verge=Floor road=Floor mailbox=Goal parcel=Item car=Missile courier=Avatar")]
    [TestCase("snowman", "snowball=Pushable snowman=Goal drift=Prop")]
    [TestCase("thinice", "thinice=Terrain water=Hazard")]
    [TestCase("archery", "arrow=Shot boar=Enemy quiver=Item")]
    [TestCase("lighthouse", "trapdoor=Portal lamp=Goal")]
    public void RolesFollowFromTheRules(string name, string roles)
    {
        var game = new Loader(TextWriter.Null).Game(name);
        var theme = new Theme(game);

        Assert.That(roles.Split(' '), Is.SubsetOf(game.Types.Select(type => $"{type.Name}={theme[type].Role}")));
    }

    [Test]
    public void ASpriteNamedAfterAColourHasThatHue()
    {
        var game = Game.Parse(Coins.Replace("coin", "bluecoin").Replace("pit", "pitGreen"), "coins.txt");
        var theme = new Theme(game);

        Assert.That(theme[game.Mapping['c'][0]].Colour.Hue, Is.InRange(190, 250));
        Assert.That(theme[game.Mapping['p'][0]].Colour.Hue, Is.InRange(90, 150));
    }

    [Test]
    public void NoTwoSpritesOfACorpusGameLookAlike()
    {
        string[] files =
            [.. Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai", "gridphysics")).Where(file => !file.Contains("_lvl"))];

        Assert.That(files, Is.Not.Empty);
        foreach (var game in files.Select(file => Game.Read(file)))
        {
            var theme = new Theme(game);
            Assert.That(game.Types.Select(type => (theme[type].Shape, theme[type].Colour)), Is.Unique, game.Name);
        }
    }

    [Test]
    public void RenderDrawsEachTileInItsPlaceAndWritesTheLegend()
    {
        var reply = Run("render", Save("coins.txt", Coins), Save("level.txt", Corridor), "--out", PathOf("new/level.png"));

        using var picture = SKBitmap.Decode(PathOf("new/level.png"));
        Assert.That(reply.Status, Is.Zero);
        Assert.That(Enumerable.Range(0, 4).Select(x => Centre(picture, x, 1)), Is.Unique, "Wall, pit, avatar and coin differ.");
        Assert.That(Centre(picture, 4, 1), Is.EqualTo(Centre(picture, 3, 1)));

        var firstName =
            from x in Enumerable.Range(Margin + 36, 50)
            from y in Enumerable.Range(Margin + (3 * Tile) + 16, 28)
            select picture.GetPixel(x, y);
        Assert.That(firstName.Count(pixel => pixel.IsDark()), Is.GreaterThan(50), "The legend has text.");
    }

    [Test]
    public void TheTypefaceIsThePrograms() =>
        Assert.That((Lettering.Typeface.FamilyName, Lettering.Typeface.ContainsGlyphs("aé…")), Is.EqualTo(("Open Sans", true)));

    [Test]
    public void AStateInMidPlayIsDrawnAsItIsNow()
    {
        var game = Game.Parse(Coins, "coins.txt");
        var state = new Board(game, Level.Parse(Corridor, "level.txt")).Start(1);
        using var before = SKBitmap.Decode(new LevelPicture(game).Png(state));

        state.Step(GameAction.Right);

        using var after = SKBitmap.Decode(new LevelPicture(game).Png(state));
        Assert.That(Centre(after, 3, 1), Is.EqualTo(Centre(before, 2, 1)).And.Not.EqualTo(Centre(after, 2, 1)));
    }

    [Test]
    public void ArtIsUsedWhereItExistsAndAutotilesByNeighbours()
    {
        string game = Save("coins.txt", Coins
            .Replace("coin > Immovable", "coin > Immovable img=set/coin autotiling=True")
            .Replace("pit > Immovable", "pit > Immovable img=set/broken")
            .Replace("MovingAvatar", "MovingAvatar img=../outside"));
        Directory.CreateDirectory(PathOf("art/set"));
        SaveImage("art/set/coin_2.png", SKColors.Lime);
        SaveImage("art/set/coin_1.png", SKColors.Aqua);
        SaveImage("outside.png", SKColors.Red);
        Save("art/set/broken.png", "not an image");

        var reply = Run("render", game, Save("level.txt", Corridor), "--out", PathOf("level.png"), "--sprites", PathOf("art"));

        using var picture = SKBitmap.Decode(PathOf("level.png"));
        Assert.That((Centre(picture, 3, 1), Centre(picture, 4, 1)), Is.EqualTo((SKColors.Lime, SKColors.Aqua)));
        Assert.That(reply.Error, Does.Contain("no readable image for ../outside, set/broken"));
    }

    private static SKColor Centre(SKBitmap picture, int x, int y) =>
        picture.GetPixel(Margin + (x * Tile) + (Tile / 2), Margin + (y * Tile) + (Tile / 2));

    private void SaveImage(string name, SKColor colour)
    {
        using var bitmap = new SKBitmap(8, 8);
        bitmap.Erase(colour);
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        File.WriteAllBytes(PathOf(name), png.ToArray());
    }
}
