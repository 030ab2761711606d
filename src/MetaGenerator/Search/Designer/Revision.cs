namespace MetaGenerator.Search;

/// <summary>
/// What the designer is to do with the level that it starts from.
/// Each but the last keeps most of it, and each makes it winnable first if it is not.
/// </summary>
public enum Revision
{
    /// <summary>Raise its merit. It stays as it is if nothing better is found.</summary>
    Improve,

    /// <summary>Make it winnable with the fewest changes.</summary>
    Repair,

    /// <summary>Make one that is like it and about as hard, but plays differently.</summary>
    Vary,

    /// <summary>Lower its difficulty.</summary>
    Easier,

    /// <summary>Raise its difficulty.</summary>
    Harder,

    /// <summary>Keep its size and its pinned tiles, and design the rest anew.</summary>
    Redesign,
}
