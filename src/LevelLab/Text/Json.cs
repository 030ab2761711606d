using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace LevelLab.Text;

/// <summary>The one JSON style of everything the program writes: camel-case names and line feeds.</summary>
internal static class Json
{
    private static readonly JsonSerializerSettings Settings = new()
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
    };

    public static string Line(object value) => JsonConvert.SerializeObject(value, Formatting.None, Settings);

    public static string Document(object value) =>
        JsonConvert.SerializeObject(value, Formatting.Indented, Settings).Replace("\r\n", "\n") + "\n";
}
