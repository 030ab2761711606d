using System.Text.RegularExpressions;
using JavaBridge.Hosting;

namespace JavaBridge.Entry;

/// <summary>The Java side of the competition entry.</summary>
public static class EntrySource
{
    /// <summary>The package of an entry that is given no other.</summary>
    public const string DefaultPackage = "metagen";

    private static readonly string[] Keywords = """
        _ abstract assert boolean break byte case catch char class const continue default do double else enum extends false final finally float for goto if
        implements import instanceof int interface long native new null package private protected public return short static strictfp super switch
        synchronized this throw throws transient true try void volatile while
        """.Split();

    /// <summary>
    /// The text of <c>metagen/LevelGenerator.java</c>.
    /// All its classes are in that one file, so that it compiles however it is named to javac.
    /// </summary>
    public static string Text() => Text(DefaultPackage);

    /// <summary>The same for a package of the entrant's choice.</summary>
    /// <exception cref="ArgumentException">Java would not take the name; the message is one sentence for the user.</exception>
    public static string Text(string package)
    {
        string[] words = package.Split('.');
        if (words[0] == "java" || !words.All(word => Regex.IsMatch(word, @"\A[A-Za-z_][A-Za-z0-9_]*\z") && !Keywords.Contains(word)))
        {
            throw new ArgumentException(
                $"'{package}' cannot name a Java package. Use a letter, then letters, digits and '_', and no keyword: as in team42.");
        }

        var files = JavaSources.Of("entry")
            .OrderBy(file => file.Name != "LevelGenerator.java")
            .Select(file => file.Text.Split('\n'))
            .ToList();
        var imports = files.SelectMany(lines => lines).Where(IsImport).Distinct().Order(StringComparer.Ordinal);
        var classes = files.Select(lines => string.Join('\n', lines.Skip(1).Where(line => !IsImport(line))).Trim());
        return $"package {package};\n\n{string.Join('\n', imports)}\n\n{string.Join("\n\n", classes)}\n";
    }

    private static bool IsImport(string line) => line.StartsWith("import ", StringComparison.Ordinal);
}
