using VgdlEngine.Rules;

namespace MetaGenerator.Generators.Design;

/// <summary>All that the designer knows of a game. It comes from the rules alone.</summary>
internal sealed class Brief
{
    /// <summary>The width in pixels of GVGAI's window, unless a game sets the size of its tiles.</summary>
    private const int Window = 800;

    private readonly Dictionary<char, Part> bySymbol;
    private readonly Dictionary<char, int> most;

    public Brief(Palette palette)
    {
        Game = palette.Game;
        Hero = new Hero(palette);
        Surfaces = new Surfaces(palette, Hero);
        Parts = new PartReader(palette, Hero, Surfaces).Read();
        bySymbol = Parts.ToDictionary(part => part.Symbol);
        Needs = new Needs(Game, Hero, Parts, new[] { Hero.Symbol, Surfaces.Ground, Surfaces.Wall ?? Surfaces.Ground }.SelectMany(Surfaces.TypesOf));
        most = Parts.ToDictionary(part => part.Symbol, part => part.IsSingleton || part.IsExit ? 1 : Needs.OneWillDo(part) ? 6 : 150);

        IsPuzzle = Parts.Any(part => part.Role == Role.Pushable) && !Parts.Any(part => part.Role is Role.Roamer or Role.Traffic or Role.Spawner);
        bool wallIsUnused = Surfaces.Wall is not { } wall || (Surfaces.Ground != ' ' && Surfaces.TypesOf(wall).All(type => type.Line == 0) && Hero.StaysOnScreen);
        HasWalls = !wallIsUnused;
        NeedsFrame = Surfaces.Wall is not null && !Hero.StaysOnScreen;
        int widest = Math.Clamp(Window / (Game.TileSize ?? 1), 9, 44);
        int longer = Math.Min(widest, IsPuzzle ? 12 : Game.TileSize is null ? 21 : (widest + 18) / 2), shorter = Math.Clamp(longer * 3 / 5, 9, 21);

        // A game in which all comes down the screen, and no wall is in the way, is played upright.
        Part[] flowing = [.. Parts.Where(part => part is { Role: Role.Spawner, Heading: not { X: 0, Y: 0 } })];
        bool upright = !HasWalls && flowing.Length > 0 && flowing.All(part => part.Heading.X == 0);
        (UsualWidth, UsualHeight) = upright ? (Math.Min(shorter, 12), Math.Min(longer, 17)) : (longer, shorter);
    }

    public Game Game { get; }

    public Hero Hero { get; }

    public Surfaces Surfaces { get; }

    public IReadOnlyList<Part> Parts { get; }

    public Needs Needs { get; }

    /// <summary>Whether things are pushed, and nothing moves by itself.</summary>
    public bool IsPuzzle { get; }

    /// <summary>Whether the game means its levels to have walls. Every game has the built-in one, but some never use it.</summary>
    public bool HasWalls { get; }

    /// <summary>Whether the avatar would walk off the screen but for a frame of walls.</summary>
    public bool NeedsFrame { get; }

    /// <summary>The width around which sizes are drawn.</summary>
    public int UsualWidth { get; }

    public int UsualHeight { get; }

    /// <summary>Null for a floor, the wall, the avatar and what takes no part in play.</summary>
    public Part? PartOf(char symbol) => bySymbol.GetValueOrDefault(symbol);

    /// <summary>The most tiles of a part that a level should have.</summary>
    public int Most(Part part) => most[part.Symbol];

    /// <summary>Whether the avatar can never cross a tile of this character.</summary>
    public bool Bars(char symbol) => symbol == Surfaces.Wall || (PartOf(symbol)?.Bars ?? (Surfaces.IsFloor(symbol) && Surfaces.IsForbidding(symbol)));

    public bool IsAvatar(char symbol) => Surfaces.TypesOf(symbol).Any(type => type.IsAvatar);

    /// <summary>Whether a character is background: a floor or the carpet.</summary>
    public bool IsBackground(char symbol) => Surfaces.IsFloor(symbol) || symbol == Surfaces.Carpet;
}
