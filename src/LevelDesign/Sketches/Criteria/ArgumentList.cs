using System.Globalization;
using LevelDesign.Metrics;

namespace LevelDesign.Sketches.Criteria;

/// <summary>A criterion's arguments. Its type takes out those that it knows, and any that are left are a mistake.</summary>
internal sealed class ArgumentList(IEnumerable<string> arguments, string field)
{
    private const int LargestBound = 1_000_000;

    private readonly List<string> _words = [.. arguments];
    private readonly List<string> _known = [];

    public bool TakeFlag(string flag)
    {
        _known.Add(flag);
        return _words.RemoveAll(word => word.Equals(flag, StringComparison.OrdinalIgnoreCase)) > 0;
    }

    public double TakeThreshold()
    {
        _known.Add("a safety from 0 to 1");
        if (_words.Count == 0)
            return Territory.SafeAbove;
        if (_words.Count > 1 || !IsNumber(_words[0], out double threshold) || threshold is not (>= 0 and <= 1))
        {
            throw new SketchException(
                field, $"the threshold must be one number from 0 to 1, such as 0.35, not '{string.Join(", ", _words)}'");
        }

        _words.Clear();
        return threshold;
    }

    /// <summary>Applies each <c>passableX</c> and <c>impassableX</c>.</summary>
    public TileSet TakePassability(Alphabet alphabet)
    {
        const string Open = "passable", Shut = "impassable";
        _known.AddRange([Open + "TILE", Shut + "TILE"]);
        TileSet passable = alphabet.Passable;
        foreach (string word in _words.ToArray())
        {
            if (word.StartsWith(Open, StringComparison.OrdinalIgnoreCase))
                passable = passable.With(alphabet.Find(word[Open.Length..].Trim(), field));
            else if (word.StartsWith(Shut, StringComparison.OrdinalIgnoreCase))
                passable = passable.Without(alphabet.Find(word[Shut.Length..].Trim(), field));
            else
                continue;

            _words.Remove(word);
        }

        return passable;
    }

    public Bounds TakeBounds()
    {
        Bounds bounds = (_words.FirstOrDefault()?.ToUpperInvariant(), _words.Count) switch
        {
            ("EQUALS", 2) => new(Whole(1), Whole(1)),
            ("NOTEQUALS", 2) => new(Whole(1), Whole(1), Outside: true),
            ("MAXIMUM", 2) => new(0, Whole(1)),
            ("MINIMUM", 2) => new(Whole(1), int.MaxValue),
            ("INRANGE", 3) => new(Whole(1), Whole(2)),
            ("NOTINRANGE", 3) => new(Whole(1), Whole(2), Outside: true),
            _ => throw new SketchException(
                field,
                "must be 'equals, A', 'notEquals, A', 'maximum, A', 'minimum, A', 'inRange, "
                + $"A, B' or 'notInRange, A, B', not '{string.Join(", ", _words)}'"),
        };
        _words.Clear();
        return bounds.Low <= bounds.High
            ? bounds
            : throw new SketchException(field, $"the range from {bounds.Low} to {bounds.High} is empty; the smaller number comes first");
    }

    public void RefuseTheRest()
    {
        if (_words.Count > 0)
            throw new SketchException(field, $"'{_words[0]}' is not an argument of this type, which takes {string.Join(", ", _known)}");
    }

    private static bool IsNumber(string word, out double number) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private int Whole(int index) =>
        IsNumber(_words[index], out double number) && double.IsInteger(number) && number is >= 0 and <= LargestBound
            ? (int)number
            : throw new SketchException(field, $"'{_words[index]}' is not a whole number from 0 to {LargestBound}");
}
