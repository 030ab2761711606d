using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Agents;

internal sealed class SolverTests
{
    [Test]
    public void AKeyBehindItsOwnGateIsProvedUnwinnable() =>
        Assert.That(Solver.Solve(Toys.Vault.With("wwwwww", "wAgkew", "wwwwww")).Verdict, Is.EqualTo(Solvability.Unwinnable));

    [Test]
    public void ACrateInACornerIsProvedUnwinnable() =>
        Assert.That(Solver.Solve(Toys.Crates.With("wwwww", "wc  w", "w Aow", "wwwww")).Verdict, Is.EqualTo(Solvability.Unwinnable));

    [Test]
    public void RunningOutOfStepsProvesNothing() =>
        Assert.That(Solver.Solve(Toys.Crates.With("wwwwwwww", "wAc   ow", "wwwwwwww"), steps: 1).Verdict, Is.EqualTo(Solvability.NotWon));

    [Test]
    public void WithChanceAFailureProvesNothing() =>
        Assert.That(Solver.Solve(Toys.Vault.With("wwwwwww", "wAw? ew", "wwwwwww"), steps: 20_000).Verdict, Is.EqualTo(Solvability.NotWon));

    [Test]
    public void ALongWalkIsWonByTheShortestWay()
    {
        string[] rows =
        [
            .. Enumerable.Range(0, 100)
                .Select(y => y is 0 or 99 ? new string('w', 100) : $"w{(y == 1 ? 'A' : ' ')}{new string(' ', 96)}{(y == 98 ? 'e' : ' ')}w"),
        ];

        Assert.That(Solver.Solve(Toys.Vault.With(rows)).Play.Ticks, Is.EqualTo(97 + 97));
    }

    [Test]
    public void AWallOfBricksIsClearedWithAPaddleOnASmallBudget()
    {
        Game game = Game.Parse("""
            BasicGame square_size=20
                SpriteSet
                    avatar > FlakAvatar stype=puff physicstype=CONT wMult=3 friction=0.25 mass=0.25
                    puff > Flicker limit=1 singleton=True
                    ball > Missile orientation=DOWN speed=12 physicstype=CONT
                    tile > Passive
                LevelMapping
                    o > ball
                    t > tile
                InteractionSet
                    avatar wall > wallStop
                    tile ball > killSprite scoreChange=1
                    ball tile wall > wallBounce
                    ball avatar > bounceDirection
                    ball EOS > killSprite
                TerminationSet
                    SpriteCounter stype=ball limit=0 win=False
                    SpriteCounter stype=tile limit=0 win=True
            """, "paddle.txt");
        Board board = game.With(
            "wwwwwwwwwwwww", "w           w", "w ttttttttt w", "w  ttttttt  w", "w           w", "w  o        w", "w           w",
            "w           w", "w           w", "w    A      w", "w           w");

        Playthrough play = Solver.Solve(board, steps: 100_000).Play;

        State end = Referee.Replay(board, play.Seed, play.Actions);
        Assert.That((end.Outcome, end.Score), Is.EqualTo((Outcome.Win, 16)));
    }

    [Test]
    public void MacroMovesAgreeWithTryingEveryKey()
    {
        var random = new Random(7);
        int won = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            (Game game, string pieces) = trial % 2 == 0 ? (Toys.Crates, "Accow") : (Toys.Vault, "Aekg~gww~w");
            char[] inner = pieces.PadRight(16).ToCharArray();
            random.Shuffle(inner);
            Board board = game.With(["wwwwww", .. inner.Chunk(4).Select(row => $"w{new string(row)}w"), "wwwwww"]);

            bool winnable = CanBeWon(board);

            won += winnable ? 1 : 0;
            Assert.That(
                Solver.Solve(board).Verdict, Is.EqualTo(winnable ? Solvability.Won : Solvability.Unwinnable), board.Level.ToString());
        }

        Assert.That(won, Is.InRange(15, 135), "Both answers occur.");
    }

    [Test]
    public void EveryBundledLevelIsWon()
    {
        string[] files = Directory.GetFiles(Path.Combine(Outside.Repository, "games"), "*_lvl?.txt");

        Assert.That(files, Is.Not.Empty);
        foreach (string file in files)
        {
            var board = new Board(Game.Read(file[..^9] + ".txt"), Level.Read(file));
            Playthrough play = Solver.Solve(board).Play;
            Assert.That(play, Is.Not.Null, file);
            Assert.That(Referee.Replay(board, play.Seed, play.Actions).Outcome, Is.EqualTo(Outcome.Win), file);
        }
    }

    [Test]
    public void EveryHardBoxobanLevelIsWon()
    {
        string folder = Path.Combine(Outside.Shared, "sokoban");
        Game game = Game.Read(Path.Combine(folder, "sokoban.txt"));

        var verdicts = Directory.GetFiles(Path.Combine(folder, "boxoban-hard"))
            .Select(file => Solver.Solve(new Board(game, Level.Read(file))).Verdict)
            .ToList();

        Assert.That(verdicts, Has.Count.EqualTo(100).And.All.EqualTo(Solvability.Won));
    }

    /// <summary>A plain breadth-first search over whole states.</summary>
    private static bool CanBeWon(Board board)
    {
        var open = new Queue<State>([board.Start(0)]);
        HashSet<string> seen = [];
        while (open.TryDequeue(out State state))
        {
            foreach (GameAction action in state.Actions)
            {
                State next = state.Clone();
                next.Step(action);
                if (next.Outcome == Outcome.Win)
                    return true;
                if (!next.IsOver && seen.Add(next.Describe()))
                    open.Enqueue(next);
            }
        }

        return false;
    }
}
