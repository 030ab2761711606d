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
            bool wellFormed = words is [{ Length: 1 }, ">", ..];
            if (!wellFormed)
            {
                problems.Report(
                    ProblemCost.Mistake, statement.Line, "expected a mapping such as 'g > floor goal': one character, ' > ', then sprites",
                    "its first character gets the sprites from its third word on");
            }

            if (words.Length < 2)
                continue;

            var line = new MappingLine(statement.Line, words[0][0], words[2..]);
            line.CheckLength(problems);
            if (wellFormed && lines.GetValueOrDefault(line.Character) is { Line: > 0 } earlier)
                problems.Warn(line.Line, $"{Problems.Quote(line.Character.ToString())} is mapped again; this replaces line {earlier.Line}");

            if (line.Line < problems.CutoffLine)
                lines[line.Character] = line;
            if (!wellFormed)
                continue;

            foreach (string name in line.Sprites)
            {
                if (vocabulary.Find(name, line.Line, ProblemCost.Oddity) is { IsLeaf: false, Defect: { } defect })
                    problems.Warn(line.Line, $"{Problems.Quote(name)} cannot be placed: {defect}");
            }
        }

        return [.. lines.Values];
    }

    /// <summary>Reports a game in which no level can have an avatar, unless a problem reported already may be why.</summary>
    public static void CheckAvatar(MappingLine[] lines, Vocabulary vocabulary, int sectionLine)
    {
        HashSet<string> mapped = [.. lines.SelectMany(line => line.Sprites)];
        SpriteType[] avatars = [.. vocabulary.Types.Where(type => type is { IsAvatar: true, IsLeaf: true })];
        if (vocabulary.Problems.HasErrors
            || vocabulary.Types.Any(type => mapped.Contains(type.Name) && (type.IsAvatar || !type.IsPlaceable)))
        {
            return;
        }

        SpriteType named = vocabulary.Declare("avatar");
        (int line, string remedy) = avatars.FirstOrDefault(type => type.Line > 0) is { } declared
            ? (sectionLine, $"add a line such as {Problems.Quote($"A > {declared.Name}")}")
            : (named.Line > 0 ? named.Line : sectionLine, "no sprite has an avatar's class, such as MovingAvatar");
        vocabulary.Problems.Report(ProblemCost.Mistake, line, $"no character of the LevelMapping places an avatar; {remedy}");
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
