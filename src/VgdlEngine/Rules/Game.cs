using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace VgdlEngine.Rules;

/// <summary>A single-player VGDL game, compiled once from its text. It never changes, so any number of threads may share it.</summary>
public sealed class Game
{
    private readonly Lazy<GameAnalysis> _analysis;
    private readonly Lazy<GameModel> _model;

    internal Game(string file, string text, Vocabulary vocabulary, SpriteType[] drawOrder, Rule[] rules, Termination[] terminations)
    {
        File = file;
        Text = text;
        TypeTable = [.. vocabulary.Types];
        Resources = [.. vocabulary.Resources];
        RuleTable = rules;
        TerminationTable = terminations;
        DrawOrder = [.. TypeTable.Except(drawOrder), .. drawOrder];
        HashSet<Rule?> delayed = [.. rules.Select(rule => rule.Delayed)];
        Rules = [.. rules.Where(rule => !delayed.Contains(rule))];
        Schedule = new Schedule(this, drawOrder);
        _analysis = new Lazy<GameAnalysis>(() => new GameAnalysis(this));
        _model = new Lazy<GameModel>(() => new GameModel(this));
    }

    /// <summary>The file's name without folder and extension.</summary>
    public string Name => Path.GetFileNameWithoutExtension(File);

    /// <summary>The name that messages about this game use.</summary>
    public string File { get; }

    /// <summary>The text it was compiled from.</summary>
    public string Text { get; }

    /// <summary>What is odd about the text, though it can be played.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal set; } = [];

    /// <summary>
    /// All sprite types, by <see cref="SpriteType.Id"/>. The first two are <c>wall</c> and <c>avatar</c>, declared or not.
    /// </summary>
    public IReadOnlyList<SpriteType> Types => TypeTable;

    /// <summary>All sprite types from the bottom of the picture to its top.</summary>
    public IReadOnlyList<SpriteType> DrawOrder { get; }

    /// <summary>
    /// What each level character stands for, in the order of the characters, with the built-in <c>w</c> and <c>A</c>.
    /// A character that names a sprite which cannot be made is left out.
    /// </summary>
    public IReadOnlyDictionary<char, IReadOnlyList<SpriteType>> Mapping { get; internal set; } =
        new Dictionary<char, IReadOnlyList<SpriteType>>();

    /// <summary>The rules in the order written.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>The terminations in the order they are tested.</summary>
    public IReadOnlyList<Termination> Terminations => TerminationTable;

    internal SpriteType[] TypeTable { get; }

    /// <summary>All rules by <see cref="Rule.Id"/>, the delayed ones too.</summary>
    internal Rule[] RuleTable { get; }

    internal Termination[] TerminationTable { get; }

    internal Resource[] Resources { get; }

    internal Schedule Schedule { get; }

    /// <summary>What the rules mean for a player, worked out on first use.</summary>
    internal GameAnalysis Analysis => _analysis.Value;

    internal GameModel Model => _model.Value;

    /// <summary>The mapping as written, with the characters that <see cref="Mapping"/> leaves out.</summary>
    internal IReadOnlyList<MappingLine> MappingLines { get; init; } = [];

    /// <summary>The <c>square_size</c>, if the game sets one.</summary>
    internal int? TileSize { get; init; }

    /// <summary>The types that block path-finding chasers; null if the game has no <c>obs</c>.</summary>
    internal SpriteType?[]? Obstacles { get; init; }

    internal int Counters { get; init; }

    /// <summary>Whether an <c>EOS</c> rule names no sprite, on which GVGAI throws in the first tick.</summary>
    internal bool HasEdgeRuleOfNothing { get; init; }

    /// <summary>Whether its text has errors. It then has no rules, and serves only to check levels.</summary>
    internal bool IsDraft { get; init; }

    /// <summary>How many messages GVGAI logs while it reads the game.</summary>
    internal int FrameworkMessages { get; init; }

    /// <summary>Reads and compiles a game file. See <see cref="Parse"/>.</summary>
    /// <exception cref="VgdlException">The file cannot be read or has errors; all of them are listed.</exception>
    public static Game Read(string path, bool strict = false) => Parse(TextFile.Read(path), path, strict);

    /// <summary>Compiles a game's text.</summary>
    /// <param name="text">The VGDL.</param>
    /// <param name="file">Names it in messages.</param>
    /// <param name="strict">
    /// GVGAI plays through many mistakes, such as a misspelt effect, by leaving lines out. By default so does this engine,
    /// with a warning. When strict, such mistakes are errors.
    /// </param>
    /// <exception cref="VgdlException">The text has errors; all of them are listed.</exception>
    public static Game Parse(string text, string file, bool strict = false) => GameCompiler.Compile(text, file, strict);

    /// <summary>The collision rules for two types, written for them or for their ancestors.</summary>
    public IEnumerable<Rule> RulesBetween(SpriteType subject, SpriteType partner) =>
        Rules.Where(rule => rule is { Subject: { } first, Partner: { } second } && subject.IsA(first) && partner.IsA(second));
}
