using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Generators;

/// <summary>
/// The constructive baseline (Khalifa et al. 2016): walls, the avatar, harmful sprites, collectables and the rest, each role
/// covering a share that follows from the rules, and last enough of every counted sprite that the game does not end at once.
/// </summary>
internal sealed class ConstructiveGenerator : ILevelGenerator
{
    private readonly Palette _palette;
    private readonly Role _solid;
    private readonly Role _harmful;
    private readonly Role _collectable;
    private readonly Role _other;
    private readonly Goal[] _goals;
    private readonly double _totalDemand;
    private readonly double _cover;

    public ConstructiveGenerator(Palette palette)
    {
        _palette = palette;
        SpriteRoles roles = palette.Roles;
        _solid = RoleOf(roles.Solid) with { Pieces = PiecesOf(roles.Solid) };
        _harmful = RoleOf(roles.Harmful);
        _collectable = RoleOf(roles.Collectable);
        _other = RoleOf(roles.Other);
        _goals =
        [
            .. palette.Game.Terminations
                .Select(end => new Goal(PiecesOf(roles.CountedBy(end)), end.Limit + 1))
                .Where(goal => goal.Pieces.Length > 0),
        ];
        _totalDemand = Math.Max(1, roles.Sprites.Sum(roles.Demand));

        // At most a tenth of the level, and less the more the game creates by itself and the more of it is harmful.
        int neverPlaced = roles.Sprites.Count(type => roles.Demand(type) == 0);
        _cover = 0.1 * (0.8 + (0.2 / (neverPlaced + 1))) * (_collectable.Demand + 1) / (_harmful.Demand + _collectable.Demand + 1);
    }

    /// <summary>The size inside the frame, in place of a drawn one. It is held to the usual range.</summary>
    public (int Width, int Height)? Size { get; init; }

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        int frame = _solid.Pieces.Length > 0 ? 2 : 0;
        int Side(int? given) =>
            Math.Clamp(given ?? (int)(_palette.Roles.Sprites.Count * random.Between(0.75, 1.5)), SampleSides.Smallest, SampleSides.Largest);
        (int width, int height) = (Side(Size?.Width), Side(Size?.Height));
        var canvas = new Canvas(width + frame, height + frame);
        Func<Role, double> cellsFor = ShareOut(width * height, random);

        if (frame > 0)
        {
            char wall = random.Pick(_solid.Pieces).Symbol;
            canvas.Frame(wall);
            new WallBuilder(canvas, wall, random).Build(cellsFor(_solid));
        }

        List<Cell> free = canvas.FreeCells();
        Cell avatar = PlaceAvatar(canvas, free, random);
        void Scatter(PlaceableSprite[] pieces, double count, bool keepMoversAway = false)
        {
            for (; count > 0 && free.Count > 0; count--)
            {
                PlaceableSprite piece = random.Pick(pieces);
                Cell cell = keepMoversAway && piece.Type.Category == SpriteCategory.Movable
                    ? random.Roulette(free, avatar.DistanceTo)
                    : random.Pick(free);
                canvas[cell] = piece.Symbol;
                free.Remove(cell);
            }
        }

        Scatter(_harmful.Pieces, cellsFor(_harmful), keepMoversAway: true);
        Scatter(_collectable.Pieces, cellsFor(_collectable));
        Scatter(_other.Pieces, cellsFor(_other));
        foreach (Goal goal in _goals)
        {
            Scatter(goal.Pieces, goal.Least - canvas.Cells().Count(cell => Places(canvas[cell], goal.Pieces)));
        }

        return canvas.ToLevel(_palette.Empty);
    }

    /// <summary>Raises a share by five points, so that no role in demand goes without, and varies it a little.</summary>
    private static double Blur(double share, Random random) => (share + 0.05) * random.Between(0.975, 1.025);

    private Func<Role, double> ShareOut(int area, Random random)
    {
        double covered = area * Blur(_cover, random);
        Role[] roles = [_solid, _harmful, _collectable, _other];
        double[] shares = [.. roles.Select(role => role.Demand > 0 ? Blur(role.Demand / _totalDemand, random) : 0)];
        return role => role.Demand > 0 ? covered * shares[Array.IndexOf(roles, role)] / shares.Sum() : 0;
    }

    /// <summary>An avatar that only moves sideways starts in the top or the bottom row.</summary>
    private Cell PlaceAvatar(Canvas canvas, List<Cell> free, Random random)
    {
        char symbol = random.Pick(_palette.Avatars);
        bool sideways = _palette.Game.Mapping[symbol].Any(type => type.ClassName is "FlakAvatar" or "HorizontalAvatar");
        Cell start = random.Pick(sideways ? free.FindAll(cell => cell.Y == free[0].Y || cell.Y == free[^1].Y) : free);
        canvas[start] = symbol;
        free.Remove(start);
        return start;
    }

    private bool Places(char symbol, PlaceableSprite[] pieces) =>
        _palette.Game.Mapping.TryGetValue(symbol, out IReadOnlyList<SpriteType>? types) && pieces.Any(piece => types.Contains(piece.Type));

    private PlaceableSprite[] PiecesOf(IEnumerable<SpriteType> types) =>
        [.. from type in types let symbol = _palette.SymbolFor(type) where symbol.HasValue select new PlaceableSprite(type, symbol.Value)];

    private Role RoleOf(IEnumerable<SpriteType> types)
    {
        PlaceableSprite[] pieces = PiecesOf(types.Where(type => _palette.Roles.Demand(type) > 0));
        return new Role(pieces, pieces.Sum(piece => _palette.Roles.Demand(piece.Type)));
    }

    private sealed record PlaceableSprite(SpriteType Type, char Symbol);

    private sealed record Role(PlaceableSprite[] Pieces, int Demand);

    private sealed record Goal(PlaceableSprite[] Pieces, int Least);
}
