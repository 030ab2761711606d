using System.Diagnostics;
using JavaBridge;
using MetaGenerator.Generators;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Java;

/// <summary>A Java level generator as a baseline for the search. It takes no seed, so its levels cannot be repeated.</summary>
internal sealed class JavaGenerator(IGvgai java, Game game, string className, TimeSpan? budget, CancellationToken cancellation)
    : ILevelGenerator
{
    /// <summary>Random generators throw now and then, and that should not end a long search.</summary>
    private const int Attempts = 5;

    /// <summary>One that takes all its time must leave some to play-test its level.</summary>
    private const double ShareOfBudget = 0.75;

    private static readonly TimeSpan TimeWithoutBudget = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LeastTime = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _turn = new();
    private volatile IReadOnlyList<string> _lostSprites = [];
    private bool _hasDelivered;

    /// <summary>The sprites that had to be left out of any level so far.</summary>
    public IReadOnlyList<string> LostSprites => _lostSprites;

    private TimeSpan TimeLeft =>
        budget is { } whole ? new[] { (whole * ShareOfBudget) - _clock.Elapsed, LeastTime }.Max() : TimeWithoutBudget;

    /// <summary>
    /// Failing for lack of time must not cost the level that it made when it had enough. The budget's end stops the attempts.
    /// </summary>
    private bool IsMerelyOutOfTime => _hasDelivered && TimeLeft == LeastTime;

    public Level Generate(int seed)
    {
        // The time left is read when a thread's turn has come, not before it waits.
        lock (_turn)
        {
            for (int attempt = 1; ; attempt++)
            {
                try
                {
                    var made = java.Generate(game, className, TimeLeft, cancellation);
                    _lostSprites = [.. _lostSprites.Union(made.LostSprites)];
                    _hasDelivered = true;
                    return made.Level;
                }
                catch (JavaException) when (attempt < Attempts || IsMerelyOutOfTime)
                {
                    cancellation.ThrowIfCancellationRequested();
                }
            }
        }
    }
}
