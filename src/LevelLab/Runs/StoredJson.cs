using System.ComponentModel;
using System.Reflection;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;
using VgdlEngine.Language;

namespace LevelLab.Runs;

/// <summary>Reads the stored records back. Unknown fields are passed over, and one that may not be null must be there.</summary>
internal static class StoredJson
{
    public const int FormatVersion = 1;

    private static readonly JsonSerializerSettings Settings = new()
    {
        ContractResolver = new NullabilityResolver { NamingStrategy = new CamelCaseNamingStrategy() },
        DateParseHandling = DateParseHandling.None,
        DateTimeZoneHandling = DateTimeZoneHandling.Utc,
    };

    /// <summary>Reads a file and hands its content to <paramref name="convert"/>, whose complaints are blamed on the file.</summary>
    public static TResult Read<T, TResult>(string path, Func<T, TResult> convert)
    {
        string text = File.Exists(path) ? File.ReadAllText(path) : throw new UsageException($"{path}: no such file.");
        try
        {
            int version = Parse<Versioned>(text).FormatVersion ?? FormatVersion;
            return version == FormatVersion
                ? convert(Parse<T>(text))
                : throw new UsageException(
                    $"{path}: this is format version {version}, and metagen {Product.Version} reads version {FormatVersion}.");
        }
        catch (Exception problem) when (IsDamage(problem))
        {
            int line = problem switch { JsonReaderException at => at.LineNumber, JsonSerializationException at => at.LineNumber, _ => 1 };
            throw Damaged(path, line, problem);
        }
    }

    public static T Parse<T>(string text) => JsonConvert.DeserializeObject<T>(text, Settings) ?? throw new FormatException("it is empty");

    /// <summary>Whether parsing or converting a record may fail in this way.</summary>
    public static bool IsDamage(Exception problem) =>
        problem is JsonException or FormatException or OverflowException or ArgumentException or VgdlException;

    public static UsageException Damaged(string path, long line, Exception problem) =>
        new($"{path}:{Math.Max(1, line)}: the file is damaged: {problem.Message.ReplaceLineEndings(" ")}");

    private sealed record Versioned(int? FormatVersion);

    private sealed class NullabilityResolver : DefaultContractResolver
    {
        protected override JsonProperty CreateProperty(MemberInfo member, MemberSerialization memberSerialization)
        {
            var property = base.CreateProperty(member, memberSerialization);
            if (member is PropertyInfo { CanWrite: true, PropertyType.IsValueType: false } info
                && new NullabilityInfoContext().Create(info).ReadState == NullabilityState.NotNull)
            {
                // A field that a later release added has a default, for the files from before.
                property.Required = info.IsDefined(typeof(DefaultValueAttribute)) ? Required.DisallowNull : Required.Always;
            }

            return property;
        }

        protected override JsonObjectContract CreateObjectContract(Type objectType)
        {
            var contract = base.CreateObjectContract(objectType);
            var lists = contract.Properties.Where(property => property.PropertyType!.IsAssignableTo(typeof(IEnumerable<object>))).ToList();
            contract.OnDeserializedCallbacks.Add((record, _) =>
            {
                if (lists.Find(list =>
                    list.ValueProvider!.GetValue(record) is IEnumerable<object?> items && items.Contains(null)) is { } holed)
                {
                    throw new FormatException($"'{holed.PropertyName}' holds a null");
                }
            });
            return contract;
        }
    }
}
