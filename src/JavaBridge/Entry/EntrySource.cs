using JavaBridge.Hosting;

namespace JavaBridge.Entry;

/// <summary>The Java side of the competition entry.</summary>
public static class EntrySource
{
    /// <summary>The text of <c>metagen/LevelGenerator.java</c>. All its classes are in that one file, so that it compiles however it is named to javac.</summary>
    public static string Text()
    {
        var files = JavaSources.Of("entry").OrderBy(file => file.Name != "LevelGenerator.java").Select(file => file.Text.Split('\n')).ToList();
        var imports = files.SelectMany(lines => lines).Where(IsImport).Distinct().Order(StringComparer.Ordinal);
        var classes = files.Select(lines => string.Join('\n', lines.Skip(1).Where(line => !IsImport(line))).Trim());
        return $"package metagen;\n\n{string.Join('\n', imports)}\n\n{string.Join("\n\n", classes)}\n";
    }

    private static bool IsImport(string line) => line.StartsWith("import ", StringComparison.Ordinal);
}
