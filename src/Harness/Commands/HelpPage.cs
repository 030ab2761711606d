using System.Text;
using Harness.Input;
using LevelLab.Runs;

namespace Harness.Commands;

/// <summary>The text of <c>--help</c>, made from what the commands declare.</summary>
internal static class HelpPage
{
    private static string Arguments => $"""
        GAME is a VGDL file or a bundled game: {string.Join(", ", BundledGames.Names)}.
        LEVEL is a level file or a bundled level, such as {BundledGames.Names[0]}_lvl0.

        """;

    public static string Overview(IEnumerable<CommandSyntax> commands) => $"""
        metagen {Product.Version}: generates and play-tests levels for GVGAI games.

        Usage: metagen COMMAND [ARGUMENTS]      'metagen COMMAND --help' lists a command's options.

        {Columns([.. commands.Select(command => (command.Name, command.Summary))])}
        {Arguments}
        Exit status: 0 done, 1 a check found a difference or runs are unfinished, 2 bad input, 3 no winnable level found.

        """;

    public static string Of(CommandSyntax command)
    {
        var defaults = command.Create();
        var options =
            from entry in command.Options
            let value = entry.Property.GetValue(defaults)
            select ($"--{CommandSyntax.NameOf(entry.Option)} {entry.Option.MetaValue}",
                entry.Option.HelpText + (value is null or bool ? "" : $" Default: {value}."));
        return $"""
            {command.Summary}

            Usage: {string.Join("\n       ", defaults.Usage.Select(usage => "metagen " + usage))}

            {Columns([.. options])}
            {Arguments}
            """;
    }

    private static string Columns(List<(string Term, string Meaning)> rows)
    {
        int width = rows.Max(row => row.Term.Length) + 2;
        var text = new StringBuilder();
        foreach (var (term, meaning) in rows)
        {
            text.Append("  ").Append(term.PadRight(width)).Append(meaning).Append('\n');
        }

        return text.ToString();
    }
}
