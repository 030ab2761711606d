using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>The characters that make a level's background: its wall, its ground, and the other floors that sprites stand on.</summary>
internal sealed class Surfaces
{
    private const char Blank = ' ';

    /// <summary>By custom these stand for what fills a level, and for its wall.</summary>
    private const char FullStop = '.', UsualWall = 'w';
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
        Ground = FindGround(palette, still);
        _floors = [.. still.Where(symbol => symbol == Ground || IsFurtherFloor(symbol))];
        Wall = FindWall(palette, [.. still.Except(_floors).Where(symbol => TypesOf(symbol).Any(IsSolid))], frame);
        Carpet = still.Contains(FullStop) && !IsFloor(FullStop) && IsCarpet(FullStop) ? FullStop : null;
    }

    /// <summary>The open floor; a blank only if the game has none.</summary>
    public char Ground { get; }

    /// <summary>What frames and divides a level, if the game has such a thing.</summary>
    public char? Wall { get; }

    /// <summary>What may cover all the open floor, such as earth to dig through or pellets to eat.</summary>
    public char? Carpet { get; }

    public bool IsFloor(char symbol) => symbol == Ground || _floors.Contains(symbol);

    /// <summary>Whether the avatar is stopped or killed on a bare floor.</summary>
    public bool IsForbidding(char floor) =>
        floor != Ground
        && TypesOf(floor).Any(type => _avatar.Meets(type) != Reaction.None && !_avatar.CanPass(type) || _avatar.CanBeHurtBy(type));

    /// <summary>The floor with the most layers that a character includes; the ground if there is none.</summary>
    public char Under(char symbol) =>
        _floors.Where(floor => StandsOn(symbol, floor))
            .OrderByDescending(floor => TypesOf(floor).Count)
            .ThenBy(floor => floor == Ground)
            .FirstOrDefault(Ground);

    public IReadOnlyList<SpriteType> TypesOf(char symbol) => _game.Mapping.GetValueOrDefault(symbol, []);

    private char FindGround(Palette palette, char[] still)
    {
        bool IsHarmless(SpriteType type) => (_avatar.Meets(type) & Reaction.Bars) == 0 && !IsCounted(type);
        bool IsUnusedWall(char symbol) => symbol == UsualWall && !palette.IsDeclared(symbol) && TimesUnderAnother(symbol) == 0;
        char[] safe = [.. still.Where(symbol => TypesOf(symbol).All(IsHarmless) && !IsUnusedWall(symbol))];

        // The floor with the most layers: a lower one alone may be the chasm that the upper one covers.
        return safe.Where(symbol => LiesUnder(symbol, _avatar.Symbol)).OrderByDescending(symbol => TypesOf(symbol).Count)
            .Concat(safe.Where(symbol => symbol == FullStop))
            .Concat(safe.Where(symbol => TimesUnderAnother(symbol) > 0).OrderByDescending(TimesUnderAnother))
            .Concat(safe.Where(symbol => IsInert(TypesOf(symbol)) && TypesOf(_avatar.Symbol).Count > 1))
            .FirstOrDefault(Blank);
    }

    /// <summary>A character that only adds one sprite to the ground is a piece, unless others stand on it in turn.</summary>
    private bool IsFurtherFloor(char symbol) => symbol != UsualWall
        && TypesOf(symbol).All(type => _game.Analysis.IsPermanent(type) && !IsCounted(type) && !IsSocket(type))
        && _game.Mapping.Keys.Any(other => StandsOn(other, symbol));

    private char? FindWall(Palette palette, char[] solids, char? frame)
    {
        if (frame is { } given && solids.Contains(given))
        {
            return given;
        }

        if (solids.Contains(UsualWall))
        {
            // The same wall with a floor under it looks better.
            bool IsDressedWall(char symbol) => LiesUnder(UsualWall, symbol) && IsInert(TypesOf(symbol).Except(TypesOf(UsualWall)));
            return solids.Where(symbol => symbol == UsualWall || IsDressedWall(symbol)).MaxBy(symbol => TypesOf(symbol).Count);
        }

        bool TakesPart(SpriteType type) => type.Name.Contains("wall", StringComparison.OrdinalIgnoreCase)
            ? !_game.Model.Graph.IsInert(type)
            : _avatar.Meets(type) != Reaction.None;
        bool hasWall = palette.Pieces.Contains(UsualWall) && Ground != UsualWall && TypesOf(UsualWall).Any(TakesPart);
        return solids.Length > 0 ? solids[0] : hasWall ? UsualWall : null;
    }

    private int TimesUnderAnother(char floor) => _game.Mapping.Keys.Count(symbol => LiesUnder(floor, symbol));

    private bool IsInert(IEnumerable<SpriteType> types) => types.All(_game.Model.Graph.IsInert);

    private bool IsSolid(SpriteType type) =>
        _avatar.Meets(type).HasFlag(Reaction.Blocks) && !_avatar.CanPass(type) && _game.Analysis.IsPermanent(type);

    private bool IsStill(SpriteType type) => _game.Model.Graph.IsStill(type);

    private bool IsSocket(SpriteType type) => _game.Model.MechanicOf(type) is { Role: SpriteRole.Prop };

    private bool IsCounted(SpriteType type) => _game.Terminations.Any(termination => termination.CountedIds.Contains(type.Id));

    private bool LiesUnder(char floor, char symbol) =>
        TypesOf(floor).Count < TypesOf(symbol).Count && TypesOf(floor).All(TypesOf(symbol).Contains);

    /// <summary>A floor that is laid over the ground counts also where a character has it without that ground.</summary>
    private bool StandsOn(char symbol, char floor)
    {
        IReadOnlyList<SpriteType> stack = TypesOf(symbol);
        SpriteType[] top = [.. TypesOf(floor).Except(TypesOf(Ground))];
        bool hasTop = top.Length > 0 && top.Length < stack.Count && top.All(stack.Contains);
        return LiesUnder(floor, symbol) || (hasTop && !stack.Intersect(TypesOf(Ground)).Any());
    }

    /// <summary>Things to pick up fill a level only if the game is to pick them all up.</summary>
    private bool IsBonus(SpriteType type)
    {
        bool IsTouch(Transition meeting) => (meeting.Subject == type || meeting.Partner == type) && meeting.Other(type) == _avatar.Type;
        bool Pays(Transition touch) => touch.Score > 0 || touch.Heals || touch.Gains is not null;
        return !IsCounted(type) && _game.Analysis.Transitions.Where(IsTouch).Any(Pays);
    }

    private bool IsCarpet(char symbol)
    {
        bool GivesWay(SpriteType type) => !_avatar.CanBeHurtBy(type) && !_game.Analysis.IsPermanent(type);
        return !TypesOf(symbol).Any(IsBonus) && TypesOf(symbol).All(type => _avatar.Meets(type) == Reaction.None || GivesWay(type));
    }
}
