namespace LevelDesign.Slices;

/// <summary>The distinct one-tile-wide slices of some levels, each with a number. A level is then a string of such numbers.</summary>
public sealed class SliceLibrary
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _slices = [];

    /// <summary>The slices by their numbers, in the order first seen.</summary>
    public IReadOnlyList<string> Slices => _slices;

    /// <summary>Turns rows into columns, or columns into rows. All must have one length.</summary>
    public static string[] Transpose(IReadOnlyList<string> lines) =>
        [.. Enumerable.Range(0, lines.Count == 0 ? 0 : lines[0].Length).Select(i => string.Concat(lines.Select(line => line[i])))];

    /// <summary>The numbers of some slices. New ones join the library.</summary>
    public int[] Add(IEnumerable<string> level) => [.. level.Select(NumberOf)];

    /// <summary>The slices that some numbers stand for.</summary>
    public string[] Spell(IEnumerable<int> level) => [.. level.Select(number => _slices[number])];

    private int NumberOf(string slice)
    {
        if (_numbers.TryAdd(slice, _slices.Count))
        {
            _slices.Add(slice);
        }

        return _numbers[slice];
    }
}
