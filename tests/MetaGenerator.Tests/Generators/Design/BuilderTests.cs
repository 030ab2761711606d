using LevelDesign.Metrics;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Tests.Generators.Design;

internal sealed class BuilderTests
{
    private static readonly Brief Castle = DesignGames.Castle.Brief();

    [Test]
    public void EveryStyleIsConnectedAndKeepsItsSymmetry([Range(0, 6)] int style, [Range(0, 3)] int symmetry)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Blueprint blueprint = Bare(11 + seed, 9 + (seed % 5)) with { Style = (Style)style, Symmetry = (Symmetry)symmetry, Density = seed / 11.0 };
            var plan = new Plan(Castle, new Builder(Castle, blueprint).Generate(seed));
            Assert.That(plan.Inner.Where(tile => !plan.IsWall(tile)).Select(tile => plan.Distances[tile]), Has.None.EqualTo(TileGraph.Unreachable));
            Assert.That(plan.Inner.Where(plan.IsWall).SelectMany(tile => plan.Images(tile, blueprint.Symmetry)).All(plan.IsWall));
        }
    }

    [Test]
    public void NoTileIsWithoutAFloorAndNoEnemyIsNextToTheStart()
    {
        foreach (Level level in Levels(Castle, 200))
        {
            (int x, int y) = level.Find('@').Single();
            Assert.That(level.CountOf(' '), Is.Zero, $"{level}");
            Assert.That(level.CountOf('e'), Is.EqualTo(1), $"{level}");
            Assert.That(level.Find('r').Select(rat => Math.Abs(rat.X - x) + Math.Abs(rat.Y - y)), Has.All.GreaterThan(1), $"{level}");
        }
    }

    [Test]
    public void AGateBarsTheWayAndItsKeyLiesBeforeIt()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Blueprint blueprint = With(With(With(Bare(21, 13), 'e', Pattern.Far), 'l', Pattern.Gate), 'k', Pattern.Nook) with { Style = Style.Switchback, Density = seed / 30.0 };
            Level level = new Builder(Castle, blueprint).Generate(seed);
            var locked = new Plan(Castle, new Level(level.Rows.Select(row => row.Replace('l', 'w'))));
            Assert.That(locked.Distances[Array.IndexOf(locked.Tiles, 'e')], Is.EqualTo(TileGraph.Unreachable), $"{level}");
            Assert.That(locked.Distances[Array.IndexOf(locked.Tiles, 'k')], Is.Positive, $"{level}");
        }
    }

    [Test]
    public void TrafficThatComesRoundAgainGetsLanes()
    {
        Level[] levels = [.. Levels(DesignGames.Road.Brief(), 60).Where(level => level.CountOf('e') + level.CountOf('v') > 0)];
        Assert.That(levels, Has.Length.GreaterThan(30));
        foreach (string lane in levels.SelectMany(level => level.Rows).Where(row => row.Contains('e') || row.Contains('v')))
        {
            Assert.That(lane, Does.Match("^w([-eA]+|[-vA]+)w$"));
        }
    }

    [Test]
    public void AnEditKeepsTheWallsSymmetricAndChangesLittle()
    {
        Level level = new Builder(Castle, With(Bare(17, 11), 'g', Pattern.Spread, 6) with { Style = Style.Arena, Symmetry = Symmetry.Mirror, Density = 1 }).Generate(1);
        Level[] edits = [.. Enumerable.Range(0, 100).Select(new Editor(Castle, level).Generate)];
        Assert.That(edits.Select(edit => $"{edit}").Distinct().Count(), Is.GreaterThan(30));
        foreach (Level edit in edits)
        {
            Assert.That($"{edit}".Zip($"{level}").Count(pair => pair.First != pair.Second), Is.LessThanOrEqualTo(4));
            Assert.That(edit.Find('w').Select(wall => (16 - wall.X, wall.Y)), Is.EquivalentTo(edit.Find('w')));
        }
    }

    [Test]
    public void PruningTakesOnlyWhatNoPlayComesNear()
    {
        var level = new Level(["wwwwwwww", "w@_g__ew", "wwwwwwww", "wx_g_ccw", "wwwwwwww"]);
        Assert.That(new Pruner(Castle, level, 100).Generate(1).Rows, Is.EqualTo(new[] { "wwwwwwww", "w@_g__ew", "wwwwwwww", "w______w", "wwwwwwww" }));
    }

    private static IEnumerable<Level> Levels(Brief brief, int count)
    {
        var family = new BlueprintFamily(brief, null);
        return Enumerable.Range(0, count).Select(seed => family.Create(family.Draw(new Random(seed))).Generate(seed));
    }

    private static Blueprint Bare(int width, int height) => new()
    {
        Width = width,
        Height = height,
        Framed = true,
        Start = new(-1, -1),
        Allotments = [.. Castle.Parts.Select(_ => new Allotment(0, Pattern.Spread, default, true, 0))],
    };

    private static Blueprint With(Blueprint blueprint, char symbol, Pattern pattern, int count = 1) =>
        blueprint with { Allotments = [.. blueprint.Allotments.Zip(Castle.Parts, (lot, part) => part.Symbol == symbol ? lot with { Count = count, Pattern = pattern } : lot)] };
}
