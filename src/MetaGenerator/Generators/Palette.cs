using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Generators;

/// <summary>The characters of a game's level mapping, sorted by what a generator can use them for.</summary>
internal sealed class Palette
{
    private const char Blank = ' ';

    private readonly HashSet<SpriteType> _scenery;

    /// <exception cref="VgdlException">No character places an avatar.</exception>
    public Palette(Game game)
    {
        Game = game;
        Roles = new SpriteRoles(game);
        _scenery = [.. game.Types.Where(type => type.ClassName == "Immovable" && game.Model.Graph.IsInert(type))];

        char[] players = [.. game.Mapping.Keys.Where(symbol => game.Mapping[symbol].Any(type => type.IsAvatar) && Loads($"{symbol}"))];
        if (players.Length == 0)
        {
            throw new VgdlException([new Diagnostic(
                game.File, 1, Severity.Error, "no character of the LevelMapping places an avatar, so no level can be written")]);
        }

        // Every game has an implicit A, which may well be an avatar that its rules know nothing of.
        char[] inTheRules = [.. players.Where(symbol => game.Mapping[symbol].Any(Roles.Avatars.Contains))];
        Avatars = inTheRules.Length > 0 ? inTheRules : players;
        Pieces = [.. game.Mapping.Keys.Where(symbol => !game.Mapping[symbol].Any(IsAvatarOrItsParent) && Loads($"{Avatars[0]}{symbol}"))];
        char[] floors = [.. Pieces.Where(IsFloor).OrderByDescending(TimesUnderfoot)];
        Empty = floors.FirstOrDefault(IsIdle, Blank);

        // The floor with the most layers: a lower one alone may be the chasm that the upper one covers.
        IEnumerable<char> underAvatar =
            floors.Where(floor => Avatars.Any(avatar => LiesUnder(floor, avatar))).OrderByDescending(floor => game.Mapping[floor].Count);
        Ground = Empty != Blank ? Empty : underAvatar.FirstOrDefault(Blank);
        Solid = Roles.Solid.Select(SymbolFor).OfType<char>().OrderBy(symbol => symbol != 'w').Cast<char?>().FirstOrDefault();
        Wall = Solid ?? (Pieces.Contains('w') && !IsIdle('w') ? 'w' : null);
    }

    public Game Game { get; }

    public SpriteRoles Roles { get; }

    /// <summary>The characters that place an avatar; never empty.</summary>
    public IReadOnlyList<char> Avatars { get; }

    /// <summary>The usable characters that place no avatar, floors and walls among them.</summary>
    public IReadOnlyList<char> Pieces { get; }

    /// <summary>A tile that plays as a blank does: the game's floor if that takes no part in play, or else the blank itself.</summary>
    public char Empty { get; }

    /// <summary>Open space: <see cref="Empty"/>, or rather than a blank the floor on which the avatar starts.</summary>
    public char Ground { get; }

    /// <summary>A character of a sprite that is among <see cref="SpriteRoles.Solid"/>, if there is one.</summary>
    public char? Solid { get; }

    /// <summary>The character for a frame: <see cref="Solid"/>, or else <c>w</c> if it takes any part in play.</summary>
    public char? Wall { get; }

    /// <summary>The piece that places a sprite with the fewest others that matter to play, on a floor if there is a choice.</summary>
    public char? SymbolFor(SpriteType type) => Pieces
        .Where(symbol => Game.Mapping[symbol].Contains(type))
        .OrderBy(symbol => Game.Mapping[symbol].Count(other => !_scenery.Contains(other)))
        .ThenBy(symbol => !Game.Mapping[symbol].Any(_scenery.Contains))
        .Cast<char?>()
        .FirstOrDefault();

    /// <summary>Whether the game's own mapping has a character, which the built-in <c>w</c> and <c>A</c> need not.</summary>
    public bool IsDeclared(char symbol) => Game.MappingLines.Any(line => line.Character == symbol && line.Line > 0);

    private bool IsAvatarOrItsParent(SpriteType type) => Game.Types.Any(other => other.IsAvatar && other.IsA(type));

    private bool IsIdle(char symbol) => Game.Mapping[symbol].All(_scenery.Contains);

    // A full stop is the floor by custom. Any other character must show it by lying under another, or it may be an ornament.
    private bool IsFloor(char symbol) =>
        Game.Mapping[symbol].All(type => type.Category == SpriteCategory.Static && type.Name != "wall")
        && (symbol == '.' || TimesUnderfoot(symbol) > 0);

    private int TimesUnderfoot(char floor) => Game.Mapping.Keys.Count(symbol => symbol != floor && LiesUnder(floor, symbol));

    private bool LiesUnder(char floor, char symbol) => Game.Mapping[floor].All(Game.Mapping[symbol].Contains);

    private bool Loads(string row)
    {
        try
        {
            return new Board(Game, new Level([row])).Start(0).Outcome != Outcome.Error;
        }
        catch (VgdlException)
        {
            return false;
        }
    }
}
