using System.Numerics;
using System.Runtime.Intrinsics;

namespace LevelLab.Datasets;

/// <summary>
/// A set of levels without near-duplicates. Two levels of one size are such if, as they are or with one mirrored, turned or shifted, they
/// differ in under a quarter of the tiles that are not bare. Bare are the frame and the tiles of a level's commonest kind.
/// </summary>
internal sealed class DistinctLevels
{
    private const double LeastDifference = 0.25;
    private const int LeastTiles = 3;

    private readonly Dictionary<(int Width, int Height), List<(Vector128<byte>[] Tiles, int Filled)>> _bySize = [];
    private readonly Dictionary<char, byte> _codes = [];

    /// <summary>False, and not added, if it is too like one that is there.</summary>
    public bool Add(IReadOnlyList<string> rows)
    {
        IReadOnlyList<string> cropped = Transposed(WithoutMargins(Transposed(WithoutMargins(rows))));
        IReadOnlyList<string>[] forms = cropped.SequenceEqual(rows) ? [rows] : [rows, cropped];
        if (forms.Any(Has))
        {
            return false;
        }

        Array.ForEach(forms, form => LevelsSized(form).Add((Encode(form), Filled(form))));
        return true;
    }

    private static string[] Transposed(IReadOnlyList<string> rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(x => string.Concat(rows.Select(row => row[x])))];

    /// <summary>With one row left, at the top and at the bottom, of those that are all like the corner.</summary>
    private static IReadOnlyList<string> WithoutMargins(IReadOnlyList<string> rows)
    {
        int[] used = [.. Enumerable.Range(0, rows.Count).Where(y => rows[y].Any(symbol => symbol != rows[0][0]))];
        return used.Length == 0 ? rows : [.. rows.Take(Math.Max(0, used[0] - 1)..(used[^1] + 2))];
    }

    private static IEnumerable<IReadOnlyList<string>> Mirrors(IReadOnlyList<string> rows)
    {
        string[] mirrored = [.. rows.Select(row => string.Concat(row.Reverse()))];
        return [rows, mirrored, [.. rows.Reverse()], [.. Enumerable.Reverse(mirrored)]];
    }

    private static int Filled(IReadOnlyList<string> rows)
    {
        char[] inside = [.. rows.Skip(1).SkipLast(1).SelectMany(row => row.Skip(1).SkipLast(1))];
        return inside.Length - inside.CountBy(symbol => symbol).Select(kind => kind.Value).DefaultIfEmpty().Max();
    }

    private static bool IsNearAny(Vector128<byte>[] tiles, int filled, List<(Vector128<byte>[] Tiles, int Filled)> others)
    {
        foreach ((Vector128<byte>[] other, int otherFilled) in others)
        {
            double enough = Math.Max(LeastTiles, LeastDifference * Math.Max(filled, otherFilled));
            int differences = 0;
            for (int part = 0; part < tiles.Length && differences < enough; part++)
            {
                differences +=
                    Vector128<byte>.Count - BitOperations.PopCount(Vector128.Equals(tiles[part], other[part]).ExtractMostSignificantBits());
            }

            if (differences < enough)
            {
                return true;
            }
        }

        return false;
    }

    private bool Has(IReadOnlyList<string> rows)
    {
        int filled = Filled(rows);
        return Mirrors(rows).Concat(Mirrors(Transposed(rows))).Any(image => IsNearAny(Encode(image), filled, LevelsSized(image)));
    }

    private List<(Vector128<byte>[] Tiles, int Filled)> LevelsSized(IReadOnlyList<string> rows) =>
        _bySize.TryGetValue((rows[0].Length, rows.Count), out var levels) ? levels : _bySize[(rows[0].Length, rows.Count)] = [];

    private Vector128<byte>[] Encode(IReadOnlyList<string> rows)
    {
        byte Code(char symbol) => _codes.TryGetValue(symbol, out byte code) ? code : _codes[symbol] = (byte)_codes.Count;
        return [.. rows.SelectMany(row => row).Select(Code).Chunk(Vector128<byte>.Count)
            .Select(part => Vector128.Create<byte>([.. part, .. new byte[Vector128<byte>.Count - part.Length]]))];
    }
}
