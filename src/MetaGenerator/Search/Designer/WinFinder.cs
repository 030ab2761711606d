using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>
/// The last resort for a game in which no layout has been won. It changes a tiny level tile by tile, and keeps what lets
/// <see cref="RandomPlays"/> come nearer to a win. That needs no idea of what the pieces are for.
/// </summary>
/// <param name="profile">The game.</param>
/// <param name="start">The level to start from.</param>
/// <param name="seedOf">The seed on which a level will be reviewed.</param>
internal sealed class WinFinder(GameProfile profile, Level start, Func<Level, int> seedOf) : IStoppableGenerator
{
    /// <summary>The steps of the engine for one trial: about a second.</summary>
    private const long Steps = 1_500_000;

    /// <summary>What setting up a level costs, in steps.</summary>
    private const long StepsPerLevel = 500;

    /// <summary>The chance that a piece is put next to another, where the two can meet.</summary>
    private const double Closeness = 0.6;

    /// <summary>The share of the tiles that pieces may fill.</summary>
    private const double MostFill = 0.4;

    private readonly char[] _symbols = [.. profile.Parts.Select(part => part.Symbol)];

    public Level Draft => start;

    public Level Generate(int seed) => Generate(seed, CancellationToken.None);

    public Level Generate(int seed, CancellationToken cancellation)
    {
        Random random = Seeds.NewRandom(seed);
        Level level = start;
        RandomPlays plays = Try(start);
        for (long spent = 0; spent < Steps && plays.Win is null && _symbols.Length > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            Level changed = Changed(new LevelView(profile, level), random);
            RandomPlays next = Try(changed);
            spent += StepsPerLevel + next.Steps;
            (level, plays) = next.Distance <= plays.Distance ? (changed, next) : (level, plays);
        }

        return plays.Win is null ? level : Pruned(level);
    }

    private RandomPlays Try(Level level) =>
        FlawCheck.IsFalseStart(profile.Game, level, seedOf(level))
            ? new RandomPlays(null, double.MaxValue, 0)
            : RandomPlays.Of(profile.Game, level, seedOf(level));

    /// <summary>Adds, moves or removes a piece, or moves the start.</summary>
    private Level Changed(LevelView view, Random random)
    {
        int[] taken = [.. view.Pieces, view.Start];
        int from = random.Pick(taken);
        int[] near = [.. view.Beside(from).DefaultIfEmpty(from)];
        int to = random.Pick(random.Chance(Closeness) ? near : view.Inner);
        return view.With(random.Next(5) switch
        {
            _ when to == view.Start => [],
            0 => [(from, view.Bare(from)), (to, view.Tiles[from])],
            var kind when kind == 1 || view.Pieces.Length > MostFill * view.Inner.Length =>
                from == view.Start ? [] : [(from, view.Bare(from))],
            _ => [(to, random.Pick(_symbols))],
        });
    }

    /// <summary>Without the pieces that a win can do without.</summary>
    private Level Pruned(Level level) => new LevelView(profile, level).Pieces.Aggregate(level, (kept, tile) =>
    {
        var view = new LevelView(profile, kept);
        Level barer = view.With([(tile, view.Bare(tile))]);
        return Try(barer).Win is null ? kept : barer;
    });
}
