using LevelDesign.Slices;

namespace LevelDesign.Tests.Slices;

internal sealed class JumpReachTests
{
    [TestCase("1111511111", true)]
    [TestCase("1111611111", false)]
    [TestCase("1115911111", true)]
    [TestCase("111000000001111", true)]
    [TestCase("1110000000001111", false)]
    [TestCase("5550000000000001111", true)]
    [TestCase("111000000555", false)]
    [TestCase("000111111", false)]
    [TestCase("111111000", false)]
    public void AJumpIsFourHighAndEightWide(string heights, bool playable) =>
        Assert.That(Platformers.Hills(heights).IsPlayable, Is.EqualTo(playable));

    [TestCase("1110000001111", 0)]
    [TestCase("11100000001111", 1)]
    [TestCase("11161111111111111611", 2)]
    public void GeneratorsKeepToGapsOfSix(string heights, int obstacles) =>
        Assert.That(JumpReach.Obstacles(Platformers.Hills(heights).Columns), Is.EqualTo(obstacles));

    [Test]
    public void ALowCeilingShortensAJump()
    {
        string roof = string.Concat(Enumerable.Repeat("SSSSSSSSSSSS|", 8));
        Assert.That(Platformers.Drawn(roof + "------------|------------|XXXX-----XXX").IsPlayable, Is.False);
        Assert.That(Platformers.Drawn(roof + "------------|------------|XXXXXXXX-XXX").IsPlayable);
    }

    [Test]
    public void NobodySlipsBetweenTwoCorners() =>
        Assert.That(Platformers.Drawn(string.Concat(Enumerable.Repeat("----X-----|", 8)) + "-----X----|XXXXXXXXXX").IsPlayable, Is.False);

    [Test]
    public void TheWayMayLeadBack()
    {
        PlatformLevel level = Platformers.Drawn(
            "---SSSSSSSSSSS----|-------------X----|-------------X----|-------------X----|SSSSSSSS-----X----|-------------X----|-------------X----|-------------X----|----------XXXX----|XXXXXXXXXXXXXXXXXX");
        Assert.That((level.IsPlayable, JumpReach.Obstacles(level.Columns)), Is.EqualTo((true, 1)));
    }

    [Test]
    public void WhatTheQuickCheckPassesIsPlayable()
    {
        var random = new Random(1);
        PlatformLevel[] levels =
        [
            .. Enumerable.Range(0, 500)
                .Select(_ => Platformers.Hills($"11{string.Concat(Enumerable.Range(0, 12).Select(_ => random.Next(7)))}1")),
        ];
        PlatformLevel[] passed = [.. levels.Where(level => JumpReach.Obstacles(level.Columns) == 0)];
        Assert.That(passed, Has.Length.InRange(50, 490));
        Assert.That(passed.Select(level => level.IsPlayable), Has.All.True);
    }

    // The corpus leaves out the bridge of 3-1, at columns 70 to 77.
    [Test]
    public void TheCorpusLevelsPassUnlessTilesAreMissing()
    {
        string folder = Path.Combine(Outside.Shared, "vglc");
        TileLegend legend = Platformers.ReadLegend(Path.Combine(folder, "smb.json"));
        Assert.That(
            Directory.GetFiles(folder, "*.txt")
                .Where(file => !new PlatformLevel(File.ReadAllLines(file), legend).IsPlayable)
                .Select(Path.GetFileName),
            Is.EqualTo(new[] { "mario-3-1.txt" }));
        string[] bridged = File.ReadAllLines(Path.Combine(folder, "mario-3-1.txt"));
        bridged[9] = bridged[9][..70] + "XXXXXXXX" + bridged[9][78..];
        Assert.That(new PlatformLevel(bridged, legend).IsPlayable);
    }
}
