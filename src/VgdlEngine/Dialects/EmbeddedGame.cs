using System.Text.RegularExpressions;
using VgdlEngine.Language;

namespace VgdlEngine.Dialects;

/// <summary>A game as it is taken out of a Markdown page or a Python program, with the levels that stand beside it there.</summary>
internal sealed partial record EmbeddedGame(SourceLine[] Game)
{
    private const int MostVariables = 1_000;

    /// <summary>That the rest of the file is left out; null if the file is just a game.</summary>
    public LineChange? Removal { get; private init; }

    public bool IsPython { get; private init; }

    public string[] Levels { get; private init; } = [];

    /// <summary>The further games of the file, each with its line and its name.</summary>
    public (int Line, string Name)[] Others { get; private init; } = [];

    public static bool HasPythonGame(string text) => text.Contains("BasicGame", StringComparison.Ordinal) && Assignment().IsMatch(text);

    /// <param name="text">The file's text.</param>
    /// <param name="file">Names it in messages.</param>
    /// <param name="name">The Python variable to take the game from, or the number of its Markdown block; null for the first.</param>
    /// <exception cref="VgdlException">The file holds no such game.</exception>
    public static EmbeddedGame Open(string text, string file, string? name)
    {
        string[] lines = TextFile.Lines(text, file);
        string whole = string.Join('\n', lines);
        bool isPython = HasPythonGame(whole);
        List<Block> pieces = isPython ? Variables(whole, file) : [.. Markdown.Blocks(lines).Select(PieceOf)];
        Block[] games =
            [.. pieces.Where(piece => piece.IsGame && (piece.Name == name || !pieces.Exists(other => other.Parts.Contains(piece.Name))))];
        if (games.Length == 0 && pieces.Find(piece => piece.Missing is not null) is { } partial)
        {
            throw new VgdlException(file, partial.Line,
                $"{Problems.Quote(partial.Name)} is built from {Problems.Quote(partial.Missing!)}, "
                + "which is not in this file; paste its text in");
        }

        if (games.Length == 0 && name is null)
            return new EmbeddedGame([.. lines.Select((line, index) => new SourceLine(index + 1, line))]);

        string choices = games.Length > 0 ? $"; choose from {string.Join(", ", games.Select(piece => piece.Name))}" : "";
        Block game = Array.Find(games, piece => (name ?? piece.Name) == piece.Name)
            ?? throw new VgdlException(file, 1, $"there is no game {Problems.Quote(name!)}{choices}");
        string reason = $"the game is taken from this {(isPython ? "Python string" : "fenced block")}, and the text around it is left out";
        return new EmbeddedGame([.. Trimmed(game.Lines).Select(line => new SourceLine(line.Number, line.Text))])
        {
            Removal = new LineChange(game.Line, lines[game.Line - 1], "", reason),
            IsPython = isPython,
            Levels = [.. pieces.Where(piece => !piece.IsGame).Select(piece => LevelIn(piece.Lines)).OfType<string>()],
            Others = [.. games.Where(other => other != game).Select(other => (other.Line, other.Name))],
        };
    }

    private static Block PieceOf(Excerpt block, int index) =>
        new($"{index + 1}", block.Skipped, [.. block.Lines.Select((line, i) => (block.Skipped + i + 1, line))]);

    /// <summary>The variables that are given a triple-quoted string, or a sum of such strings and of earlier variables.</summary>
    private static List<Block> Variables(string program, string file)
    {
        int[] lineEnds = [.. program.Index().Where(letter => letter.Item == '\n').Select(letter => letter.Index)];
        int LineAt(int index) => 1 + (Array.BinarySearch(lineEnds, index) is var found && found < 0 ? ~found : found);

        List<Block> variables = [];
        int size = 0;
        foreach (Match assignment in Assignment().Matches(program))
        {
            var variable = new Block(assignment.Groups["name"].Value, LineAt(assignment.Index), [(LineAt(assignment.Index), "")]);
            foreach (Capture term in assignment.Groups["term"].Captures)
            {
                bool isString = term.Value[^1] is '"' or '\'';
                Block? earlier = isString ? null : variables.FindLast(known => known.Name == term.Value);
                variable.Missing ??= isString ? null : earlier is null ? term.Value : earlier.Missing;
                variable.Parts.AddRange(earlier is null || earlier.Name == variable.Name ? [] : [earlier.Name]);
                List<(int Number, string Text)> added = isString
                    ? LinesOfString(term.Value, LineAt(term.Index))
                    : earlier?.Lines ?? [(0, "")];
                variable.Lines[^1] = (variable.Lines[^1].Text.Length > 0 ? variable.Lines[^1].Number : added[0].Number,
                    variable.Lines[^1].Text + added[0].Text);
                variable.Lines.AddRange(added.Skip(1));
                if ((size += added.Sum(line => line.Text.Length + 1)) > Limits.FileBytes
                    || variables.Count + variable.Parts.Count > MostVariables)
                {
                    throw new VgdlException(
                        file,
                        variable.Line,
                        $"the strings are past the limits of {MostVariables} variables and {Limits.FileBytes >> 20} MiB");
                }
            }

            variables.Add(variable);
        }

        return variables;
    }

    private static List<(int Number, string Text)> LinesOfString(string literal, int line) =>
        [.. literal.TrimStart('r')[3..^3].Split('\n').Select((text, index) => (line + index, index == 0 && text == "\\" ? "" : text))];

    private static (int Number, string Text)[] Trimmed(List<(int Number, string Text)> lines) =>
        [.. lines.SkipWhile(line => line.Text.Trim().Length == 0).Reverse().SkipWhile(line => line.Text.Trim().Length == 0).Reverse()];

    /// <summary>Rows of one length, as py-vgdl requires; null for any other text.</summary>
    private static string? LevelIn(List<(int Number, string Text)> lines) =>
        Trimmed(lines) is [var first, _, ..] rows && rows.All(row => row.Text.Length == first.Text.Length)
            ? string.Concat(rows.Select(row => row.Text + "\n"))
            : null;

    [GeneratedRegex(""""
        ^[ \t]*(?<name>(?>\w+))[ \t]*=[ \t]*(?:(?<term>(?>\w+))[ \t]*\+[ \t]*)*
        (?<term>(?>r?"""(?s:.*?)"""|r?'''(?s:.*?)'''))
        (?:[ \t]*\+[ \t]*(?<term>(?>r?"""(?s:.*?)"""|r?'''(?s:.*?)'''|\w+)))*
        """", RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Assignment();

    /// <summary>A fenced block or a Python string.</summary>
    private sealed class Block(string name, int line, List<(int Number, string Text)> lines)
    {
        public string Name => name;

        /// <summary>The line of its fence or its assignment.</summary>
        public int Line => line;

        public List<(int Number, string Text)> Lines => lines;

        /// <summary>The variables that it is built from.</summary>
        public List<string> Parts { get; } = [];

        /// <summary>One of them that the file does not define.</summary>
        public string? Missing { get; set; }

        public bool IsGame => Missing is null && new Excerpt(0, [.. lines.Select(line => line.Text)]).IsGame;
    }
}
