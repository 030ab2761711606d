using System.Text.Json;

namespace LevelLab.Text;

/// <summary>An enum's values as words in camel case, which is how files, options and requests write them.</summary>
internal static class EnumName
{
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public static string[] All<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(Of)];

    /// <summary>
    /// The value with a name, in any letter case; null if there is none. Unlike .NET's parser it takes no number or list.
    /// </summary>
    public static T? Find<T>(string name)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(name, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<T>(name, ignoreCase: true) : null;

    /// <exception cref="FormatException">No value has this name.</exception>
    public static T Parse<T>(string name)
        where T : struct, Enum => Find<T>(name) ?? throw new FormatException($"'{name}' is not known");
}
