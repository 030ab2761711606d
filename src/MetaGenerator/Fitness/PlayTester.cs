using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>
/// The evaluation of Drageset et al. (2019): the expert, the one-step agent and the agent that does nothing each play the level.
/// </summary>
public sealed class PlayTester : ILevelEvaluator
{
    private const int Expert = 2;

    private static readonly PlayOptions Options = new() { StopWhenAgentGivesUp = true };

    private readonly Game _game;
    private readonly PlayTestSettings _settings;

    /// <summary>The cheapest first, so that a level that breaks down costs little.</summary>
    private readonly string[] _agents;

    /// <summary>Makes a tester for the levels of a game.</summary>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public PlayTester(Game game, PlayTestSettings? settings = null)
    {
        _game = game;
        _settings = settings ?? new PlayTestSettings();
        _settings.Validate();
        _agents = ["donothing", _settings.WeakAgent, "expert"];
    }

    /// <summary>Makes, from a seed, the strong player to use in place of the built-in expert. Several threads call it at once.</summary>
    public Func<int, IAgent>? Player { get; init; }

    /// <summary>
    /// Play-tests a level. One that cannot be loaded, or on which a play breaks down, is unsolvable and has a <see cref="PlayTest.Fault"/>.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public PlayTest Evaluate(Level level, int seed, CancellationToken cancellation)
    {
        try
        {
            return Evaluate(Board.ForTrials(_game, level), known: null, seed, cancellation);
        }
        catch (VgdlException refusal)
        {
            return PlayTest.Refused(refusal);
        }
    }

    /// <summary>Play-tests a level with a winning play that is known already in the place of the expert's.</summary>
    internal PlayTest Evaluate(Level level, Playthrough win, int seed, CancellationToken cancellation) =>
        Evaluate(Board.ForTrials(_game, level), win, seed, cancellation);

    /// <summary>Derives the factors from the plays of the three agents and from what the expert's were like.</summary>
    internal static PlayTest Summarise(
        IReadOnlyList<Playthrough> expert, IReadOnlyList<Playthrough> oneStep, IReadOnlyList<Playthrough> doNothing,
        IReadOnlyList<PlayExperience> experiences)
    {
        double Lead(Func<Playthrough, double> measure) =>
            expert.Average(measure) - Math.Max(oneStep.Average(measure), doNothing.Average(measure));

        Playthrough[] wins = [.. (expert.Any(IsWin) ? expert : oneStep.Concat(doNothing)).Where(IsWin)];
        return new PlayTest
        {
            Factors = new Factors
            {
                Win = Lead(play => IsWin(play) ? 1 : 0),
                Score = Lead(play => play.Score),
                Danger = experiences.Average(play => play.Danger),
                DangerRate = experiences.Average(play => play.DangerRate),
                Interaction = experiences.Average(play => play.Interactions),
                UniqueInteraction = experiences.Average(play => play.UniqueInteractions),
                Length = wins.Length > 0 ? wins.Average(play => play.Ticks) : 0,
                Solvable = wins.Length > 0,
            },
            Solution = PlayTest.BestOf(wins),
        };
    }

    private static bool IsWin(Playthrough play) => play.Outcome == Outcome.Win;

    private PlayTest Evaluate(Board board, Playthrough? known, int seed, CancellationToken cancellation)
    {
        var plays = new Playthrough[_agents.Length][];
        plays[Expert] = known is null ? [] : [known];
        for (int agent = 0; agent < (known is null ? _agents.Length : Expert); agent++)
        {
            plays[agent] = new Playthrough[_settings.Plays];
            for (int i = 0; i < _settings.Plays; i++)
            {
                // All agents meet the same game seeds, so that luck cancels in their differences.
                int own = Seeds.Derive(seed, SeedPurpose.Agent, i);
                IAgent player = agent == Expert && Player is not null
                    ? Player(own)
                    : AgentCatalog.Create(_agents[agent], own, _settings.AgentSteps);
                Playthrough play = Referee.Play(board, Seeds.Derive(seed, SeedPurpose.Game, i), player, Options, cancellation);
                if (play.Outcome == Outcome.Error)
                {
                    return new PlayTest { Fault = Referee.Replay(board, play.Seed, play.Actions).Fault ?? "A play broke down." };
                }

                // The ticks in which a player only thinks say nothing about the level's length.
                plays[agent][i] = IsWin(play) ? Referee.Tighten(board, play) : play;
            }
        }

        PlayExperience[] experiences =
        [
            .. plays[Expert].Select((play, i) =>
                PlayExperience.Measure(board, play, _settings, Seeds.Derive(seed, SeedPurpose.Rollouts, i), cancellation)),
        ];
        return Summarise(expert: plays[Expert], oneStep: plays[1], doNothing: plays[0], experiences);
    }
}
