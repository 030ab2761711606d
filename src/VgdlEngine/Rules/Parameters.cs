using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>
/// Reads the arguments of one sprite, rule or termination. Asking for a parameter is what makes it known.
/// As in GVGAI, a value of the wrong type leaves the default in place; here it also gets a warning.
/// </summary>
internal sealed class Parameters(Dictionary<string, Argument> arguments, int line, string owner, Vocabulary vocabulary)
{
    private readonly HashSet<string> _known = [];
    private readonly List<SpriteType> _references = [];

    /// <summary>The names asked for so far.</summary>
    public IReadOnlyCollection<string> Known => _known;

    /// <summary>The types named by the parameters read so far.</summary>
    public SpriteType[] References => [.. _references.Distinct()];

    public int UnknownCount => arguments.Keys.Count(name => !_known.Contains(name));

    /// <summary>The first parameter that was needed and is not there.</summary>
    public string? Missing { get; private set; }

    public Problems Problems => vocabulary.Problems;

    public int Whole(string name, int fallback = 0) => Typed<int>(name, "a whole number") ?? fallback;

    /// <summary>GRID or CONT, which GVGAI reads as 0 and 1.</summary>
    public int Physics(string name, int fallback) => Typed<int>(name, "GRID or CONT", ["GRID", "CONT"]) ?? fallback;

    public bool Truth(string name, bool fallback = false) => Typed<bool>(name, "True or False", ["True", "False"]) ?? fallback;

    public Direction Direction(string name, Direction fallback = default) =>
        Typed<Direction>(name, "UP, DOWN, LEFT or RIGHT", Literal.Directions) ?? fallback;

    public void Colour(string name) => Typed<Literal.Colour>(name, "a colour such as RED", Literal.Colours);

    public double Number(string name, double fallback = 0) =>
        Take(name) is { } argument && Literal.Parse(argument.Value) is int whole ? whole : Typed<double>(name, "a number") ?? fallback;

    /// <summary>A truth value given per player, of which the first counts.</summary>
    public bool PlayerTruth(string name)
    {
        if (Take(name) is not { } argument)
            return false;

        if (!bool.TryParse(Literal.List(argument.Value)[0], out bool truth))
            Reject(argument, "True or False", ["True", "False"]);

        return truth;
    }

    /// <summary>A whole number given per player, of which the first counts; null if it is not one.</summary>
    public int? PlayerScore(string name)
    {
        if (Take(name) is not { } argument)
            return 0;

        int? score = Literal.Whole(Literal.List(argument.Value)[0]);
        if (score is null)
        {
            Problems.Warn(
                argument.Line,
                $"{name} must be a whole number, not {Problems.Quote(argument.Value)}; it counts as 0, and GVGAI logs a warning each time");
        }

        return score;
    }

    /// <summary>Whole numbers with commas between. GVGAI ignores a lone number unless a comma follows it.</summary>
    public int[] Numbers(string name) =>
        Word(name, "a list such as '1,0' or '1,'") is { } text ? [.. Literal.List(text).Select(part => Literal.Whole(part) ?? 0)] : [0];

    public string? Word(string name, string expected = "a name")
    {
        if (Take(name) is not { } argument)
            return null;
        if (Literal.Parse(argument.Value) is string word)
            return word;

        Reject(argument, expected, []);
        return null;
    }

    public string NeededWord(string name)
    {
        string? word = Word(name);
        Missing ??= word is null ? name : null;
        return word ?? "";
    }

    /// <summary>A sprite name; <paramref name="unknown"/> says how bad it is if the name refers to nothing.</summary>
    public SpriteType? Sprite(string name, ProblemCost unknown = ProblemCost.Mistake) =>
        Word(name) is { } word ? Find(word, name, unknown) : null;

    public SpriteType? NeededSprite(string name, ProblemCost unknown = ProblemCost.Mistake) =>
        NeededWord(name).Length > 0 ? Sprite(name, unknown) : null;

    /// <summary>Sprite names with commas between; null for each that refers to nothing.</summary>
    public SpriteType?[] Sprites(string name)
    {
        string[] words = Word(name) is { } text ? Literal.List(text) : [];
        if (words.Length > Limits.ListLength)
            Refuse(name, $"{name} lists more than the limit of {Limits.ListLength} sprites");

        return [.. words.Take(Limits.ListLength).Select(word => Find(word, name, ProblemCost.Mistake))];
    }

    public SpriteType?[] NeededSprites(string name) => NeededWord(name).Length > 0 ? Sprites(name) : [];

    public Resource ResourceOf(SpriteType? type) => vocabulary.ResourceOf(type);

    public bool Has(string name) => arguments.TryGetValue(name, out Argument? argument) && Literal.Parse(argument.Value) is string;

    /// <summary>Parameters that GVGAI accepts but that change nothing about play.</summary>
    public void Ignore(params string[] names)
    {
        foreach (string name in names)
            Take(name);
    }

    public void Refuse(string name, string message) => Problems.Error(arguments.GetValueOrDefault(name)?.Line ?? line, message);

    /// <summary>The message about <see cref="Missing"/>. An argument that is a misspelling of it is named here and not again.</summary>
    public string Lack(string needer)
    {
        Argument? typo = arguments.Values.FirstOrDefault(argument =>
            !_known.Contains(argument.Name) && Spelling.Closest(argument.Name, [Missing!]) is not null);
        typo?.IsUnderstood = true;
        return typo is null
            ? $"{needer} needs {Missing}="
            : $"unknown parameter {Problems.Quote(typo.Name)}, and {needer} needs {Missing}=; did you mean '{Missing}'?";
    }

    /// <summary>Warns of the arguments that nothing has asked for.</summary>
    public void WarnOfUnknown()
    {
        foreach (Argument argument in arguments.Values.Where(argument => !argument.IsUnderstood))
        {
            argument.IsUnderstood = true;
            string remark = ForeignWords.IsParameter(argument.Name)
                ? Problems.Explain(argument.Name, _known)
                : Problems.Suggest(argument.Name, _known);
            Problems.Warn(argument.Line, $"unknown parameter {Problems.Quote(argument.Name)} of {owner} is ignored{remark}");
        }
    }

    private Argument? Take(string name)
    {
        _known.Add(name);
        Argument? argument = arguments.GetValueOrDefault(name);
        argument?.IsUnderstood = true;
        return argument;
    }

    private T? Typed<T>(string name, string expected, string[]? spellings = null)
        where T : struct
    {
        if (Take(name) is not { } argument)
            return null;
        if (Literal.Parse(argument.Value) is T value)
            return value;

        Reject(argument, expected, spellings ?? []);
        return null;
    }

    // Once only, however many sprites inherit the argument.
    private void Reject(Argument argument, string expected, string[] spellings)
    {
        if (!argument.IsRejected)
        {
            Problems.Warn(
                argument.Line,
                $"{argument.Name} must be {expected}, "
                + $"so {Problems.Quote(argument.Value)} is ignored{Problems.Explain(argument.Value, spellings)}");
        }

        argument.IsRejected = true;
    }

    private SpriteType? Find(string word, string name, ProblemCost unknown)
    {
        SpriteType? type = vocabulary.Find(word, arguments[name].Line, unknown, $" in {name}=");
        if (type is not null)
            _references.Add(type);

        return type;
    }
}
