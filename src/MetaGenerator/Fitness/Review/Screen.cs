using LevelDesign.Metrics;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Fitness;

/// <summary>Finds the flaws that show without a player: from the rules, the map, and what happens when no key is pressed.</summary>
internal sealed class Screen(Brief brief)
{
    /// <summary>Two thirds of a second, at the 15 ticks a second at which people play GVGAI.</summary>
    public const int ReactionTicks = 10;

    public const int LeastTicks = 15;

    /// <summary>How long to stand still in a game that waiting does not win.</summary>
    private const int IdleTicks = 200;

    private const int Attempts = 6;

    public LevelFlaw FlawOf(Level level, int seed)
    {
        Board board;
        try
        {
            board = new Board(brief.Game, level, PlayTester.SpawnLimit);
        }
        catch (VgdlException)
        {
            return LevelFlaw.Hopeless;
        }

        if (IsCutOff(level) || brief.Needs.IsHopeless(Inventory.Of(board.Start(seed)).Counts))
        {
            return LevelFlaw.Hopeless;
        }

        return StandStill(board, seed, brief.Game.Analysis.WinsByWaiting ? int.MaxValue : IdleTicks) switch
        {
            { Outcome: Outcome.Error } or { Outcome: Outcome.Loss, Ticks: <= 1 } => LevelFlaw.Hopeless,
            { Outcome: Outcome.Win, Ticks: < LeastTicks } => LevelFlaw.WonAtOnce,
            { Outcome: Outcome.Loss, Ticks: <= ReactionTicks } => LevelFlaw.Ambush,
            _ when StandStill(board, seed + 1, ReactionTicks).Outcome == Outcome.Loss => LevelFlaw.Ambush,
            { Outcome: Outcome.Win } => LevelFlaw.WonStandingStill,
            _ => LevelFlaw.None,
        };
    }

    /// <summary>The flaw that a winning play shows, beside standing still on the same seed.</summary>
    public static LevelFlaw FlawOf(Board board, Playthrough win) => StandStill(board, win.Seed, int.MaxValue) switch
    {
        { Outcome: Outcome.Win } idle when idle.Score >= win.Score => LevelFlaw.NeedsNoPlayer,
        _ when win.Ticks < LeastTicks => LevelFlaw.WonAtOnce,
        { Outcome: Outcome.Loss, Ticks: <= ReactionTicks } => LevelFlaw.Ambush,
        { Outcome: Outcome.Win } => LevelFlaw.WonStandingStill,
        _ => LevelFlaw.None,
    };

    /// <summary>A generator that makes a few levels, until one passes, and returns the least flawed.</summary>
    public ILevelGenerator Sifting(ILevelGenerator generator) => new Sieve(this, generator);

    /// <summary>The seeds that <see cref="Sifting"/> gives its generator, in turn.</summary>
    public static IEnumerable<int> AttemptsOf(int seed) => Enumerable.Range(0, Attempts).Select(attempt => Seeds.Derive(seed, SeedPurpose.Level, attempt));

    private static State StandStill(Board board, int seed, int ticks) => Referee.Replay(board, seed, Enumerable.Repeat(GameAction.Nil, ticks));

    /// <summary>Whether a goal that the avatar must walk to lies behind what it can never cross.</summary>
    private bool IsCutOff(Level level)
    {
        if (brief.Hero.ActsAtADistance || brief.Hero.Gait != Gait.Walks || brief.Parts.Any(part => part.Role is Role.Roamer or Role.Traffic && !part.Hurts && !part.IsTarget))
        {
            return false;
        }

        var plan = new Plan(brief, level);
        return plan.Start >= 0 && plan.Tiles.Index().Any(tile => brief.PartOf(tile.Item) is { Role: Role.Goal } && plan.Distances[tile.Index] == TileGraph.Unreachable);
    }

    private sealed class Sieve(Screen screen, ILevelGenerator generator) : ILevelGenerator
    {
        public Level Generate(int seed)
        {
            (Level Level, LevelFlaw Flaw)? best = null;
            foreach (int attempt in AttemptsOf(seed).TakeWhile(_ => best?.Flaw != LevelFlaw.None))
            {
                Level level = generator.Generate(attempt);
                LevelFlaw flaw = screen.FlawOf(level, seed);
                best = best?.Flaw <= flaw ? best : (level, flaw);
            }

            return best!.Value.Level;
        }
    }
}
