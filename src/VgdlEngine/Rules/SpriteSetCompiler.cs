using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>Flattens the <c>SpriteSet</c> hierarchy into sprite types.</summary>
internal sealed class SpriteSetCompiler
{
    private readonly Vocabulary _vocabulary;
    private readonly Problems _problems;
    private readonly Dictionary<SpriteType, Dictionary<string, Argument>> _arguments = [];
    private readonly List<SpriteType> _order;
    private int _declarations;

    private SpriteSetCompiler(Vocabulary vocabulary)
    {
        _vocabulary = vocabulary;
        _problems = vocabulary.Problems;
        _order = [BuiltIn("wall", "Immovable", ("color", "DARKGRAY"), ("solid", "True")), BuiltIn("avatar", "MovingAvatar")];
    }

    /// <summary>Declares the types and returns the drawing order, which is the reverse of the order of updates.</summary>
    public static SpriteType[] Compile(IEnumerable<Statement> statements, Vocabulary vocabulary)
    {
        var compiler = new SpriteSetCompiler(vocabulary);
        compiler.DeclareAll(statements, null, [], []);
        compiler.ConfigureAll();
        SpriteType avatar = vocabulary.Declare("avatar");
        return [.. compiler._order.Where(type => type != avatar), avatar];
    }

    private SpriteType BuiltIn(string name, string className, params (string Name, string Value)[] arguments)
    {
        SpriteType type = _vocabulary.Declare(name);
        type.ClassName = className;
        _arguments[type] = arguments.ToDictionary(argument => argument.Name, argument => new Argument(0, argument.Name, argument.Value));
        return type;
    }

    /// <summary>Declares sibling statements and returns the types at and below them, in the order written.</summary>
    private List<SpriteType> DeclareAll(
        IEnumerable<Statement> statements, string? parentClass, Dictionary<string, Argument> inherited, SpriteType[] ancestors)
    {
        var declared = new List<SpriteType>();
        foreach (Statement statement in statements.Where(statement => statement.IsComplete(_problems)))
        {
            if (!statement.Words.Skip(1).Contains(">"))
            {
                _problems.Report(ProblemCost.Mistake, statement.Line, "a sprite needs ' > ' after its name, with spaces around it; "
                    + "GVGAI ignores this line and the rest of its group");
                if (_problems.IsStrict)
                    continue;

                break;
            }

            if (MissingHeading(statement) is { } heading)
            {
                _problems.Report(
                    ProblemCost.Mistake,
                    statement.Line,
                    $"this line does not declare a sprite; is the '{heading}' heading missing?",
                    "it is read as a sprite");
                if (_problems.IsStrict)
                {
                    if (heading == "LevelMapping")
                        _vocabulary.StrayMappings.Add(statement);

                    continue;
                }
            }

            if (++_declarations > Limits.SpriteTypes)
                throw _problems.Fatal(statement.Line, $"the game declares more than the limit of {Limits.SpriteTypes} sprites");

            declared.AddRange(Declare(statement, parentClass, inherited, ancestors));
        }

        return declared;
    }

    private SpriteType[] Declare(Statement statement, string? parentClass, Dictionary<string, Argument> inherited, SpriteType[] ancestors)
    {
        SpriteType type = _vocabulary.Declare(statement.Words[0]);
        if (type.Line > 0)
            _problems.Warn(statement.Line, $"{Problems.Quote(type.Name)} is declared again; this replaces line {type.Line}");

        string? ownClass = statement.Keyword(1, _problems);
        Dictionary<string, Argument> own = statement.Arguments(1, _problems);
        Dictionary<string, Argument> all = new(inherited);
        if (ownClass is not null)
            CheckClass(statement, ownClass, parentClass, own.Values, ancestors);

        foreach ((string name, Argument argument) in own)
            all[name] = argument;

        if (all.Count > Limits.ListLength)
            throw _problems.Fatal(statement.Line, $"the sprite has more than the limit of {Limits.ListLength} parameters");

        SpriteType[] lineage = [.. ancestors, type];
        type.Line = statement.Line;
        type.ClassName = parentClass ?? ownClass ?? "";
        type.Lineage = lineage;
        _arguments[type] = all;
        type.IsSingleton |= own.TryGetValue("singleton", out Argument? singleton) && Literal.Parse(singleton.Value) is true;
        if (statement.Children.Count == 0)
        {
            _order.Remove(type);
            _order.Add(type);
        }

        // Where only one of the two names a class, they were written as parent and child.
        foreach (Statement child in statement.Children.Where(child =>
            child.IsBarelyNested && child.HasKeyword == (ownClass is not null) && (ownClass ?? parentClass) is not null))
        {
            _problems.Warn(
                child.Line, $"{Problems.Quote(child.Words[0])} is indented by just one tab or space more than line {statement.Line}, "
                    + $"which makes it a kind of {Problems.Quote(type.Name)}", NestingTopic(lineage));
        }

        List<SpriteType> below = DeclareAll(statement.Children, ownClass ?? parentClass, all, lineage);
        if (type.Line == statement.Line)
        {
            type.Family = [.. lineage, .. below.Except(lineage)];
            type.IsLeaf = below.Count == 0;
        }

        return [type, .. below];
    }

    private void CheckClass(
        Statement statement, string ownClass, string? parentClass, IEnumerable<Argument> arguments, SpriteType[] ancestors)
    {
        bool overruled = parentClass is not null && statement.Children.Count == 0;
        if (!SpriteClasses.Names.Contains(ownClass))
        {
            _problems.Report(overruled ? ProblemCost.Oddity : ProblemCost.Mistake, statement.Line,
                $"unknown class {Problems.Quote(ownClass)}{_problems.Explain(ownClass, SpriteClasses.Names)}", "the sprite cannot be made");
        }
        else if (parentClass is not null && parentClass != ownClass && SpriteClasses.Names.Contains(parentClass))
        {
            _problems.Warn(
                statement.Line,
                $"{Problems.Quote(statement.Words[0])} has the class {parentClass}, not {ownClass}: as in GVGAI, the parent's class wins",
                NestingTopic(ancestors));

            // They were written for the class that lost.
            if (overruled)
            {
                foreach (Argument argument in arguments)
                    argument.IsUnderstood = true;
            }
        }
    }

    private static string NestingTopic(SpriteType[] ancestors) => $"nesting below line {ancestors[0].Line}";

    /// <summary>The section that a line which names no class seems to be written for.</summary>
    private string? MissingHeading(Statement statement) => statement.Words switch
    {
        var words when words.Any(SpriteClasses.Names.Contains) => null,
        [{ Length: 1 }, ">", _, ..] words when words.Skip(2).All(_vocabulary.Has) => "LevelMapping",
        [_, not ">", ..] words when words.Any(EffectTable.Rows.ContainsKey) => "InteractionSet",
        _ => null,
    };

    private void ConfigureAll()
    {
        var readers = new List<Parameters>();
        foreach (SpriteType type in _vocabulary.Types)
        {
            type.Parameters = _arguments[type].ToDictionary(pair => pair.Key, pair => pair.Value.Value);
            if (!SpriteClasses.Names.Contains(type.ClassName))
            {
                type.Defect = type.ClassName.Length == 0 ? "it has no class" : $"its class {Problems.Quote(type.ClassName)} is unknown";
                continue;
            }

            var parameters = new Parameters(_arguments[type], type.Line, type.ClassName, _vocabulary);
            SpriteClasses.Configure(type, parameters);
            type.References = parameters.References;
            type.FrameworkMessages = parameters.UnknownCount;
            if (type.ClassName == "Resource")
                _problems.FrameworkMessages += type.FrameworkMessages;
            if (parameters.Missing is not null)
                type.Defect = parameters.Lack(type.ClassName);

            if (type.IsLeaf && (parameters.Truth("autotiling") || parameters.Number("randomtiling", -1) >= 0) && !parameters.Has("img"))
                _problems.Warn(type.Line, $"{Problems.Quote(type.Name)} has tiling and no img, so GVGAI throws on a level that has it");

            readers.Add(parameters);
        }

        // Only now: a parent's argument is in order if any type below it understands it.
        readers.ForEach(parameters => parameters.WarnOfUnknown());
        foreach (SpriteType type in _vocabulary.Types.Where(type => type is { IsLeaf: true, IsPlaceable: false }))
        {
            if ((type.ClassName.Length == 0 && !_problems.HasErrors) || SpriteClasses.Names.Contains(type.ClassName))
            {
                _problems.Report(
                    type.ClassName.Length == 0 ? ProblemCost.Oddity : ProblemCost.Mistake,
                    type.Line,
                    $"{Problems.Quote(type.Name)} cannot appear in a play: {type.Defect}");
            }
        }
    }
}
