using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>The characters that make a level's background: its wall, its ground, and the other floors that sprites stand on.</summary>
internal sealed class Surfaces
{
    private const char Blank = ' ';
    private readonly Game _game;
    private readonly AvatarProfile _avatar;
    private readonly char[] _floors;

    /// <param name="palette">The game's characters.</param>
    /// <param name="avatar">The avatar.</param>
    /// <param name="frame">What frames the level that a search starts from. If it is solid, it is the wall.</param>
    public Surfaces(Palette palette, AvatarProfile avatar, char? frame)
    {
        _game = palette.Game;
        _avatar = avatar;
        char[] still = [.. palette.Pieces.Where(symbol => TypesOf(symbol).All(IsStill))];
        bool IsUnderAnother(char floor) => _game.Mapping.Keys.Any(symbol => LiesUnder(floor, symbol));
        bool IsBare(char symbol) => TypesOf(symbol).All(type => _game.Analysis.IsPermanent(type) && !IsCounted(type) && !IsSocket(type));
        char[] safe = [.. still.Where(symbol => TypesOf(symbol).All(type => (avatar.Meets(type) & Reaction.Bars) == 0 && !IsCounted(type)) && (symbol != 'w' || palette.IsDeclared(symbol) || IsUnderAnother(symbol)))];

        // The floor with the most layers: a lower one alone may be the chasm that the upper one covers.
        Ground = safe.Where(symbol => LiesUnder(symbol, avatar.Symbol)).OrderByDescending(symbol => TypesOf(symbol).Count)
            .Concat(safe.Where(symbol => symbol == '.'))
            .Concat(safe.Where(IsUnderAnother).OrderByDescending(floor => _game.Mapping.Keys.Count(symbol => LiesUnder(floor, symbol))))
            .Concat(safe.Where(symbol => TypesOf(symbol).All(_game.Model.Graph.IsInert) && TypesOf(avatar.Symbol).Count > 1))
            .FirstOrDefault(Blank);

        // A character that only adds one sprite to the ground is a piece, unless others stand on it in turn.
        _floors = [.. still.Where(symbol => symbol == Ground || (symbol != 'w' && IsBare(symbol) && _game.Mapping.Keys.Any(other => StandsOn(other, symbol))))];
        char[] solids = [.. still.Except(_floors).Where(symbol => TypesOf(symbol).Any(type => (avatar.Meets(type) & Reaction.Blocks) != 0 && !avatar.CanPass(type) && _game.Analysis.IsPermanent(type)))];
        bool wallTakesPart = palette.Pieces.Contains('w') && Ground != 'w' && TypesOf('w').Any(type => type.Name.Contains("wall", StringComparison.OrdinalIgnoreCase) ? !_game.Model.Graph.IsInert(type) : avatar.Meets(type) != Reaction.None);
        Wall = frame is { } given && solids.Contains(given) ? given
            : solids.Contains('w')
                ? solids.Where(symbol => symbol == 'w' || LiesUnder('w', symbol) && TypesOf(symbol).Except(TypesOf('w')).All(_game.Model.Graph.IsInert))
                    .MaxBy(symbol => TypesOf(symbol).Count)
            : solids.Length > 0 ? solids[0]
            : wallTakesPart ? 'w'
            : null;
        Carpet = still.Where(symbol => symbol != Ground && !_floors.Contains(symbol) && IsCarpet(symbol)).OrderBy(symbol => symbol != '.').Cast<char?>().FirstOrDefault();
    }

    /// <summary>The open floor; a blank only if the game has none.</summary>
    public char Ground { get; }

    /// <summary>What frames and divides a level, if the game has such a thing.</summary>
    public char? Wall { get; }

    /// <summary>What may cover all the open floor, such as earth to dig through or pellets to eat.</summary>
    public char? Carpet { get; }

    public bool IsFloor(char symbol) => symbol == Ground || _floors.Contains(symbol);

    /// <summary>Whether the avatar is stopped or killed on a bare floor.</summary>
    public bool IsForbidding(char floor) => floor != Ground && TypesOf(floor).Any(type => _avatar.Meets(type) != Reaction.None && !_avatar.CanPass(type) || _avatar.CanBeHurtBy(type));

    /// <summary>The floor with the most layers that a character includes; the ground if there is none.</summary>
    public char Under(char symbol) =>
        _floors.Where(floor => StandsOn(symbol, floor)).OrderByDescending(floor => TypesOf(floor).Count).ThenBy(floor => floor == Ground).FirstOrDefault(Ground);

    public IReadOnlyList<SpriteType> TypesOf(char symbol) => _game.Mapping.GetValueOrDefault(symbol, []);

    private bool IsStill(SpriteType type) => _game.Model.Graph.IsStill(type);

    private bool IsSocket(SpriteType type) => _game.Model.MechanicOf(type) is { Role: SpriteRole.Prop };

    private bool IsCounted(SpriteType type) => _game.Terminations.Any(termination => termination.CountedIds.Contains(type.Id));

    private bool LiesUnder(char floor, char symbol) => TypesOf(floor).Count < TypesOf(symbol).Count && TypesOf(floor).All(TypesOf(symbol).Contains);

    /// <summary>A floor that is laid over the ground counts also where a character has it without that ground.</summary>
    private bool StandsOn(char symbol, char floor) => LiesUnder(floor, symbol)
        || (TypesOf(floor).Except(TypesOf(Ground)).ToList() is { Count: > 0 } top && top.Count < TypesOf(symbol).Count && top.All(TypesOf(symbol).Contains) && !TypesOf(symbol).Intersect(TypesOf(Ground)).Any());

    /// <summary>Things to pick up fill a level only if the game is to pick them all up.</summary>
    private bool IsBonus(SpriteType type) => !IsCounted(type)
        && _game.Analysis.Transitions.Any(transition => (transition.Subject == type && transition.Partner == _avatar.Type || transition.Partner == type && transition.Subject == _avatar.Type) && (transition.Score > 0 || transition.Heals || transition.Gains is not null));

    // By custom a full stop stands for what fills a level.
    private bool IsCarpet(char symbol) => symbol == '.' && !TypesOf(symbol).Any(IsBonus) && TypesOf(symbol).All(type => _avatar.Meets(type) == Reaction.None || (!_avatar.CanBeHurtBy(type) && !_game.Analysis.IsPermanent(type)));
}
