using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>The sprite and resource names of the game being compiled.</summary>
/// <param name="problems">Where names that refer to nothing are reported.</param>
/// <param name="written">The names in the text of the <c>SpriteSet</c>. If one of them is not declared, its line has been reported.</param>
internal sealed class Vocabulary(Problems problems, HashSet<string> written)
{
    private readonly Dictionary<string, string> _suggestions = [];
    private readonly Dictionary<string, SpriteType> _byName = [];

    public Problems Problems => problems;

    public List<SpriteType> Types { get; } = [];

    public List<Resource> Resources { get; } = [];

    /// <summary>Mappings found among the sprites. They are errors, and are kept only so that levels are not blamed too.</summary>
    public List<Statement> StrayMappings { get; } = [];

    public SpriteType Declare(string name)
    {
        if (!_byName.TryGetValue(name, out SpriteType? type))
            Types.Add(_byName[name] = type = new SpriteType(Types.Count, name));

        return type;
    }

    /// <summary>The type with that name. A name that refers to nothing is always reported.</summary>
    public SpriteType? Find(string name, int line, ProblemCost cost, string where = "")
    {
        if (_byName.TryGetValue(name, out SpriteType? type))
            return type;

        if (!written.Contains(name))
        {
            if (!_suggestions.TryGetValue(name, out string? suggestion))
                _suggestions[name] = suggestion = Suggest(name);

            problems.Report(cost, line, $"unknown sprite {Problems.Quote(name)}{where}{suggestion}", "the name stands for nothing");
        }
        else if (!problems.HasErrors && cost >= ProblemCost.Cutoff && line < problems.CutoffLine)
        {
            problems.Report(cost, line, $"unknown sprite {Problems.Quote(name)}{where}: the line that declares it is ignored");
        }

        return null;
    }

    public bool Has(string name) => _byName.ContainsKey(name);

    public Resource ResourceOf(SpriteType? type)
    {
        Resource? resource = Resources.Find(known => known.Type == type);
        if (resource is null)
            Resources.Add(resource = new Resource(Resources.Count, type));

        return resource;
    }

    private string Suggest(string name) => name switch
    {
        _ when name.Contains(',') && Literal.List(name).All(Has) => "; a comma does not separate names here",
        "null" => "; in GVGAI from 2014 to 2016, spawnIfHasMore resource=null stood for a plain spawn, "
            + "and 'metagen convert' rewrites that",
        _ => problems.Suggest(name, _byName.Keys.Append("EOS").Append("TIME")),
    };
}
