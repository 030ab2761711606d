namespace JavaBridge.Tests;

internal sealed class JavaLevelTests
{
    [Test]
    public void AGeneratorsOwnCharactersBecomeTheGames()
    {
        var level = JavaLevel.Translate(Toy.Corridor.Game, ["ab cde"], "a wall\nb avatar\nc coin\nd floor\ne ghost");

        Assert.That(level.Level.Rows, Is.EqualTo(new[] { "wA c. " }));
        Assert.That(level.LostSprites, Is.EqualTo(new[] { "ghost" }));
    }

    [Test]
    public void TheAvatarOutweighsWhatSharesItsTile()
    {
        var level = JavaLevel.Translate(Toy.Corridor.Game, ["x"], "x floor coin avatar");

        Assert.That((level.Level.Rows[0], level.LostSprites.Single()), Is.EqualTo(("A", "coin")));
    }

    [Test]
    public void RowsInTheGamesOwnCharactersStay() =>
        Assert.That(JavaLevel.Translate(Toy.Corridor.Game, ["wA c"], "").Level.Rows, Is.EqualTo(new[] { "wA c" }));
}
