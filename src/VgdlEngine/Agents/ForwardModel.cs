using System.Runtime.CompilerServices;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// The forward model as a built-in agent has it: with random draws of the agent's own, and a budget of steps for each tick.
/// </summary>
internal sealed class ForwardModel(int seed, int stepsPerTick)
{
    /// <summary>Enough to try each action once.</summary>
    private const int FewestSteps = 5;

    // Callers often give the game and the agent the same seed. Scrambling it keeps their draws unrelated.
    private JavaRandom _random = new((long)SplitMix64.First((ulong)seed));
    private long _granted;
    private int _grantedNow;
    private long _heapSteps;

    public int StepsPerTick => stepsPerTick;

    /// <summary>The steps left in this tick.</summary>
    public int Left { get; private set; }

    /// <summary>The steps taken in all ticks so far, with what <see cref="Heaps"/> cost in the earlier ones.</summary>
    public long Spent => _granted - Left;

    /// <summary>If heaps made the last tick's steps dearer, this tick has so many times fewer.</summary>
    public void BeginTick()
    {
        long costOfStep = 1 + (_heapSteps / Math.Max(1, _grantedNow - Left));
        _grantedNow = (int)Math.Max(Math.Min(stepsPerTick, FewestSteps), stepsPerTick / costOfStep);
        _granted += _grantedNow - Left + _heapSteps;
        Left = _grantedNow;
        _heapSteps = 0;
    }

    public int Next(int bound) => _random.Next(bound);

    public double NextDouble() => _random.NextDouble();

    public long NextSeed() => (long)SplitMix64.Mix((ulong)_random.NextLong());

    /// <summary>Makes <paramref name="copy"/> equal to <paramref name="source"/> but for its future draws, which are new.</summary>
    public void Branch(State source, State copy)
    {
        copy.CopyFrom(source);
        copy.Reseed(NextSeed());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(State state, GameAction action)
    {
        Left--;
        _heapSteps += Heaps.Step(state, action);
    }
}
