namespace Harness.Input;

/// <summary>The text files that are compiled into the program.</summary>
internal static class Embedded
{
    public static IEnumerable<string> Below(string prefix) =>
        typeof(Embedded).Assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => name[prefix.Length..])
            .Order(StringComparer.Ordinal);

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
