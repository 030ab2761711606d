using System.Numerics;

namespace LevelDesign.Slices;

/// <summary>
/// How many of a target's patterns another level has in the same order: their longest common subsequence, by the bit-vector method of
/// Crochemore et al.
/// </summary>
internal sealed class PatternOrder
{
    private readonly ulong[][] _places;
    private readonly int _words;

    public PatternOrder(IReadOnlyList<PatternMatch> target)
    {
        _words = (target.Count + 63) / 64;
        _places = [.. Enum.GetValues<MesoPattern>().Select(_ => new ulong[_words])];
        foreach ((int i, PatternMatch match) in target.Index())
        {
            _places[(int)match.Pattern][i / 64] |= 1UL << (i % 64);
        }
    }

    public int Shared(ReadOnlySpan<PatternMatch> sequence)
    {
        // A zero marks each place of the target at which the common subsequence grows.
        Span<ulong> row = _words <= 64 ? stackalloc ulong[_words] : new ulong[_words];
        row.Fill(ulong.MaxValue);
        foreach (PatternMatch match in sequence)
        {
            ulong[] at = _places[(int)match.Pattern];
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
