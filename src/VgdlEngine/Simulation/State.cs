using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// All that changes during a play. States share nothing mutable, so each thread may step its own without locks.
/// Once its arrays have grown to the size a play needs, neither stepping nor <see cref="CopyFrom"/> allocates.
/// </summary>
public sealed partial class State
{
    internal Globals Globals;

    // The rest of the state. Each array is in use up to a count in Globals, or whole.
    private Sprite[] _sprites;
    private Marks[] _marks;
    private Group[] _groups;
    private ushort[] _cells;
    private int[] _notes = [];
    private Countdown[] _timers = [];
    private int[] _counters;

    internal State(Board board, int sprites)
    {
        Board = board;
        _sprites = [];
        _marks = [];
        Shape(board);
        Reserve(sprites + 1);
        Globals = new Globals { Tick = -1, Slots = 1, Recount = true };
    }

    /// <summary>The game and level being played.</summary>
    public Board Board { get; private set; }

    /// <summary>How the play stands.</summary>
    public Outcome Outcome => Globals.Outcome;

    /// <summary>Whether the play has ended. Further steps then do nothing.</summary>
    public bool IsOver => Globals.Outcome != Outcome.Running;

    /// <summary>The avatar's score, without GVGAI's later correction that a win scores at least 1.</summary>
    public long Score => Globals.Score;

    /// <summary>The number of steps played. GVGAI's <c>gameTick</c> is one less.</summary>
    public int Ticks => Globals.Tick + 1;

    /// <summary>The avatar's health points; 0 in a game without them.</summary>
    public int Health => At(Globals.Player).Health;

    /// <summary>Whether the play was ended by a <c>Timeout</c> or by GVGAI's limit of 2,000 ticks.</summary>
    public bool OutOfTime => Globals.OutOfTime;

    /// <summary>The number of sprites, floors and walls included.</summary>
    public int SpriteCount => Globals.Live;

    /// <summary>What the player can do now: <see cref="GameAction.Nil"/>, then the avatar's actions.</summary>
    public IReadOnlyList<GameAction> Actions => Choices;

    /// <summary>Why the outcome is <see cref="Outcome.Error"/>; otherwise null.</summary>
    public string? Fault => StateText.Fault(this);

    internal GameAction[] Choices => TypeOf(At(Globals.Player)).Choices;

    /// <summary>Plays one tick.</summary>
    public void Step(GameAction action)
    {
        if (Globals.Outcome == Outcome.Running)
            GameLoop.Run(this, action);
    }

    /// <summary>Plays one tick and adds the player's interactions in it to <paramref name="log"/>.</summary>
    public void Step(GameAction action, List<Interaction> log)
    {
        Scratch.Log = log;
        Scratch.LogStart = log.Count;
        Step(action);
        Scratch.Log = null;
    }

    /// <summary>Replaces the random generator, as <c>new java.util.Random(seed)</c> would. The sprites stay as they are.</summary>
    public void Reseed(long seed)
    {
        Globals.Random = new JavaRandom(seed);
        Globals.SideRandom = new JavaRandom(~seed);
        Globals.UsedChance = false;
    }

    /// <summary>A new state that plays on exactly as this one does.</summary>
    public State Clone()
    {
        var copy = new State(Board, Globals.Slots);
        copy.CopyFrom(this);
        return copy;
    }

    /// <summary>Makes this state equal to <paramref name="source"/>, which may be of another board, reusing its memory.</summary>
    public void CopyFrom(State source)
    {
        if (Board != source.Board)
            Shape(source.Board);

        int slots = source.Globals.Slots, words = (slots + 63) >> 6;
        if (_sprites.Length < slots)
            Reserve(slots);

        // Marks beyond the slots in use stay clear.
        for (int word = (Globals.Slots - 1) >> 6; word >= words; word--)
            _marks[word] = default;

        Globals = source.Globals;
        Copy(source._sprites, ref _sprites, slots);
        Copy(source._marks, ref _marks, words);
        Copy(source._groups, ref _groups, _groups.Length);
        Copy(source._cells, ref _cells, _cells.Length);
        Copy(source._notes, ref _notes, Globals.Notes * Board.Schedule.NoteLength);
        Copy(source._timers, ref _timers, Globals.Timers);
        Copy(source._counters, ref _counters, _counters.Length);
    }

    /// <summary>The sprites that are not disabled, from the bottom of the picture to its top.</summary>
    public IEnumerable<SpriteView> Sprites() => StateText.Views(this);

    /// <summary>What the avatar holds, in the ordinal order of the names. Resources of which it has none are left out.</summary>
    public IEnumerable<(string Name, int Amount)> Resources() => StateText.Resources(this);

    /// <summary>The state as <c>outcome|score|health|resources|sprites</c>, for comparing it with GVGAI's.</summary>
    public string Describe() => StateText.Describe(this);

    /// <summary>The CRC-32 of <see cref="Describe"/>, as eight hexadecimal digits.</summary>
    public string Digest() => StateText.Digest(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy<T>(T[] source, ref T[] target, int count)
        where T : unmanaged
    {
        if (count == 0)
            return;
        if (target.Length < count)
            target = new T[source.Length];

        source.AsSpan(0, count).CopyTo(target);
    }

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(_groups), nameof(_cells), nameof(_counters))]
    private void Shape(Board board)
    {
        Board = board;
        _groups = new Group[board.Types.Length];
        _cells = new ushort[board.CellMask + 1];
        _counters = board.Game.Counters == 0 ? [] : new int[board.Game.Counters];
    }
}
