using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>Something that the player did to a piece in the winning play.</summary>
/// <param name="Tick">When.</param>
/// <param name="Piece">To which piece, or to what came of it.</param>
/// <param name="Removes">Whether it took a sprite out of play.</param>
internal readonly record struct PieceInteraction(int Tick, int Piece, bool Removes);

/// <summary>Replays plays of one level, follows every sprite back to the piece that it came from, and records what each piece does.</summary>
internal sealed class PlayTracer : IPlayObserver
{
    /// <summary>The distance in tiles at which a player has to mind something that moves.</summary>
    private const int Near = 2;

    private readonly LevelMap map;
    private readonly TypeTraits[] traits;
    private readonly SpriteType[] movers;
    private readonly SpriteType?[] floors;
    private readonly bool[] isSolid;
    private readonly int[] stepsFromQuarry;
    private readonly State main;
    private readonly State branch;
    private State state;
    private int[] origins = [];
    private int[] savedOrigins = [];
    private int health;
    private bool isSolution;

    public PlayTracer(LevelMap map, TypeTraits[] traits)
    {
        (this.map, this.traits) = (map, traits);
        state = main = map.Board.Start(0);
        branch = main.Clone();
        main.Scratch.Observer = branch.Scratch.Observer = this;
        movers = [.. map.Model.Sprites.Where(type => traits[type.Id].Moves || (traits[type.Id].Threatens && !type.Layout.IsQuiet))];
        Records = [.. map.Pieces.Select(_ => new PieceRecord())];
        SpriteType? fill = PieceCounter.FillOf(map.Model)?.Sprite;
        SpriteType? FloorAt(int tile) => map.StackAt(tile).Find(type => type == fill) ?? map.StackAt(tile).FindLast(type => traits[type.Id].IsFloor);
        floors = [.. map.Pieces.Select(piece => piece.Tile < 0 ? null : FloorAt(piece.Tile))];
        isSolid = [.. Enumerable.Range(0, map.Count).Select(tile => !map.IsOnRim(tile) && map.StackAt(tile).Exists(type => traits[type.Id].IsSolid))];
        stepsFromQuarry = map.StepsFrom(Enumerable.Range(0, map.Count).Where(tile => map.StackAt(tile).Exists(type => traits[type.Id].IsQuarry)));
        (HasSeenMotion, IsUsed, StepsFromRoute) = (new bool[map.Count], new bool[traits.Length], []);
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

    public State State => state;

    /// <summary>Whether something of a piece that moves was seen near the route, or is bound to come there along its lane.</summary>
    public bool MeetsRoute(int piece)
    {
        (Mechanic mechanic, int tile) = map.Pieces[piece];
        Direction way = Motion.Moves(mechanic.Sprite) ? Motion.Course(mechanic.Sprite) : Motion.Aim(mechanic.Sprite);
        bool goesRound = Motion.Moves(mechanic.Sprite) && map.Model.Graph.RulesOn(mechanic.Sprite).Any(rule => rule.Effect is Effect.WrapAround or Effect.ReverseDirection);
        return Records[piece].CameNear || (tile >= 0 && map.Lane(tile, way).Concat(map.Lane(tile, goesRound ? way.Reversed : default)).Any(ahead => StepsFromRoute[ahead] <= 1));
    }

    /// <summary>Starts a play. In the winning play, what the player touches counts as used.</summary>
    public void Begin(int seed, bool isWinningPlay = false)
    {
        state = main;
        main.CopyFrom(map.Board.Start(seed));
        (isSolution, Harms) = (isWinningPlay, default);
        Culprits.Clear();
        Grow(ref origins, main.Globals.Slots);
        for (int slot = 1; slot < main.Globals.Slots; slot++)
        {
            origins[slot] = map.PieceAt(map.TileOf(main.At(slot).Box), main.TypeOf(main.At(slot)));
        }
    }

    public void Step(GameAction action)
    {
        Advance(action);
        int here = map.TileOf(state.At(state.Globals.Player).Box), threats = 0;
        IsThreatened = false;
        foreach (SpriteType type in movers)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
            {
                threats += Watch(slot, type, here) && traits[type.Id].Threatens && !type.Invisible ? 1 : 0;
            }
        }

        if (isSolution)
        {
            MostThreats = Math.Max(MostThreats, threats);
            foreach (SpriteType type in map.StackAt(here))
            {
                Use(map.PieceAt(here, type), type);
            }
        }
    }

    /// <summary>Tries other keys from the present state, and then goes back to it. Returns whether they did harm or lost the game.</summary>
    public bool Branch(ReadOnlySpan<GameAction> actions)
    {
        (bool wasSolution, var harms) = (isSolution, Harms);
        Grow(ref savedOrigins, main.Globals.Slots);
        Array.Copy(origins, savedOrigins, main.Globals.Slots);
        branch.CopyFrom(main);
        (state, isSolution, Harms) = (branch, false, default);
        foreach (GameAction action in actions)
        {
            Advance(action);
        }

        bool harmed = Harms.Any > 0 || branch is { Outcome: Outcome.Loss, OutOfTime: false };
        Array.Copy(savedOrigins, origins, main.Globals.Slots);
        (state, isSolution, Harms) = (main, wasSolution, harms);
        return harmed;
    }

    void IPlayObserver.Renumbered(int from, int to) => origins[to] = origins[from];

    /// <summary>A new sprite comes from the nearest one that can make it.</summary>
    void IPlayObserver.Born(int slot)
    {
        Grow(ref origins, slot + 1);
        Box place = state.At(slot).Box;
        TypeTraits born = traits[state.At(slot).Type];
        origins[slot] = born.Weapon;
        long nearest = long.MaxValue;
        foreach (SpriteType parent in born.Weapon < 0 ? born.Parents : [])
        {
            for (int other = state.GroupOf(parent.Id).First; other != 0 && nearest > 0; other = state.At(other).Next)
            {
                long distance = Math.Abs((long)state.At(other).Box.X - place.X) + Math.Abs((long)state.At(other).Box.Y - place.Y);
                if (other != slot && distance < nearest)
                {
                    (nearest, origins[slot]) = (distance, origins[other]);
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
        bool isBump = rule.Effect is Effect.StepBack or Effect.UndoAll or Effect.WallStop or Effect.ReverseDirection or Effect.FlipDirection;
        if (partner == 0 || isBump || (!held && rule.Effect != Effect.SubtractHealthPoints))
        {
            return;
        }

        SpriteType first = state.TypeOf(state.At(subject)), second = state.TypeOf(state.Any(partner));
        bool meetsScenery = traits[second.Id].IsFloor || (traits[second.Id].IsSolid && rule.Effect == Effect.KillSprite);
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
        health = Vitality();
        state.Step(action);
    }

    private int Vitality() => state.At(state.Globals.Player) is var player && player.Is(SpriteFlags.Disabled) ? int.MinValue : player.Health;

    private int OriginOf(int slot) => slot >= 0 ? origins[slot] : map.PieceAt(map.TileOf(state.Any(slot).Box), state.TypeOf(state.Any(slot)));

    private void NoteHarm(int subject, int partner)
    {
        bool hurtsAvatar = Vitality() < health;
        health = Vitality();
        bool IsLostWard(int slot) => slot > 0 && traits[state.At(slot).Type].IsWard && state.At(slot).Is(SpriteFlags.Dying);
        int victim = hurtsAvatar ? state.Globals.Player : IsLostWard(subject) ? subject : IsLostWard(partner) ? partner : 0;
        int culprit = victim == subject ? partner : subject;
        if (victim == 0 || culprit == 0 || !traits[state.Any(culprit).Type].Threatens)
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
        if (!isSolution)
        {
            return;
        }

        Use(piece, type);
        if (map.Pieces[piece].Tile >= 0 && (traits[other.Id].IsHandled || traits[type.Id].IsHandled))
        {
            Interactions.Add(new PieceInteraction(state.Ticks, piece, slot > 0 && state.At(slot).Is(SpriteFlags.Dying)));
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
        ref Sprite sprite = ref state.At(slot);
        if (origins[slot] < 0 || !map.Board.IsOnScreen(sprite.Box))
        {
            return false;
        }

        int tile = map.TileOf(sprite.Box);
        bool isClose = Math.Abs((tile % map.Width) - (avatar % map.Width)) + Math.Abs((tile / map.Width) - (avatar / map.Width)) <= Near;
        PieceRecord record = Records[origins[slot]];
        record.CameNear |= isClose || StepsFromRoute[tile] <= 1;
        IsThreatened |= isClose && traits[type.Id].Threatens;
        HasSeenMotion[tile] = true;
        record.Ticks++;
        record.ExpectedSteps += traits[type.Id].Pace > 0 && stepsFromQuarry[tile] > 1 ? traits[type.Id].Pace : 0;
        if (tile != map.TileOf(sprite.Last))
        {
            record.Steps++;
            record.StepsThroughWalls += isSolid[tile] && traits[type.Id].IsTraffic ? 1 : 0;
            bool strays = traits[type.Id].IsTraffic && floors[origins[slot]] is { } floor && !map.IsOnRim(tile) && !map.StackAt(tile).Contains(floor);
            record.StepsOffFloor += strays ? 1 : 0;
        }

        return true;
    }
}
