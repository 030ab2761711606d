namespace VgdlEngine.Rules.Analysis;

/// <summary>
/// A game as a player would describe it: its goal, each sprite's role, and its mechanics with what each needs first.
/// It is read from the rules alone. The players, the critic, the designer, the layout measures and the pictures all go by it.
/// </summary>
public sealed class GameModel
{
    private readonly SpriteRole[] _roles;
    private readonly Lazy<Mechanic[]> _mechanics;
    private readonly Lazy<Dictionary<SpriteType, Mechanic>> _bySprite;

    internal GameModel(Game game)
    {
        Graph = new RuleGraph(game);
        Traits = new RoleReader(Graph);
        _roles = [.. game.Types.Select(Traits.RoleOf)];
        _mechanics = new Lazy<Mechanic[]>(() => new MechanicReader(Graph, Traits).Read());
        _bySprite = new Lazy<Dictionary<SpriteType, Mechanic>>(() => Mechanics.ToDictionary(mechanic => mechanic.Sprite));
        Barrier = game.Types.Where(IsBarrier).OrderBy(type => RoleOf(type) != SpriteRole.Wall).FirstOrDefault(Traits.Blocks);
    }

    /// <summary>How the game is won and lost, in plain words.</summary>
    public string Goal => new RuleWording(Graph, Traits).Goal();

    /// <summary>What the keys do, in plain words.</summary>
    public IReadOnlyList<Control> Controls => Control.Of(Graph);

    /// <summary>The sprite types that a level can bring into play.</summary>
    public IReadOnlyList<SpriteType> Sprites => Graph.Types;

    /// <summary>The mechanics, in the order of their sprites.</summary>
    public IReadOnlyList<Mechanic> Mechanics => _mechanics.Value;

    internal RuleGraph Graph { get; }

    /// <summary>The finer questions about a type, of which its role is the summary.</summary>
    internal RoleReader Traits { get; }

    /// <summary>A type that blocks the avatar for good, the wall if there is one.</summary>
    internal SpriteType? Barrier { get; }

    /// <summary>The model of a game. It is worked out once.</summary>
    public static GameModel Of(Game game) => game.Model;

    /// <summary>What a sprite type of this game is to the player.</summary>
    public SpriteRole RoleOf(SpriteType type) => _roles[type.Id];

    /// <summary>The mechanic that a type brings into a level; null for floors, walls, ornaments and what only appears in play.</summary>
    public Mechanic? MechanicOf(SpriteType type) => _bySprite.Value.GetValueOrDefault(type);

    /// <summary>
    /// Whether the avatar can never cross it: it stays for good, and stops or is sure to kill every form that can be steered.
    /// </summary>
    internal bool IsBarrier(SpriteType type)
    {
        GameAnalysis analysis = Graph.Analysis;
        bool Stops(SpriteType form) => form.Behaviour == Behaviour.MissileAvatar || (analysis.Between(form, type) & Reaction.Bars) != 0;
        bool stays = RoleOf(type) is SpriteRole.Wall or SpriteRole.Obstacle or SpriteRole.Hazard or SpriteRole.Spawner or SpriteRole.Switch
            or SpriteRole.Ward;
        return stays && type.IsPlaceable && Graph.Types.Contains(type) && !Traits.IsDiggable(type) && !analysis.IsPushable[type.Id]
            && Graph.Forms.All(Stops);
    }
}
