namespace VgdlEngine.Rules;

/// <summary>Types whose sprites are visited type by type, prepared for looking them up by place.</summary>
internal sealed class TypeSet
{
    public TypeSet(IEnumerable<SpriteType> types, int typeCount)
    {
        Types = [.. types.Where(type => type.IsPlaceable)];
        Visits = new byte[typeCount];
        foreach (SpriteType type in Types)
            HasRepeats |= ++Visits[type.Id] > 1;
    }

    public SpriteType[] Types { get; }

    /// <summary>By type id, how often the type is listed: mostly once or not at all.</summary>
    public byte[] Visits { get; }

    public bool HasRepeats { get; }

    /// <summary>The fixture bits of its fixtures.</summary>
    public ulong FixtureBits { get; private set; }

    /// <summary>The type bits of its other types.</summary>
    public ulong TypeBits { get; private set; }

    /// <summary>Fills in the masks, once the types' layouts are known.</summary>
    public TypeSet Seal()
    {
        foreach (SpriteType type in Types)
        {
            FixtureBits |= type.Layout.FixtureBit;
            TypeBits |= type.Layout.IsFixture ? 0 : 1UL << type.Id;
        }

        return this;
    }
}
