using VgdlEngine.Agents;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>Players of rising strength, all weaker than the expert, on a level that the expert has won.</summary>
internal sealed class Ladder(Board board, Playthrough win, int agentSteps, int seed, CancellationToken cancellation)
{
    /// <summary>200 ms, at the pace at which people play GVGAI.</summary>
    private const int Delay = 3;

    private const double Slips = 0.12;

    /// <summary>A player who needs far longer than the expert has lost.</summary>
    private readonly PlayOptions options = new() { StopWhenAgentGivesUp = true, MaxTicks = 500 + (2 * win.Ticks) };

    /// <summary>Whether the expert wins with a reaction time.</summary>
    public bool SlowPlayerWins() => Wins(0, own => new SlowAgent(Expert(own), Delay, slips: 0, own));

    /// <summary>The share of the five players who lose, given how the strongest of them fared.</summary>
    public double Difficulty(bool slowPlayerWins)
    {
        bool[] wins =
        [
            Wins(1, own => AgentCatalog.Create("onestep", own)),
            Wins(2, own => new NoviceAgent(new Imagination(own, 24), depth: 4)),
            Wins(3, own => new NoviceAgent(new Imagination(own, 100), depth: 10)),
            Wins(4, own => new SlowAgent(Expert(own), Delay, Slips, own)),
            slowPlayerWins,
        ];
        return wins.Count(won => !won) / (double)wins.Length;
    }

    private IAgent Expert(int own) => AgentCatalog.Create("expert", own, agentSteps);

    private bool Wins(int rung, Func<int, IAgent> player)
    {
        int own = Seeds.Derive(seed, SeedPurpose.Ladder, rung);
        return Referee.Play(board, Seeds.Derive(own, SeedPurpose.Game), player(own), options, cancellation).Outcome == Outcome.Win;
    }
}
