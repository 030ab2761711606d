namespace Benchmarks;

internal static class Tsv
{
    /// <summary>The rows of a tab-separated file, each by the names in its first line.</summary>
    public static List<Dictionary<string, string>> Read(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Where(line => line.Length > 0).Select(line => line.Split('\t'))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
