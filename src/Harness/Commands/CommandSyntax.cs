using System.Globalization;
using System.Reflection;
using CommandLine;
using Harness.Input;
using LevelLab;

namespace Harness.Commands;

/// <summary>The name and options that a <see cref="Command"/> class declares, and the parsing of its words.</summary>
internal sealed class CommandSyntax(Type type)
{
    private readonly VerbAttribute _verb = type.GetCustomAttribute<VerbAttribute>()!;

    public string Name => _verb.Name;

    public string Summary => _verb.HelpText;

    public IEnumerable<(OptionAttribute Option, PropertyInfo Property)> Options =>
        from property in type.GetProperties()
        let option = property.GetCustomAttribute<OptionAttribute>()
        where option is not null
        select (option, property);

    public static string NameOf(OptionAttribute option) => option.LongName + option.ShortName;

    /// <summary>The command with every option at its default.</summary>
    public Command Create() => (Command)Activator.CreateInstance(type)!;

    public Command Parse(string[] words)
    {
        string[] own = [.. words.TakeWhile(word => word != "--")];
        RefuseMissingValues(own);
        if (words.Contains(""))
        {
            throw new UsageException("an argument is empty.");
        }

        using var parser = new Parser(settings =>
        {
            settings.AutoHelp = false;
            settings.AutoVersion = false;
            settings.EnableDashDash = true;
            settings.ParsingCulture = CultureInfo.InvariantCulture;
        });
        var result = parser.ParseArguments([Name, .. own.SelectMany(ForParser), .. words.Skip(own.Length)], type);
        var command = result.Value as Command ?? throw new UsageException(Explain(result.Errors.First()));
        command.Given = own.Where(word => word is ['-', '-', ..]).Select(word => word[2..].Split('=')[0]).ToHashSet();
        command.AfterDashes = [.. words.Skip(own.Length + 1)];
        return command;
    }

    private static string NameOf(NameInfo option) => option.LongName + option.ShortName;

    /// <summary>Every option takes two dashes, but the parser wants one before a name of one letter.</summary>
    private IEnumerable<string> ForParser(string word) =>
        word.Split('=', 2) is [['-', '-', _] flag, .. var value] && Options.Any(entry => entry.Option.ShortName == flag[2..])
            ? [flag[1..], .. value]
            : [word];

    /// <summary>The parser passes over an option whose value was left out, and an empty word is usually an unset shell variable.</summary>
    private void RefuseMissingValues(string[] words)
    {
        foreach (var (option, _) in Options.Where(entry => entry.Property.PropertyType != typeof(bool)))
        {
            string flag = "--" + NameOf(option);
            int at = Array.IndexOf(words, flag);
            if (words.Contains(flag + "=") || (at >= 0 && words.ElementAtOrDefault(at + 1) is null or "" or ['-', '-', ..]))
            {
                throw new UsageException(Needs(NameOf(option)));
            }
        }
    }

    private string Explain(Error error) => error switch
    {
        UnknownOptionError unknown => $"{Name} has no option '{unknown.Token}'; see 'metagen {Name} --help'.",
        RepeatedOptionError repeated => $"--{NameOf(repeated.NameInfo)} is given more than once.",
        NamedError named when NameOf(named.NameInfo) is { Length: > 0 } option => Needs(option),
        TokenError token => $"'{token.Token}' is not understood; see 'metagen {Name} --help'.",
        _ => $"the arguments are not understood; see 'metagen {Name} --help'.",
    };

    private string Needs(string name)
    {
        var (option, property) = Options.First(entry => NameOf(entry.Option) == name);
        var kind = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        string value = kind == typeof(int) ? "a whole number of 32 bits"
            : kind == typeof(Number) ? "a number such as 0.5"
            : kind == typeof(Duration) ? "a duration such as 90s, 10m or 5h, from 1ms to 1000h"
            : kind == typeof(ByteSize) ? "a size such as 500MB or 1GB, from 10kB"
            : kind == typeof(TileSize) ? "a width and a height in tiles, such as 21x13"
            : $"a value: --{name} {option.MetaValue}";
        return $"--{name} needs {value}.";
    }
}
