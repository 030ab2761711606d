using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Simulation;

/// <summary>The one corpus game that cannot be recorded, because its jumpers draw from an unseeded source in Java.</summary>
internal sealed class MarioTests
{
    [Test]
    public void PlaysAndRepeatsItselfForASeed([Range(0, 4)] int level)
    {
        string file = Path.Combine(Outside.Shared, "gvgai", "contphysics", "mario.txt");
        var board = new Board(Game.Read(file), Level.Read(Sources.LevelOf(file, level)));
        State state = board.Start(1);
        State again = board.Start(1);
        var places = new HashSet<(int, int)>();
        foreach (GameAction action in new Random(level).GetItems([.. state.Actions], 300))
        {
            state.Step(action);
            again.Step(action);
            places.Add((state.At(state.Globals.Player).Box.X, state.At(state.Globals.Player).Box.Y));
        }

        Assert.That(state.Outcome, Is.AnyOf(Outcome.Running, Outcome.Win, Outcome.Loss));
        Assert.That(places, Has.Count.GreaterThan(10));
        Assert.That(again.Describe(), Is.EqualTo(state.Describe()));
    }
}
