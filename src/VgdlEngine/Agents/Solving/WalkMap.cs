using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Solving;

/// <summary>
/// Where the avatar can walk with nothing happening, found by a flood fill and no simulation. It holds for an avatar that moves
/// one tile a tick, in a state in which nothing else moves.
/// </summary>
internal sealed class WalkMap
{
    private readonly Board _board;
    private readonly Dictionary<int, (Contact[] ByType, Contact[] Fixtures)> _byForm = [];
    private readonly Contact[] _tiles;
    private readonly int[] _neighbours;
    private readonly int[] _steps;
    private readonly int[] _reached;
    private int _count;

    public WalkMap(Board board)
    {
        _board = board;
        int tiles = board.Columns * board.Rows;
        _tiles = new Contact[tiles];
        _steps = new int[tiles];
        _reached = new int[tiles];
        _neighbours = board.Neighbours(wrapsAround: false);
    }

    /// <summary>What stepping onto a tile does. The order counts: a tile has the last of these that any of its sprites has.</summary>
    private enum Contact : byte
    {
        Nothing,
        Bump,
        Event,
    }

    /// <summary>The tiles of the last flood, the nearest first.</summary>
    public ReadOnlySpan<int> Reached => _reached.AsSpan(0, _count);

    /// <summary>Whether a type is an avatar whose walk can be skipped.</summary>
    public static bool Suits(SpriteType form) =>
        form is
        {
            Behaviour: Behaviour.MovingAvatar
            or Behaviour.OrientedAvatar, IsContinuous: false, Speed: 1, Cooldown: <= 1, Choices.Length: 5
        }
        && form is { WidthInTiles: 1, HeightInTiles: 1, TimeToLive: < 0 } && !(form.RotatesInPlace && form.IsOriented);

    /// <summary>Whether the avatar is the only sprite that can act.</summary>
    public static bool IsStill(State state)
    {
        int restless = 0;
        foreach (SpriteType type in state.Board.Schedule.ActiveTypes)
            restless += state.GroupOf(type.Id).Count;

        return restless == 1 && state.Globals.Timers == 0;
    }

    public int StepsTo(int tile) => _steps[tile];

    /// <summary>Whether a step from a tile has to be simulated: it neither just walks nor just bumps.</summary>
    public bool IsEventful(int tile, int way) => _neighbours[(4 * tile) + way] is var next && (next < 0 || _tiles[next] == Contact.Event);

    /// <summary>
    /// Floods from the avatar's tile. Returns false if some sprite is off the grid, so that tiles do not tell what it touches.
    /// </summary>
    public bool Flood(State state)
    {
        ref Sprite player = ref state.At(state.Globals.Player);
        if (!Suits(state.TypeOf(player))
            || player.Speed != 1
            || TileOf(player.Box) is not (>= 0 and var start)
            || !Survey(state, state.TypeOf(player)))
        {
            return false;
        }

        Array.Fill(_steps, -1);
        _steps[start] = 0;
        _reached[0] = start;
        _count = 1;
        for (int head = 0; head < _count; head++)
        {
            int tile = _reached[head];
            foreach (int next in _neighbours.AsSpan(4 * tile, 4))
            {
                if (next >= 0 && _steps[next] < 0 && _tiles[next] == Contact.Nothing)
                {
                    _steps[next] = _steps[tile] + 1;
                    _reached[_count++] = next;
                }
            }
        }

        return true;
    }

    /// <summary>The same for all places of the avatar from which the flood is the same.</summary>
    public int Region()
    {
        int least = _reached[0];
        if (_tiles[least] != Contact.Nothing)
            return ~least;

        foreach (int tile in Reached)
            least = Math.Min(least, tile);

        return least;
    }

    /// <summary>The keys that lead to a tile of the last flood, with as few turns as a walk back from it finds.</summary>
    public Stack<GameAction> WalkTo(int tile)
    {
        var keys = new Stack<GameAction>();
        for (int back = 0; _steps[tile] > 0;)
        {
            if (_neighbours[(4 * tile) + back] is >= 0 and var before && _steps[before] == _steps[tile] - 1)
            {
                keys.Push(GameActions.Arrow(back ^ 2));
                tile = before;
            }
            else
            {
                back = (back + 1) & 3;
            }
        }

        return keys;
    }

    private int TileOf(in Box box)
    {
        int x = _board.TileOf(box.X), y = _board.TileOf(box.Y);
        return box == _board.Tile with { X = x * _board.TileSize, Y = y * _board.TileSize } && _board.IsOnScreen(box)
            ? _board.Grid.IndexOf(new Cell(x, y))
            : -1;
    }

    private bool Survey(State state, SpriteType form)
    {
        if (!_byForm.TryGetValue(form.Id, out var contacts))
            contacts = _byForm[form.Id] = ContactsOf(form);

        contacts.Fixtures.CopyTo(_tiles, 0);
        for (int type = 0; type < contacts.ByType.Length; type++)
        {
            Contact contact = contacts.ByType[type];
            for (int slot = contact == Contact.Nothing ? 0 : state.GroupOf(type).First; slot != 0; slot = state.At(slot).Next)
            {
                ref Box box = ref state.At(slot).Box;
                int tile = TileOf(box);
                if (tile >= 0 && _tiles[tile] < contact)
                    _tiles[tile] = contact;
                else if (tile < 0 && _board.IsOnScreen(box))
                    return false;
            }
        }

        return true;
    }

    private (Contact[] ByType, Contact[] Fixtures) ContactsOf(SpriteType form)
    {
        var byType = new Contact[_board.Types.Length];
        foreach (Rule rule in _board.Game.Rules.Where(rule => rule is { Trigger: RuleTrigger.Collision, IsEnabled: true }))
        {
            bool isBump = rule is { Effect: Effect.StepBack or Effect.UndoAll, ScoreChange: 0, HasAftermath: false };
            if (rule.Subject!.Family.Contains(form))
            {
                foreach (SpriteType type in rule.Partner!.Family)
                    byType[type.Id] = isBump && byType[type.Id] != Contact.Event ? Contact.Bump : Contact.Event;
            }
            if (rule.Partner!.Family.Contains(form))
            {
                foreach (SpriteType type in rule.Subject.Family)
                    byType[type.Id] = Contact.Event;
            }
        }

        byType[form.Id] = Contact.Nothing;
        var fixtures = new Contact[_tiles.Length];
        foreach (Sprite fixture in _board.Fixtures)
        {
            ref Contact tile = ref fixtures[TileOf(fixture.Box)];
            tile = tile < byType[fixture.Type] ? byType[fixture.Type] : tile;
        }

        return (byType, fixtures);
    }
}
