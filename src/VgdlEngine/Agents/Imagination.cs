using System.Runtime.CompilerServices;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>An agent's own randomness and its budget. Every step that a built-in agent simulates goes through here.</summary>
internal sealed class Imagination(int seed, int stepsPerTick)
{
    // Callers often give the game and the agent the same seed. Scrambling it keeps their draws unrelated.
    private JavaRandom _random = new((long)Fingerprint.Mix((ulong)seed + 0x9E3779B97F4A7C15));
    private long _granted;

    public int StepsPerTick => stepsPerTick;

    /// <summary>The steps left in this tick.</summary>
    public int Left { get; private set; }

    /// <summary>The steps taken in all ticks so far.</summary>
    public long Spent => _granted - Left;

    public void BeginTick()
    {
        _granted += stepsPerTick - Left;
        Left = stepsPerTick;
    }

    public int Next(int bound) => _random.Next(bound);

    public double NextDouble() => _random.NextDouble();

    public long NextSeed() => (long)Fingerprint.Mix((ulong)_random.NextLong());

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
        state.Step(action);
    }
}
