using VgdlEngine.Agents;
using VgdlEngine.Agents.Expert;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Agents;

internal sealed class HonestyTests
{
    // The ghosts' next moves decide which first move is safe, so an agent that saw them would act on them.
    private static readonly Board Tight = Toys.Vault.With("wwwwwww", "w ?  ew", "w  A? w", "w ?   w", "wwwwwww");

    [Test]
    public void TheFirstMoveDoesNotDependOnTheGamesSeed(
        [ValueSource(typeof(AgentCatalog), nameof(AgentCatalog.Names))] string name, [Values(1, 2)] int agentSeed)
    {
        IEnumerable<GameAction> firstMoves = Enumerable.Range(0, 20)
            .Select(seed => Referee.Play(Tight, seed, AgentCatalog.Create(name, agentSeed), new PlayOptions { MaxTicks = 1 }).Actions[0]);

        Assert.That(firstMoves.Distinct().Count(), Is.EqualTo(1));
    }

    [Test]
    public void TheCopyThatAnAgentIsShownHasOtherDrawsThanTheGame()
    {
        Board board = Toys.Haunt.With("wwwwwwwwwwwww", "wAw         w", "www    ?    w", "w           w", "wwwwwwwwwwwww");
        var spy = new Spy();

        Referee.Play(board, 0, spy);

        // The ghost has four moves, so a blind guess is right about one time in four, and a little more often by a wall.
        Assert.That(spy.Right, Is.InRange(25, 100), "of 200 forecasts");
    }

    [Test]
    public void NoAgentOverspendsItsBudget(
        [Values("expert", "mcts", "greedy", "onestep")] string name, [Values(1, 2, 7, 40, 300)] int steps)
    {
        foreach (Board board in new[]
        {
            Tight,
            Toys.Crates.With("wwwwwwww", "wA     w", "w c c  w", "w    o w", "wwwwwwww"),
            Toys.Haunt.With("wwwww", "wA ?w", "w   w", "wwwww"),
        })
        {
            AssertWithinBudget(board, name, steps, 150);
        }
    }

    [Test]
    public void TheExpertKeepsToItsBudgetOnEveryGameOfTheCorpus()
    {
        foreach (string level in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories))
            AssertWithinBudget(new Board(Game.Read(level[..^9] + ".txt"), Level.Read(level)), "expert", 60, 100);
    }

    [Test]
    public void APlayIsTheSameEveryTimeAndReplays([ValueSource(typeof(AgentCatalog), nameof(AgentCatalog.Names))] string name)
    {
        Playthrough Play() => Referee.Play(Tight, 5, AgentCatalog.Create(name, 9, 200), new PlayOptions { MaxTicks = 60 });
        Playthrough play = Play();

        Assert.That(Play().Actions, Is.EqualTo(play.Actions));
        Assert.That(Referee.Replay(Tight, 5, play.Actions).Outcome, Is.EqualTo(play.Outcome));
    }

    private static void AssertWithinBudget(Board board, string name, int steps, int ticks)
    {
        var forwardModel = new ForwardModel(3, steps);
        IAgent agent = name switch
        {
            "expert" => new ExpertAgent(forwardModel),
            "mcts" => new MctsAgent(forwardModel),
            "greedy" => new GreedyAgent(forwardModel),
            _ => new OneStepAgent(forwardModel),
        };
        for (State game = board.Start(3); !game.IsOver && game.Ticks < ticks;)
        {
            game.Step(agent.Act(game.Clone()));
            Assert.That(forwardModel.Left, Is.GreaterThanOrEqualTo(0), $"{board.Game.Name}, tick {game.Ticks}");
        }
    }

    /// <summary>Forecasts the next state by stepping the copy it is shown.</summary>
    private sealed class Spy : IAgent
    {
        private string _forecast;

        public int Right { get; private set; }

        public GameAction Act(State state)
        {
            Right += state.Describe() == _forecast ? 1 : 0;
            state.Step(GameAction.Nil);
            _forecast = state.Describe();
            return GameAction.Nil;
        }
    }
}
