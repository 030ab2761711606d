namespace JavaBridge.Hosting;

/// <summary>Our Java files, which are compiled into this library as text.</summary>
internal static class JavaSources
{
    /// <summary>The files of one folder of <c>java/</c>, followed by the shared ones.</summary>
    public static List<(string Name, string Text)> Of(string folder) => [.. In(folder), .. In("shared")];

    private static IEnumerable<(string Name, string Text)> In(string folder)
    {
        var assembly = typeof(JavaSources).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            yield return (Path.GetFileName(resource), reader.ReadToEnd().ReplaceLineEndings("\n"));
        }
    }
}
