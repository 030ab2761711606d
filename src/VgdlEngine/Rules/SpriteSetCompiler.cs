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
        (_vocabulary, _problems) = (vocabulary, vocabulary.Problems);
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
    private List<SpriteType> DeclareAll(IEnumerable<Statement> statements, string? parentClass, Dictionary<string, Argument> inherited, SpriteType[] ancestors)
    {
        var declared = new List<SpriteType>();
        foreach (Statement statement in statements.Where(statement => statement.IsComplete(_problems)))
        {
            if (!statement.Words.Skip(1).Contains(">"))
            {
                _problems.Report(Weight.Mistake, statement.Line, "a sprite needs ' > ' after its name, with spaces around it; "
                    + "this line and the rest of its group are ignored, as in GVGAI");
                break;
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
        CheckClass(statement, ownClass, parentClass);
        Dictionary<string, Argument> own = statement.Arguments(1, _problems), all = new(inherited);
        foreach ((string name, Argument argument) in own)
            all[name] = argument;

        if (all.Count > Limits.ListLength)
            throw _problems.Fatal(statement.Line, $"the sprite has more than the limit of {Limits.ListLength} parameters");

        SpriteType[] lineage = [.. ancestors, type];
        (type.Line, type.ClassName, type.Lineage, _arguments[type]) = (statement.Line, parentClass ?? ownClass ?? "", lineage, all);
        type.IsSingleton |= own.TryGetValue("singleton", out Argument? singleton) && Literal.Parse(singleton.Value) is true;
        if (statement.Children.Count == 0)
        {
            _order.Remove(type);
            _order.Add(type);
        }

        List<SpriteType> below = DeclareAll(statement.Children, ownClass ?? parentClass, all, lineage);
        if (type.Line == statement.Line)
            (type.Family, type.IsLeaf) = ([.. lineage, .. below.Except(lineage)], below.Count == 0);

        return [type, .. below];
    }

    private void CheckClass(Statement statement, string? ownClass, string? parentClass)
    {
        if (ownClass is null)
            return;

        bool overruled = parentClass is not null && statement.Children.Count == 0;
        if (!SpriteClasses.Names.Contains(ownClass))
        {
            _problems.Report(overruled ? Weight.Oddity : Weight.Mistake, statement.Line,
                $"unknown class {Problems.Quote(ownClass)}{_problems.Suggest(ownClass, SpriteClasses.Names)}");
        }
        else if (parentClass is not null && parentClass != ownClass)
        {
            _problems.Warn(statement.Line, $"{Problems.Quote(statement.Words[0])} is a {parentClass}, not a {ownClass}: as in GVGAI, the parent's class wins");
        }
    }

    private void ConfigureAll()
    {
        var readers = new List<Parameters>();
        foreach (SpriteType type in _vocabulary.Types)
        {
            type.Parameters = _arguments[type].ToDictionary(pair => pair.Key, pair => pair.Value.Value);
            if (!SpriteClasses.Names.Contains(type.ClassName))
            {
                type.Defect = "it has no class";
                continue;
            }

            var parameters = new Parameters(_arguments[type], type.Line, type.ClassName, _vocabulary);
            SpriteClasses.Configure(type, parameters);
            (type.References, type.FrameworkMessages) = (parameters.References, parameters.UnknownCount);
            if (type.ClassName == "Resource")
                _problems.FrameworkMessages += type.FrameworkMessages;
            if (parameters.Missing is { } missing)
                type.Defect = $"a {type.ClassName} needs {missing}=";

            readers.Add(parameters);
        }

        // Only now: a parent's argument is in order if any type below it understands it.
        readers.ForEach(parameters => parameters.WarnOfUnknown());
        foreach (SpriteType type in _vocabulary.Types.Where(type => type is { IsLeaf: true, IsPlaceable: false }))
        {
            if (type.ClassName.Length == 0 || SpriteClasses.Names.Contains(type.ClassName))
                _problems.Warn(type.Line, $"{Problems.Quote(type.Name)} cannot appear in a play: {type.Defect}");
        }
    }
}
