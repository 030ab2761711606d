using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>Reads the <c>LevelMapping</c> and resolves its names.</summary>
internal static class MappingCompiler
{
    /// <summary>One line for each character, the built-in ones included.</summary>
    public static MappingLine[] Read(IEnumerable<Statement> statements, Vocabulary vocabulary)
    {
        Problems problems = vocabulary.Problems;
        var lines = new Dictionary<char, MappingLine> { ['w'] = new(0, 'w', ["wall"]), ['A'] = new(0, 'A', ["avatar"]) };
        foreach (Statement statement in statements)
        {
            string[] words = statement.Words;
            if (words is not [{ Length: 1 }, ">", ..])
                problems.Warn(statement.Line, "expected a mapping such as 'g > floor goal': one character, ' > ', then sprites");
            if (words.Length < 2)
                continue;

            var line = new MappingLine(statement.Line, words[0][0], words[2..]);
            if (lines.GetValueOrDefault(line.Character) is { Line: > 0 } earlier)
                problems.Warn(line.Line, $"{Problems.Quote(line.Character.ToString())} is mapped again; this replaces line {earlier.Line}");

            if (line.Line < problems.CutoffLine)
                lines[line.Character] = line;

            foreach (string name in line.Sprites)
            {
                if (vocabulary.Find(name, line.Line, Weight.Oddity) is { IsLeaf: false, Defect: { } defect })
                    problems.Warn(line.Line, $"{Problems.Quote(name)} cannot be placed: {defect}");
            }
        }

        return [.. lines.Values];
    }

    /// <summary>The characters whose sprites can all be made.</summary>
    public static IReadOnlyDictionary<char, IReadOnlyList<SpriteType>> Resolve(IEnumerable<MappingLine> lines, Game game)
    {
        Dictionary<string, SpriteType> placeable = game.Types.Where(type => type.IsPlaceable).ToDictionary(type => type.Name);
        var mapping = new SortedDictionary<char, IReadOnlyList<SpriteType>>();
        foreach (MappingLine line in lines.Where(line => line.Sprites.All(placeable.ContainsKey)))
            mapping[line.Character] = [.. line.Sprites.Select(name => placeable[name])];

        return mapping;
    }
}
