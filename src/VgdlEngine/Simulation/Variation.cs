using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>A change to a level for the sake of an experiment. It works on sprites, so the floor under a piece stays as it is.</summary>
/// <param name="Substitute">Given a sprite's type and its tile, counted row by row, the type to place instead; null for none.</param>
/// <param name="IsUnarmed">Whether the avatar's weapons do nothing.</param>
internal sealed record Variation(Func<SpriteType, int, SpriteType?> Substitute, bool IsUnarmed = false)
{
    public static Variation None { get; } = new((type, _) => type);

    /// <summary>This change, and then the loss of the sprites that are picked.</summary>
    public Variation Without(Func<SpriteType, int, bool> picked) => this with
    {
        Substitute = (type, tile) => picked(type, tile) ? null : Substitute(type, tile),
    };

    /// <summary>This change, with one type in the place of another.</summary>
    public Variation Replacing(SpriteType old, SpriteType? young) => this with
    {
        Substitute = (type, tile) => type == old ? young : Substitute(type, tile),
    };
}
