using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>The sprite and resource names of the game being compiled.</summary>
internal sealed class Vocabulary(Problems problems)
{
    private readonly Dictionary<string, SpriteType> _byName = [];

    public Problems Problems => problems;

    public List<SpriteType> Types { get; } = [];

    public List<Resource> Resources { get; } = [];

    public SpriteType Declare(string name)
    {
        if (!_byName.TryGetValue(name, out SpriteType? type))
            Types.Add(_byName[name] = type = new SpriteType(Types.Count, name));

        return type;
    }

    /// <summary>The type with that name. A name that refers to nothing is always reported.</summary>
    public SpriteType? Find(string name, int line, Weight weight, string where = "")
    {
        if (_byName.TryGetValue(name, out SpriteType? type))
            return type;

        problems.Report(weight, line, $"unknown sprite {Problems.Quote(name)}{where}{problems.Suggest(name, _byName.Keys)}");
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
}
