using LevelLab.Runs;

namespace Harness.Tests.Runs;

/// <summary>The claim that holds where locks do not. These tests use it with no lock beside it, as two machines would.</summary>
internal sealed class LeaseTests : StoredRunTest
{
    private string File => PathOf(Lease.FileName);

    [Test]
    public void ALiveHolderKeepsItUntilItLetsGo()
    {
        using (Lease.TryTake(File, Lease.UsualPatience))
        {
            Assert.That(Lease.TryTake(File, Lease.UsualPatience), Is.Null);
        }

        using var next = Lease.TryTake(File, Lease.UsualPatience);
        Assert.That(next, Is.Not.Null);
    }

    [Test]
    public void OfSeveralWhoFindItAbandonedOneTakesItOver()
    {
        Save(Lease.FileName, "another-node\n17\nword\n5\n");
        Lease[] taken =
            [.. Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Task.Run(() => Lease.TryTake(File, TimeSpan.FromSeconds(3)))))
                .Result.Where(lease => lease is not null)];
        Assert.That(() => taken.Count(lease => lease.IsHeld()), Is.EqualTo(1).After(20_000, 100));
        Array.ForEach(taken, lease => lease.Dispose());
    }

    [Test]
    public void AHolderThatWasTakenOverNoticesAndLeavesTheNewClaim()
    {
        const string Theirs = "another-node\n17\nword\n5\n";
        using (var lease = Lease.TryTake(File, Lease.UsualPatience))
        {
            Save(Lease.FileName, Theirs);
            Assert.That(lease.IsHeld, Is.False.After(20_000, 100));
        }

        Assert.That(Read(Lease.FileName), Is.EqualTo(Theirs));
    }

    [Test]
    public void ARunIsRefusedAFolderThatOnlyALeaseGuards()
    {
        Directory.CreateDirectory(PathOf("run"));
        using var elsewhere = Lease.TryTake(PathOf($"run/{Lease.FileName}"), Lease.UsualPatience);
        AssertRefused(Run("generate", Game, "--out", PathOf("run")), "in use by another metagen process");
    }
}
