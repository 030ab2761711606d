using System.Globalization;
using MetaGenerator.Generators;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests.Generators;

/// <summary>The expected means are those of 4,000 levels from each of GVGAI's own sample generators.</summary>
internal sealed class BaselineTests
{
    [TestCase("butterflies", 5.20, "cocoon=1.13 butterfly=1.14 wall=17.94")]
    [TestCase("thesnowman", 15.27, "base=3.09 head=3.07 lock=3.08 wall=60.16")]
    [TestCase("zelda", 10.80, "key=1.98 goal=2.00 monsterQuick=1.98 wall=41.20")]
    [TestCase("aliens", 10.80, "base=2.44 portalSlow=2.44 wall=2.37")]
    [TestCase("boulderdash", 10.80, "diamond=1.87 exitdoor=1.83 wall=41.05")]
    public void RandomLevelsAreLikeTheSamples(string game, double side, string counts) =>
        AssertMeans(game, palette => new RandomGenerator(palette), side, counts);

    [TestCase("butterflies", 7.20, "butterfly=2.87 cocoon=1.00 wall=28.21")]
    [TestCase("freeway", 16.09, "fastLtruck=3.84 slowRtruck=3.84 input=3.79 tree=34.51 wall=35.63")]
    [TestCase("thesnowman", 16.95, "base=4.19 head=4.20 key=4.19 lock=5.40 wall=70.16")]
    [TestCase("zelda", 12.78, "goal=1.07 key=1.00 monsterQuick=1.59 monsterSlow=1.60 wall=50.77")]
    [TestCase("aliens", 10.75, "base=5.78 portalFast=1.47 portalSlow=1.46 wall=0")]
    [TestCase("sokoban", 7.19, "box=1.00 hole=2.11 wall=28.47")]
    [TestCase("boulderdash", 12.72, "boulder=1.60 crab=1.59 diamond=1.63 dirt=1.07 exitdoor=1.30 wall=50.57")]
    public void ConstructiveLevelsAreLikeTheSamples(string game, double side, string counts) =>
        AssertMeans(game, palette => new ConstructiveGenerator(palette), side, counts);

    [Test]
    public void ARandomLevelHasOneAvatarAndEveryOtherCharacter()
    {
        Level[] levels = Levels(new RandomGenerator(new Palette(TinyGames.Maze())), 100);
        Assert.That(levels.Select(level => level.CountOf('A')), Is.All.EqualTo(1));
        Assert.That(levels.SelectMany(level => "cxg.".Select(level.CountOf)), Is.All.Positive);
    }

    [Test]
    public void WallsCutNothingOff()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            var canvas = new Canvas(10, 9);
            canvas.Frame('w');
            new WallBuilder(canvas, 'w', new Random(seed)).Build(30);
            HashSet<(int X, int Y)> open = [.. canvas.ToLevel('.').Find('.')];
            Assert.That(open, Has.Count.LessThan(56));

            void Flood(int x, int y)
            {
                if (open.Remove((x, y)))
                {
                    Array.ForEach([(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)], next => Flood(next.Item1, next.Item2));
                }
            }

            Flood(open.First().X, open.First().Y);
            Assert.That(open, Is.Empty);
        }
    }

    [Test]
    public void ASidewaysAvatarStartsAtTheTopOrTheBottom()
    {
        Level[] levels = Levels(new ConstructiveGenerator(new Palette(Game.Read(Outside.GridFile("aliens")))), 50);
        Assert.That(
            levels.Select(level => level.Find('A').Single().Y / (level.Height - 1.0)).Distinct(), Is.EquivalentTo(new[] { 0.0, 1.0 }));
    }

    private static Level[] Levels(ILevelGenerator generator, int count) => [.. Enumerable.Range(0, count).Select(generator.Generate)];

    private static void AssertMeans(string name, Func<Palette, ILevelGenerator> create, double side, string counts)
    {
        Game game = Game.Read(Outside.GridFile(name));
        Level[] levels = Levels(create(new Palette(game)), 2000);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(levels.Average(level => (level.Width + level.Height) / 2.0), Is.EqualTo(side).Within(2).Percent, "side");
            foreach (string[] pair in counts.Split(' ').Select(entry => entry.Split('=')))
            {
                char[] symbols = [.. game.Mapping.Keys.Where(symbol => game.Mapping[symbol].Any(type => type.Name == pair[0]))];
                double expected = double.Parse(pair[1], CultureInfo.InvariantCulture);
                Assert.That(levels.Average(level => symbols.Sum(level.CountOf)), Is.EqualTo(expected).Within(8).Percent, pair[0]);
            }
        }
    }
}
