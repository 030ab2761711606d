using System.Numerics;

namespace LevelDesign.Slices;

/// <summary>How many of a target's patterns another level has in the same order: their longest common subsequence, by the bit-vector method of Crochemore et al.</summary>
internal sealed class PatternOrder
{
    private readonly ulong[][] places;
    private readonly int words;

    public PatternOrder(IReadOnlyList<PatternMatch> target)
    {
        words = (target.Count + 63) / 64;
        places = [.. Enum.GetValues<MesoPattern>().Select(_ => new ulong[words])];
        foreach ((int i, PatternMatch match) in target.Index())
        {
            places[(int)match.Pattern][i / 64] |= 1UL << (i % 64);
        }
    }

    public int Shared(ReadOnlySpan<PatternMatch> sequence)
    {
        // A zero marks each place of the target at which the common subsequence grows.
        Span<ulong> row = words <= 64 ? stackalloc ulong[words] : new ulong[words];
        row.Fill(ulong.MaxValue);
        foreach (PatternMatch match in sequence)
        {
            ulong[] at = places[(int)match.Pattern];
            UInt128 sum = 0;
            for (int word = 0; word < row.Length; word++)
            {
                sum = (sum >> 64) + row[word] + (row[word] & at[word]);
                row[word] = (ulong)sum | (row[word] & ~at[word]);
            }
        }

        int shared = 0;
        foreach (ulong word in row)
        {
            shared += BitOperations.PopCount(~word);
        }

        return shared;
    }
}
