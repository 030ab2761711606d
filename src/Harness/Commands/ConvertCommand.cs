using System.Text;
using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab;
using LevelLab.Runs;
using LevelLab.Text;
using VgdlEngine.Dialects;
using VgdlEngine.Language;

namespace Harness.Commands;

[Verb("convert", HelpText = "Rewrites a game of an older or foreign dialect as VGDL that today's GVGAI plays.")]
internal sealed class ConvertCommand : Command
{
    private static readonly OrderedDictionary<string, Dialect> Dialects = new()
    {
        ["gvgai"] = Dialect.Gvgai,
        ["py-vgdl"] = Dialect.PyVgdl,
        ["empa"] = Dialect.Empa,
    };

    [Option("out", MetaValue = "FILE", HelpText = "The new file for the game.")]
    public string? Out { get; set; }

    [Option("dialect", MetaValue = "D", HelpText = "gvgai, py-vgdl or empa. Default: told from the game's words.")]
    public string? From { get; set; }

    [Option("game", MetaValue = "NAME",
        HelpText = "Of several games in a file, a Python variable or a fenced block's number. Default: the first.")]
    public string? Game { get; set; }

    public override IReadOnlyList<string> Usage => ["convert GAME --out FILE [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string input = Expect("GAME")[0];
        string output = Out ?? throw Misuse("--out is missing");
        Dialect? dialect = From is null ? null : Dialects[OneOf([.. Dialects.Keys], From, "dialect")];
        var conversion =
            Conversion.Of(Loader.GameText(input), input, ConversionHint.SettingsFor(input) with { Dialect = dialect, Game = Game });
        string[] levels = [.. conversion.Levels.Select((_, number) => $"{Path.ChangeExtension(output, null)}_lvl{number}.txt")];
        if (levels.Prepend(output).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new UsageException($"'{taken}' exists already, and convert overwrites nothing. Remove it or choose another --out.");
        }

        WholeFile.Write(output, BytesOf(conversion, input));
        foreach ((string file, string level) in levels.Zip(conversion.Levels))
        {
            WholeFile.Write(file, level);
        }

        int errors = conversion.Problems.Count(problem => problem.Severity == Severity.Error);
        if (AsJson)
        {
            var problems = conversion.Problems.Select(CheckCommand.JsonOf);
            terminal.Out.WriteLine(
                Json.Line(new { conversion.Changes, Problems = problems, Dialect = NameOf(conversion.Dialect), Levels = levels }));
        }
        else
        {
            List(terminal.Out, conversion, input);
            string files = string.Join(", ", levels.Prepend(output));
            string left = errors > 0 ? $", and {Wording.Count(errors, "error")} left to mend by hand" : "";
            terminal.Out.WriteLine(
                $"Read as {NameOf(conversion.Dialect)}. Wrote {files} with {Wording.Count(conversion.Changes.Count, "change")}{left}.");
        }

        return errors > 0 ? ExitStatus.Unfinished : ExitStatus.Done;
    }

    private static string NameOf(Dialect dialect) => Dialects.First(entry => entry.Value == dialect).Key;

    private static void List(TextWriter output, Conversion conversion, string input)
    {
        foreach (LineChange change in conversion.Changes)
        {
            output.WriteLine($"{input}:{change.Line}: {change.Reason}");
            foreach ((char sign, string text) in new[] { ('-', change.From), ('+', change.To) }.Where(side =>
                side.Item2.Length > 0 && change.From != change.To))
            {
                output.WriteLine($"  {sign} {text.Trim()}");
            }
        }

        conversion.Problems.ToList().ForEach(output.WriteLine);
    }

    /// <summary>
    /// Plain UTF-8, which is all that GVGAI reads. A file that is so already and needs no change keeps its line ends too.
    /// </summary>
    private static byte[] BytesOf(Conversion conversion, string input)
    {
        byte[] original = conversion.Changes.Count == 0 && new FileInfo(input) is { Exists: true, Length: > 0 }
            ? File.ReadAllBytes(input)
            : [];
        return Encoding.UTF8.GetString(original).Replace("\r\n", "\n") == conversion.Text
            ? original
            : Encoding.UTF8.GetBytes(conversion.Text);
    }
}
