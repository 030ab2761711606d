using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Tests.Simulation;

/// <summary>The language as the engine's tables have it: each class, effect and termination with the parameters that it asks for.</summary>
internal static class Tables
{
    public static readonly string[] OfEverySprite = Asked(p => SharedParameters.Read(new SpriteType(0, "sprite"), p));

    public static readonly string[] OfEveryEffect =
        [
            "scoreChange", "applyScore", "counter", "count", "counterElse", "countElse", "prob", "enabled", "repeat", "inBatch", "timer",
            "nextExecution", "repeating",
        ];

    public static readonly string[] OfEveryTermination = ["win", "limit", "count_score"];

    public static readonly Dictionary<string, string[]> Classes = SpriteClasses.Names.ToDictionary(name => name,
        name => Asked(p => SpriteClasses.Configure(new SpriteType(0, "sprite") { ClassName = name }, p)).Except(OfEverySprite).ToArray());

    /// <summary>The effects that GVGAI does not have. Java cannot record them, so each is tested by a worked example.</summary>
    public static readonly string[] OwnEffects = [];

    public static readonly Dictionary<string, string[]> EveryEffect = EffectTable.Rows.ToDictionary(row => row.Key,
        row => row.Key == "addTimer"
            ? ["ftype"]
            : Asked(p => Array.ForEach(row.Value.Readers, read => read(new Rule(1, row.Key), p))).Except(OfEveryEffect).ToArray());

    /// <summary>The effects that are held against Java.</summary>
    public static readonly Dictionary<string, string[]> Effects = EveryEffect.ExceptBy(OwnEffects, row => row.Key).ToDictionary();

    public static readonly Dictionary<string, string[]> Terminations =
        Enum.GetValues<TerminationKind>().ToDictionary(kind => kind.ToString(),
            kind => Asked(p => TerminationCompiler.Read(new Termination(1, kind), p)).Except(OfEveryTermination).ToArray());

    /// <summary>The names of all three tables, each with the parameters that are its own.</summary>
    public static IEnumerable<KeyValuePair<string, string[]>> All => Classes.Concat(Effects).Concat(Terminations);

    private static string[] Asked(Action<Parameters> read)
    {
        var parameters = new Parameters([], 1, "", new Vocabulary(new Problems(""), []));
        read(parameters);
        return [.. parameters.Known];
    }
}
