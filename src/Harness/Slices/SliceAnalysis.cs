using Harness.Display;
using LevelDesign.Slices;
using LevelLab.Text;

namespace Harness.Slices;

/// <summary>The level analyser of the thesis's section 10.5: a level's slices with their frequencies, and its patterns in order.</summary>
internal static class SliceAnalysis
{
    public static object ToJson(PlatformFile file) => new
    {
        File = file.Path,
        Length = file.Level.Slices.Count,
        Playable = file.Level.IsPlayable,
        Slices = Slices(file.Level).Select(slice => new { Tiles = slice.Key, Count = slice.Value }),
        Patterns = file.Level.Patterns.Select(match => new { Pattern = EnumName.Of(match.Pattern), match.Start }),
    };

    public static void Write(Terminal terminal, PlatformFile file)
    {
        PlatformLevel level = file.Level;
        var slices = Slices(level);
        terminal.Out.WriteLine(
            $"{file.Path}: {Wording.Count(level.Slices.Count, "column")}, {(level.IsPlayable ? "playable" : "not playable")}");
        terminal.Out.WriteLine($"{Wording.Count(slices.Count, "distinct slice")}, each from top to bottom:");
        slices.ForEach(slice => terminal.Out.WriteLine($"  {slice.Value,5}  {slice.Key}"));
        terminal.Out.WriteLine($"{Wording.Count(level.Patterns.Count, "pattern")}, each at its first column:");
        foreach (PatternMatch match in level.Patterns)
        {
            terminal.Out.WriteLine($"  {match.Start,5}  {EnumName.Of(match.Pattern)}");
        }

        terminal.Out.WriteLine();
    }

    private static List<KeyValuePair<string, int>> Slices(PlatformLevel level) =>
        [.. level.Slices.CountBy(slice => slice).OrderByDescending(slice => slice.Value)];
}
