using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>Something that the player did to a piece in the winning play.</summary>
/// <param name="Tick">When.</param>
/// <param name="Piece">To which piece, or to what came of it.</param>
/// <param name="Removes">Whether it took a sprite out of play.</param>
internal readonly record struct PieceInteraction(int Tick, int Piece, bool Removes);

/// <summary>
/// Replays plays of one level, follows every sprite back to the piece that it came from, and records what each piece does.
/// </summary>
internal sealed class PlayTracer : IPlayObserver
{
    /// <summary>The distance in tiles at which a player has to mind something that moves.</summary>
    private const int Near = 2;

    private readonly LevelMap _map;
    private readonly TypeTraits[] _traits;
    private readonly SpriteType[] _movers;
    private readonly SpriteType?[] _floors;
    private readonly bool[] _isSolid;
    private readonly int[] _stepsFromQuarry;
    private readonly State _main;
    private readonly State _branch;
    private State _state;
    private int[] _origins = [];
    private int[] _savedOrigins = [];
    private int _health;
    private bool _isSolution;

    public PlayTracer(LevelMap map, TypeTraits[] traits)
    {
        _map = map;
        _traits = traits;
        _state = _main = map.Board.Start(0);
        _branch = _main.Clone();
        _main.Scratch.Observer = _branch.Scratch.Observer = this;
        _movers = [.. map.Model.Sprites.Where(type => traits[type.Id].Moves || (traits[type.Id].Threatens && !type.Layout.IsQuiet))];
        Records = [.. map.Pieces.Select(_ => new PieceRecord())];
        SpriteType? fill = PieceCounter.FillOf(map.Model)?.Sprite;
        SpriteType? FloorAt(int tile) =>
            map.StackAt(tile).Find(type => type == fill) ?? map.StackAt(tile).FindLast(type => traits[type.Id].IsFloor);
        _floors = [.. map.Pieces.Select(piece => piece.Tile < 0 ? null : FloorAt(piece.Tile))];
        _isSolid =
        [
            .. Enumerable.Range(0, map.Count)
                .Select(tile => !map.IsOnRim(tile) && map.StackAt(tile).Exists(type => traits[type.Id].IsSolid)),
        ];
        _stepsFromQuarry =
            map.StepsFrom(Enumerable.Range(0, map.Count).Where(tile => map.StackAt(tile).Exists(type => traits[type.Id].IsQuarry)));
        HasSeenMotion = new bool[map.Count];
        IsUsed = new bool[traits.Length];
        StepsFromRoute = [];
    }

    /// <summary>By piece, what it did.</summary>
    public PieceRecord[] Records { get; }

    /// <summary>By type id, whether a sprite of it took part in a rule in the winning play.</summary>
    public bool[] IsUsed { get; }

    /// <summary>By tile, whether anything moved over it.</summary>
    public bool[] HasSeenMotion { get; }

    public List<PieceInteraction> Interactions { get; } = [];

    /// <summary>By tile, how far it is from the route. Set it before the plays are traced.</summary>
    public int[] StepsFromRoute { get; init; }

    /// <summary>The most harmful sprites that were moving at once in the winning play.</summary>
    public int MostThreats { get; private set; }

    /// <summary>How often the avatar, and how often it or a ward, has been hurt since the play or the branch began.</summary>
    public (int Avatar, int Any) Harms { get; private set; }

    /// <summary>The pieces that did that harm.</summary>
    public HashSet<int> Culprits { get; } = [];

    /// <summary>Whether a threat was near the avatar after the last step.</summary>
    public bool IsThreatened { get; private set; }

    public State State => _state;

    /// <summary>Whether something of a piece that moves was seen near the route, or is bound to come there along its lane.</summary>
    public bool MeetsRoute(int piece)
    {
        (Mechanic mechanic, int tile) = _map.Pieces[piece];
        Direction way = Motion.Moves(mechanic.Sprite) ? Motion.Course(mechanic.Sprite) : Motion.Aim(mechanic.Sprite);
        bool goesRound = Motion.Moves(mechanic.Sprite)
            && _map.Model.Graph.RulesOn(mechanic.Sprite).Any(rule => rule.Effect is Effect.WrapAround or Effect.ReverseDirection);
        return Records[piece].CameNear
            || (tile >= 0
                && _map.Lane(tile, way)
                    .Concat(_map.Lane(tile, goesRound ? way.Reversed : default))
                    .Any(ahead => StepsFromRoute[ahead] <= 1));
    }

    /// <summary>Starts a play. In the winning play, what the player touches counts as used.</summary>
    public void Begin(int seed, bool isWinningPlay = false)
    {
        _state = _main;
        _main.CopyFrom(_map.Board.Start(seed));
        _isSolution = isWinningPlay;
        Harms = default;
        Culprits.Clear();
        Grow(ref _origins, _main.Globals.Slots);
        for (int slot = 1; slot < _main.Globals.Slots; slot++)
        {
            _origins[slot] = _map.PieceAt(_map.TileOf(_main.At(slot).Box), _main.TypeOf(_main.At(slot)));
        }
    }

    public void Step(GameAction action)
    {
        Advance(action);
        int here = _map.TileOf(_state.At(_state.Globals.Player).Box);
        int threats = 0;
        IsThreatened = false;
        foreach (SpriteType type in _movers)
        {
            for (int slot = _state.GroupOf(type.Id).First; slot != 0; slot = _state.At(slot).Next)
            {
                threats += Watch(slot, type, here) && _traits[type.Id].Threatens && !type.Invisible ? 1 : 0;
            }
        }

        if (_isSolution)
        {
            MostThreats = Math.Max(MostThreats, threats);
            foreach (SpriteType type in _map.StackAt(here))
            {
                Use(_map.PieceAt(here, type), type);
            }
        }
    }

    /// <summary>
    /// Tries other keys from the present state, and then goes back to it. Returns whether they did harm or lost the game.
    /// </summary>
    public bool Branch(ReadOnlySpan<GameAction> actions)
    {
        bool wasSolution = _isSolution;
        var harms = Harms;
        Grow(ref _savedOrigins, _main.Globals.Slots);
        Array.Copy(_origins, _savedOrigins, _main.Globals.Slots);
        _branch.CopyFrom(_main);
        _state = _branch;
        _isSolution = false;
        Harms = default;
        foreach (GameAction action in actions)
        {
            Advance(action);
        }

        bool harmed = Harms.Any > 0 || _branch is { Outcome: Outcome.Loss, OutOfTime: false };
        Array.Copy(_savedOrigins, _origins, _main.Globals.Slots);
        _state = _main;
        _isSolution = wasSolution;
        Harms = harms;
        return harmed;
    }

    void IPlayObserver.Renumbered(int from, int to) => _origins[to] = _origins[from];

    /// <summary>A new sprite comes from the nearest one that can make it.</summary>
    void IPlayObserver.Born(int slot)
    {
        Grow(ref _origins, slot + 1);
        Box place = _state.At(slot).Box;
        TypeTraits born = _traits[_state.At(slot).Type];
        _origins[slot] = born.Weapon;
        long nearest = long.MaxValue;
        if (born.Weapon < 0)
        {
            foreach (SpriteType parent in born.Parents)
            {
                for (int other = _state.GroupOf(parent.Id).First; other != 0 && nearest > 0; other = _state.At(other).Next)
                {
                    long distance = place.PixelsTo(_state.At(other).Box);
                    if (other != slot && distance < nearest)
                    {
                        nearest = distance;
                        _origins[slot] = _origins[other];
                    }
                }
            }
        }
    }

    void IPlayObserver.Ran(Rule rule, int subject, int partner, bool held)
    {
        if (subject == 0)
        {
            return;
        }

        NoteHarm(subject, partner);
        bool isBump =
            rule.Effect is Effect.StepBack or Effect.UndoAll or Effect.WallStop or Effect.ReverseDirection or Effect.FlipDirection;
        if (partner == 0 || isBump || (!held && rule.Effect != Effect.SubtractHealthPoints))
        {
            return;
        }

        SpriteType first = _state.TypeOf(_state.At(subject));
        SpriteType second = _state.TypeOf(_state.Any(partner));
        bool meetsScenery = _traits[second.Id].IsFloor || (_traits[second.Id].IsSolid && rule.Effect == Effect.KillSprite);
        if (!meetsScenery)
        {
            Act(subject, first, second);
            Act(partner, second, first);
        }
    }

    private static void Grow(ref int[] array, int length)
    {
        if (array.Length < length)
        {
            Array.Resize(ref array, 2 * length);
        }
    }

    private void Advance(GameAction action)
    {
        _health = Vitality();
        _state.Step(action);
    }

    private int Vitality() =>
        _state.At(_state.Globals.Player) is var player && player.Is(SpriteFlags.Disabled) ? int.MinValue : player.Health;

    private int OriginOf(int slot) =>
        slot >= 0 ? _origins[slot] : _map.PieceAt(_map.TileOf(_state.Any(slot).Box), _state.TypeOf(_state.Any(slot)));

    private void NoteHarm(int subject, int partner)
    {
        bool hurtsAvatar = Vitality() < _health;
        _health = Vitality();
        bool IsLostWard(int slot) => slot > 0 && _traits[_state.At(slot).Type].IsWard && _state.At(slot).Is(SpriteFlags.Dying);
        int victim = hurtsAvatar ? _state.Globals.Player : IsLostWard(subject) ? subject : IsLostWard(partner) ? partner : 0;
        int culprit = victim == subject ? partner : subject;
        if (victim == 0 || culprit == 0 || !_traits[_state.Any(culprit).Type].Threatens)
        {
            return;
        }

        Harms = (Harms.Avatar + (hurtsAvatar ? 1 : 0), Harms.Any + 1);
        if (OriginOf(culprit) is >= 0 and var piece)
        {
            Records[piece].HasHarmed = true;
            Culprits.Add(piece);
        }
    }

    private void Act(int slot, SpriteType type, SpriteType other)
    {
        int piece = OriginOf(slot);
        if (piece < 0)
        {
            return;
        }

        Records[piece].HasActed = true;
        if (!_isSolution)
        {
            return;
        }

        Use(piece, type);
        if (_map.Pieces[piece].Tile >= 0 && (_traits[other.Id].IsHandled || _traits[type.Id].IsHandled))
        {
            Interactions.Add(new PieceInteraction(_state.Ticks, piece, slot > 0 && _state.At(slot).Is(SpriteFlags.Dying)));
        }
    }

    private void Use(int piece, SpriteType type)
    {
        if (piece >= 0)
        {
            Records[piece].IsUsed = IsUsed[type.Id] = true;
        }
    }

    /// <summary>Notes where a moving sprite is. Returns whether it is on the screen.</summary>
    private bool Watch(int slot, SpriteType type, int avatar)
    {
        ref Sprite sprite = ref _state.At(slot);
        if (_origins[slot] < 0 || !_map.Board.IsOnScreen(sprite.Box))
        {
            return false;
        }

        int tile = _map.TileOf(sprite.Box);
        bool isClose = _map.Grid.Steps(tile, avatar) <= Near;
        PieceRecord record = Records[_origins[slot]];
        record.CameNear |= isClose || StepsFromRoute[tile] <= 1;
        IsThreatened |= isClose && _traits[type.Id].Threatens;
        HasSeenMotion[tile] = true;
        record.Ticks++;
        record.ExpectedSteps += _traits[type.Id].Pace > 0 && _stepsFromQuarry[tile] > 1 ? _traits[type.Id].Pace : 0;
        if (tile != _map.TileOf(sprite.Last))
        {
            record.Steps++;
            record.StepsThroughWalls += _isSolid[tile] && _traits[type.Id].IsTraffic ? 1 : 0;
            bool strays = _traits[type.Id].IsTraffic
                && _floors[_origins[slot]] is { } floor
                && !_map.IsOnRim(tile)
                && !_map.StackAt(tile).Contains(floor);
            record.StepsOffFloor += strays ? 1 : 0;
        }

        return true;
    }
}
