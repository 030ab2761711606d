using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Tests.Agents;

namespace VgdlEngine.Tests.Rules.Analysis;

internal sealed class GameModelTests
{
    [Test]
    public void RolesAndKindsFollowFromTheRules()
    {
        var model = GameModel.Of(Toys.Vault);

        Assert.That(model.Mechanics.Select(mechanic => $"{mechanic.Name} {mechanic.Role} {mechanic.Kind}"), Is.EqualTo(new[]
        {
            "exit Goal Reward", "gate Gate Tool", "lava Hazard Threat", "key Item Tool", "coin Item Reward", "ghost Enemy Threat",
        }));
        Assert.That(model.Goal, Is.EqualTo("To win, reach the exit. You lose if you die."));
        Assert.That(Needs(Toys.Vault, "gate"), Is.EqualTo(new[] { "key" }));
    }

    [TestCase("MovingAvatar", "ULDR move")]
    [TestCase("FlakAvatar stype=bolt", "LR move, S use your bolt")]
    [TestCase("PlatformerAvatar", "LR move, S jump")]
    [TestCase("LanderAvatar", "LR turn, U thrust")]
    public void ControlsFollowFromTheAvatarsClass(string avatar, string controls)
    {
        string text =
            $"BasicGame\n SpriteSet\n  bolt > Missile\n  avatar > {avatar}\n LevelMapping\n  A > "
            + "avatar\n InteractionSet\n  avatar wall > stepBack\n TerminationSet\n  Timeout limit=9 win=True\n";
        IEnumerable<string> found = GameModel.Of(Game.Parse(text, "game"))
            .Controls.Select(control => $"{GameActions.ToLetters(control.Actions)} {control.Purpose}");
        Assert.That(found, Is.EquivalentTo(controls.Split(", ")));
    }

    [Test]
    public void ABarrierNeedsTheCannonAndTheMirrorThatTurnsItsBeam() =>
        Assert.That(Needs(Game.Read(Outside.GridFile("lasers2")), "obstacle"), Is.SupersetOf(new[] { "lcup", "mup" }));

    [Test]
    public void APassengerNeedsWhatTheBeltCarriesItsJunctionsAndTheirLevers() =>
        Assert.That(
            Needs(Game.Read(Outside.GridFile("beltmanager")), "passenger"), Is.SupersetOf(new[] { "suitcase", "jointRight", "leverUp" }));

    [Test]
    public void AColouredBoxNeedsTheSwitchOfItsColour() =>
        Assert.That(Needs(Game.Read(Outside.GridFile("colourescape")), "redbox"), Is.EqualTo(new[] { "redSwitch" }));

    [Test]
    public void WhatEatsTheSafeGroundIsAThreat() =>
        Assert.That(
            GameModel.Of(Game.Read(Outside.GridFile("run"))).Mechanics.Single(mechanic => mechanic.Name == "damaged").Kind,
            Is.EqualTo(MechanicKind.Threat));

    [Test]
    public void VariantsInSpeedAndDirectionAreOneFamily() =>
        Assert.That(
            GameModel.Of(Game.Read(Outside.GridFile("freeway"))).Mechanics
                .Where(mechanic => mechanic.Kind == MechanicKind.Threat)
                .Select(mechanic => mechanic.Family)
                .ToList(),
            Has.Count.EqualTo(4).And.All.EqualTo("truck"));

    private static IEnumerable<string> Needs(Game game, string name) =>
        GameModel.Of(game).Mechanics.Single(mechanic => mechanic.Name == name).Needs.Select(needed => needed.Name);
}
