using System.Text;

namespace Harness.Tests.Commands;

internal sealed class ConvertTests : CommandTest
{
    [Test]
    public void ItWritesTheGameAndItsLevelsAndListsEachChange()
    {
        string program = Save("coins.py", $"game = '''\n{Coins.Replace(" win=True", "")}\n'''\nlevel = '''\n{Corridor}'''\n");

        var reply = Run("convert", program, "--out", PathOf("new.txt"), "--json");

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(FieldsOf(reply.Json), Is.EqualTo(new[] { "changes", "problems", "dialect", "levels" }));
        Assert.That(FieldsOf(reply.Json["changes"][1]), Is.EqualTo(new[] { "line", "from", "to", "reason" }));
        Assert.That((int)reply.Json["changes"][1]["line"], Is.EqualTo(16));
        Assert.That((File.ReadAllText(PathOf("new.txt")), File.ReadAllText(PathOf("new_lvl0.txt"))), Is.EqualTo((Coins + "\n", Corridor)));
        AssertRefused(Run("generate", program), "this is a Python program; 'metagen convert'");
    }

    [Test]
    public void ItOverwritesNothing()
    {
        string text = Coins.Replace("stepBack", "nothing");
        string game = Save("coins.txt", text);
        File.CreateSymbolicLink(PathOf("link.txt"), game);

        AssertRefused(Run("convert", game, "--out", game), "overwrites nothing");
        AssertRefused(Run("convert", game, "--out", PathOf("link.txt")), "overwrites nothing");
        Assert.That(File.ReadAllText(game), Is.EqualTo(text));
    }

    [Test]
    public void ACurrentGameKeepsItsBytesUnlessGvgaiCannotReadThem()
    {
        string windows = Coins.Replace("\n", "\r\n");
        File.WriteAllText(PathOf("wide.txt"), windows, Encoding.Unicode);

        Run("convert", Save("coins.txt", windows), "--out", PathOf("a.txt"));
        Run("convert", PathOf("wide.txt"), "--out", PathOf("b.txt"));

        Assert.That(File.ReadAllBytes(PathOf("a.txt")), Is.EqualTo(Encoding.UTF8.GetBytes(windows)));
        Assert.That(File.ReadAllBytes(PathOf("b.txt")), Is.EqualTo(Encoding.UTF8.GetBytes(Coins)));
    }

    [Test]
    public void WhatIsLeftToMendGivesStatusOne()
    {
        var reply = Run("convert", Save("coins.txt", Coins.Replace("stepBack", "windGust")), "--out", PathOf("new.txt"));

        Assert.That(reply.Status, Is.EqualTo(1));
        Assert.That(reply.Out, Does.Contain("coins.txt:10: error: unknown effect 'windGust'").And.Contain("1 error left"));
    }
}
