using Harness.Commands;
using Harness.Display;
using Newtonsoft.Json.Linq;

namespace Harness.Tests;

/// <summary>What a user sees of one command.</summary>
internal sealed record Reply(int Status, string Out, string Error)
{
    public JToken Json => JToken.Parse(Out);

    public JObject[] JsonLines => [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(JObject.Parse)];
}

/// <summary>Runs command lines in this process, with a fresh scratch folder for each test.</summary>
internal abstract class CommandTest
{
    /// <summary>A game small enough to play on paper: take every coin for 2 points each, and keep out of the pits.</summary>
    protected const string Coins = """
        BasicGame
            SpriteSet
                coin > Immovable
                pit > Immovable
                avatar > MovingAvatar
            LevelMapping
                c > coin
                p > pit
            InteractionSet
                avatar wall > stepBack
                coin avatar > killSprite scoreChange=2
                avatar pit > killSprite scoreChange=-1
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=coin win=True
        """;

    /// <summary>Two steps to the right win; one to the left loses.</summary>
    protected const string Corridor = "wwwwww\nwpAccw\nwwwwww\n";

    protected string Scratch { get; private set; }

    [SetUp]
    public void MakeScratch() => Scratch = Directory.CreateTempSubdirectory("metagen test ").FullName;

    [TearDown]
    public void RemoveScratch() => Directory.Delete(Scratch, recursive: true);

    protected static Reply Run(params string[] arguments) => Run(terminal => terminal, arguments);

    protected static Reply Run(Func<Terminal, Terminal> adjust, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var status = CommandRunner.Run(arguments, adjust(new Terminal(output, error)));
        return new Reply((int)status, output.ToString(), error.ToString());
    }

    protected static void AssertRefused(Reply reply, string cause)
    {
        Assert.That(reply.Status, Is.EqualTo(2), reply.Error);
        Assert.That(reply.Out, Is.Empty);
        Assert.That(reply.Error, Does.Contain(cause));
        Assert.That(reply.Error.TrimEnd(), Does.Not.Contain("\n").And.Not.Contain("Exception"));
    }

    protected static IEnumerable<string> FieldsOf(JToken token) => ((JObject)token).Properties().Select(property => property.Name);

    protected string PathOf(string name) => Path.Combine(Scratch, name);

    protected string Save(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
