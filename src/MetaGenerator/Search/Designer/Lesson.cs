using MetaGenerator.Generators.Design;

namespace MetaGenerator.Search;

/// <summary>The families of mechanics that one level is to have, and no others.</summary>
internal sealed class Lesson(GameProfile profile, IEnumerable<Part> parts)
{
    private readonly HashSet<string> _families = [.. parts.Where(part => part.Mechanic is not null).Select(part => part.Family)];
    private readonly Dictionary<string, string> _familyOf = profile.Parts.Where(part => part.Mechanic is not null)
        .DistinctBy(part => part.Sprite)
        .ToDictionary(part => part.Sprite.Name, part => part.Family);

    /// <summary>Plain obstacles teach nothing, and are in every lesson.</summary>
    public bool Has(Part part) => part.Mechanic is null || _families.Contains(part.Family);

    /// <summary>The share of its families that some mechanics cover, and how many other families they bring in.</summary>
    public (double Taught, int Premature) Compare(IEnumerable<string> mechanics)
    {
        string[] found = [.. mechanics.Select(_familyOf.GetValueOrDefault).OfType<string>().Distinct()];
        int taught = found.Count(_families.Contains);
        return ((taught + 1.0) / (_families.Count + 1), found.Length - taught);
    }
}
