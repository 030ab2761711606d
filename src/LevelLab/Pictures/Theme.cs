using SkiaSharp;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using static LevelLab.Pictures.Shape;

namespace LevelLab.Pictures;

internal sealed record Look(SpriteRole Role, Shape Shape, SKColor Colour);

/// <summary>
/// A shape and a colour for every sprite type of a game. A role has its own shapes and family of colours, and its types
/// take turns through both. The choice depends on the game alone, so all its levels and states share one legend.
/// </summary>
internal sealed class Theme
{
    private static readonly Dictionary<SpriteRole, (Shape[] Shapes, uint[] Colours)> Families = new()
    {
        [SpriteRole.Avatar] = ([Face], [0x1f6feb, 0x19b5d8, 0x2b3a9e, 0x7fb2ff, 0x0b7285, 0x6a5acd]),
        [SpriteRole.Goal] = ([Star, Flag], [0x22a447, 0x9acd32, 0x0f6b46, 0x4fd6b0, 0x6b7f1a]),
        [SpriteRole.Ward] = ([Heart], [0xf57fb0, 0xb5508f, 0xffb8a8, 0xcf9ff0]),
        [SpriteRole.Item] = ([Diamond, Coin, Drop], [0xffc61a, 0xff9430, 0x5fd0e6, 0xf2ee7a, 0xb98ae8, 0xb8860b, 0xdfe3e8]),
        [SpriteRole.Switch] = ([Plus, Dot], [0x12b5a0, 0xe0803c, 0x8f7fe8, 0xd65fa8, 0x6aa83a, 0x4a90c2]),
        [SpriteRole.Pushable] = ([Crate, Barrel], [0xc98d4b, 0xf0d5a0, 0x8a5a2b, 0x8fb4c9, 0xc9c25a]),
        [SpriteRole.Enemy] = ([Burst, Ghost], [0xe03131, 0xc2259b, 0xf76707, 0x8a1c1c, 0xff8787]),
        [SpriteRole.Missile] = ([Dart, Chevron], [0xe03131, 0xf98a1e, 0x9c1f5f, 0xff8787, 0x7a2e0e]),
        [SpriteRole.Hazard] = ([Crosses, Zigzags], [0xf0998c, 0xf5b971, 0xc77b8f, 0xd9694f, 0xe8b4d8]),
        [SpriteRole.Mover] = ([Pentagon, Triangle], [0x14a3a3, 0xa07850, 0x9d8df1, 0xb5c94c, 0x5c7c99]),
        [SpriteRole.Shot] = ([Spark], [0x4dabf7, 0x364fc7, 0x99e9f2, 0x845ef7]),
        [SpriteRole.Portal] = ([Ring], [0x8a4fe0, 0xe599f7, 0x4c2a9e, 0x22b8cf, 0xf08c00, 0x74b816]),
        [SpriteRole.Spawner] = ([Hexagon], [0x6f42a8, 0xc792ea, 0x3b2a66, 0xd6589f, 0x5a7bd8]),
        [SpriteRole.Prop] = ([Dot, Plus], [0x9aa7b5, 0x63c5b0, 0xd9b38c, 0x6b7a99, 0xe0a0c0, 0xb0c060, 0xffffff]),
        [SpriteRole.Gate] = ([Stripes, Zigzags], [0xd19a3e, 0x7aa7d6, 0xc77b8f, 0x8fbf7f, 0xa98fd0, 0xd9694f]),
        [SpriteRole.Obstacle] = ([Block, Stripes], [0x8794a3, 0xa8917a, 0x6f9c94, 0x9a8bb5, 0xbfc5cc, 0x7d8a5a, 0x5f7fa8]),
        [SpriteRole.Wall] = ([Bricks], [0x4a5361, 0x76655a, 0x56706a, 0x6c6384]),
        [SpriteRole.Terrain] = ([Speckles], [0xd9c4a1, 0xb9d3c2, 0xc8c3e0, 0xe3bfb5, 0xb5cde0]),
        [SpriteRole.Floor] = ([Plain], [0xf5f3ec, 0xd8dce2, 0xdfecd6, 0xd9e9f6, 0xf1e0cf, 0xe8def0, 0xc5c9c4]),
    };

    private static readonly (string Word, uint Colour)[] Hues =
        [
            ("Blue", 0x2f86d6), ("Green", 0x4f9e4a), ("Red", 0xd9483b), ("Orange", 0xe8892b), ("Yellow", 0xe6c430), ("Brown", 0x9c7444),
            ("Pink", 0xf28cb8),
        ];

    private readonly Look[] _looks;

    /// <summary>The sprites of the characters that are told by their floor, such as the lava under a plank.</summary>
    private readonly HashSet<SpriteType> _covered;

    public Theme(Game game)
    {
        var model = GameModel.Of(game);
        var placed = game.Mapping.Values.SelectMany(stack => stack).CountBy(type => type).ToDictionary();
        var turns = new Dictionary<SpriteRole, int>();
        var taken = new HashSet<(Shape, SKColor)>();
        _looks = new Look[game.Types.Count];

        // Types that levels place get the first and clearest looks; groups, which are seldom seen, get the last.
        foreach (var type in game.Types.OrderByDescending(type => placed.GetValueOrDefault(type)).ThenByDescending(type => type.IsLeaf))
        {
            var role = model.RoleOf(type);
            var (shapes, colours) = Families[role];
            int turn = turns[role] = turns.GetValueOrDefault(role, -1) + 1;
            var colour = Opaque(colours[turn % colours.Length]).Towards(SKColors.Black, 1 - MathF.Pow(0.8f, turn / colours.Length));

            // Types that differ in their own hue can share a shape, as a set of keys should.
            _looks[type.Id] = OwnHue(type, role) is { } hue
                && shapes.Where(shape => !taken.Contains((shape, hue))).ToList() is [var free, ..]
                ? new Look(role, free, hue)
                : new Look(role, shapes[turn % shapes.Length], colour);
            taken.Add((this[type].Shape, this[type].Colour));
        }

        _covered =
        [
            .. game.Mapping.Where(tile => TileNames.OwnSprites(game, tile.Key) is [var own] && this[own].Role == SpriteRole.Floor)
                .SelectMany(tile => tile.Value),
        ];
    }

    public Look this[SpriteType type] => _looks[type.Id];

    /// <summary>Shapes are drawn from the lowest layer up, so that nothing which fills a tile hides a figure.</summary>
    public int LayerOf(SpriteType type) => this[type].Role switch
    {
        SpriteRole.Terrain or SpriteRole.Hazard when _covered.Contains(type) => -1,
        SpriteRole.Floor => 0,
        SpriteRole.Terrain or SpriteRole.Hazard => 1,
        SpriteRole.Wall or SpriteRole.Obstacle or SpriteRole.Gate => 2,
        SpriteRole.Prop or SpriteRole.Switch or SpriteRole.Portal or SpriteRole.Spawner => 3,
        SpriteRole.Avatar => 5,
        _ => 4,
    };

    public IEnumerable<SpriteType> InLegendOrder(IEnumerable<SpriteType> types) =>
        types.OrderBy(type => this[type].Role).ThenBy(type => type.Id);

    /// <summary>The word for its role that a legend puts after a type's name; empty if there is nothing to add.</summary>
    public string Remark(SpriteType type)
    {
        string role = this[type].Role switch
        {
            SpriteRole.Ward => "protect",
            SpriteRole.Prop => "",
            var other => other.ToString().ToLowerInvariant(),
        };
        return type.Invisible ? "invisible" : role == type.Name ? "" : role;
    }

    private static SKColor Opaque(uint rgb) => new(0xff000000 | rgb);

    /// <summary>
    /// A "redkey" must not be drawn green, and water should be blue. Only ground follows its <c>color=</c>, which is often arbitrary.
    /// </summary>
    private static SKColor? OwnHue(SpriteType type, SpriteRole role)
    {
        float paleness = role switch
        {
            SpriteRole.Floor => 0.86f,
            SpriteRole.Terrain => 0.65f,
            SpriteRole.Obstacle or SpriteRole.Gate => 0.35f,
            SpriteRole.Hazard => 0.3f,
            _ => 0,
        };
        string declared = paleness > 0 ? type.Parameters.GetValueOrDefault("color", "") : "";
        var named = Hues.Where(hue =>
            type.Name.StartsWith(hue.Word, StringComparison.OrdinalIgnoreCase) || type.Name.Contains(hue.Word, StringComparison.Ordinal));
        var (word, colour) =
            named.Concat(Hues.Where(hue => declared.EndsWith(hue.Word, StringComparison.OrdinalIgnoreCase))).FirstOrDefault();
        return word is null ? null : Opaque(colour).Towards(SKColors.White, paleness);
    }
}
