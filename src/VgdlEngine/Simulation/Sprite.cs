using System.Runtime.CompilerServices;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// All that differs between two sprites of one type, in 80 blittable bytes. Sprites refer to each other by slot,
/// their index in the state; slot 0 is no sprite. A negative slot is a fixture of the board.
/// </summary>
internal struct Sprite
{
    public Box Box;

    /// <summary>Where it was when the tick began.</summary>
    public Box Last;

    /// <summary>The pair bits of the rules whose subject it may be right now. It may name too many, never too few.</summary>
    public ulong Contacts;

    public ushort Type;

    /// <summary>The list it is in: that of the cell with its top-left corner.</summary>
    public ushort Cell;

    public ushort NextInCell;

    /// <summary>The next sprite of its type, in the order they were made.</summary>
    public ushort Next;

    public ushort Previous;

    /// <summary>The number of its note, counted from 1, once it holds a resource or remembers something.</summary>
    public ushort Note;

    /// <summary>The tick of its last move. A date in place of a counter, so that waiting costs nothing.</summary>
    public short MovedAt;

    /// <summary>How often it has been updated.</summary>
    public ushort Age;

    /// <summary>How many sprites it has spawned, or how often it has repeated a random move.</summary>
    public ushort Counter;

    public SpriteFlags Flags;

    /// <summary>Its last random move.</summary>
    public GameAction Heading;

    public int Health;

    public Direction Facing;

    public double Speed;

    /// <summary>How far it has come in this tick.</summary>
    public readonly Direction Displacement => new((double)Box.X - Last.X, (double)Box.Y - Last.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Is(SpriteFlags any) => (Flags & any) != 0;
}

[Flags]
internal enum SpriteFlags : byte
{
    None = 0,

    /// <summary>It has yet to sit out its first tick of drifting.</summary>
    Fresh = 1,

    /// <summary>A killed avatar. It stays in the game and still collides, but is not counted or shown.</summary>
    Disabled = 2,

    /// <summary>Killed in this tick, and removed at its end.</summary>
    Dying = 4,

    /// <summary>The slot is empty until the next compaction.</summary>
    Gone = 8,

    FromAvatar = 16,
    OnGround = 32,
    Oriented = 64,
    InWater = 128,
}
