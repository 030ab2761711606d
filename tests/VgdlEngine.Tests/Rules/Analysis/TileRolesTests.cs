using VgdlEngine.Rules.Analysis;
using VgdlEngine.Tests.Agents;
using static VgdlEngine.Rules.Analysis.TileRole;

namespace VgdlEngine.Tests.Rules.Analysis;

internal sealed class TileRolesTests
{
    [Test]
    public void AGateIsPassableAndLavaIsNot() =>
        Assert.That(
            TileRoles.Of(Toys.Vault.With("wA kc~?ge")),
            Is.EqualTo(new[] { Impassable, Start, None, Reward, Reward, Hazard | Impassable, Hazard, None, Goal }));

    [Test]
    public void BothACrateAndItsPitAreGoals() =>
        Assert.That(TileRoles.Of(Toys.Crates.With("Ac ow")), Is.EqualTo(new[] { Start, Goal, None, Goal, Impassable }));

    [Test]
    public void AGameOfSurvivalHasNoGoal() =>
        Assert.That(TileRoles.Of(Toys.Haunt.With("A ?")), Is.EqualTo(new[] { Start, None, Hazard }));
}
