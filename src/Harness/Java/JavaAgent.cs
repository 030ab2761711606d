using JavaBridge;
using LevelLab.Text;
using VgdlEngine.Agents;
using VgdlEngine.Simulation;

namespace Harness.Java;

/// <summary>A play by a Java agent, which runs in the Java framework, as it needs that forward model.</summary>
internal static class JavaAgent
{
    public static Playthrough Play(JavaOptions options, string agentClass, Stage stage, int seed, TextWriter warnings)
    {
        using var java = options.Start();
        var (play, fault) = java.Play(stage, seed, agentClass);
        if (fault is not null)
        {
            throw new JavaException($"the game cannot go on: in Java, tick {play.Ticks}: {fault}.");
        }

        var ours = Referee.Replay(new Board(stage.Game, stage.Level), seed, play.Actions);
        if ((ours.Outcome, ours.Score, ours.Ticks) != (play.Outcome, play.Score, play.Ticks))
        {
            warnings.WriteLine("warning: the result is Java's; in our engine the same actions give: "
                + $"{Wording.Ending(ours.Outcome, ours.Score, ours.Ticks)}.");
        }

        return play;
    }
}
