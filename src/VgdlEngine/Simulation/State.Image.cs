using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace VgdlEngine.Simulation;

// A state as one run of 64-bit words, so that a search can store many by their differences. The parts of fixed size come first,
// then the sprites: most words keep their place from one state to the next.
public sealed partial class State
{
    /// <summary>Writes the image into <paramref name="image"/>, which grows if need be, and returns its length.</summary>
    internal int Save(ref ulong[] image)
    {
        int at = 0;
        Put(new Span<Globals>(ref Globals), ref image, ref at);
        Put<Group>(_groups, ref image, ref at);
        Put<ushort>(_cells, ref image, ref at);
        Put<int>(_counters, ref image, ref at);
        Put(_sprites.AsSpan(0, Globals.Slots), ref image, ref at);
        Put(MarkWords, ref image, ref at);
        Put(_notes.AsSpan(0, Globals.Notes * Board.Schedule.NoteLength), ref image, ref at);
        Put(_timers.AsSpan(0, Globals.Timers), ref image, ref at);
        return at;
    }

    /// <summary>Becomes the state, of the same board, that an image was saved from.</summary>
    internal void Load(ReadOnlySpan<ulong> image)
    {
        MarkWords.Clear();
        Take(ref image, new Span<Globals>(ref Globals));
        int notes = Globals.Notes * Board.Schedule.NoteLength;
        if (_sprites.Length < Globals.Slots)
            Reserve(Globals.Slots);
        if (_notes.Length < notes)
            _notes = new int[2 * notes];
        if (_timers.Length < Globals.Timers)
            _timers = new Countdown[2 * Globals.Timers];

        Take<Group>(ref image, _groups);
        Take<ushort>(ref image, _cells);
        Take<int>(ref image, _counters);
        Take(ref image, _sprites.AsSpan(0, Globals.Slots));
        Take(ref image, MarkWords);
        Take(ref image, _notes.AsSpan(0, notes));
        Take(ref image, _timers.AsSpan(0, Globals.Timers));
    }

    private static void Put<T>(Span<T> part, ref ulong[] image, ref int at)
        where T : unmanaged
    {
        int words = ((part.Length * Unsafe.SizeOf<T>()) + 7) / 8;
        if (words == 0)
            return;
        if (image.Length < at + words)
            Array.Resize(ref image, 2 * (at + words));

        image[at + words - 1] = 0;
        MemoryMarshal.AsBytes(part).CopyTo(MemoryMarshal.AsBytes(image.AsSpan(at)));
        at += words;
    }

    private static void Take<T>(ref ReadOnlySpan<ulong> image, Span<T> part)
        where T : unmanaged
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(part);
        MemoryMarshal.AsBytes(image)[..bytes.Length].CopyTo(bytes);
        image = image[((bytes.Length + 7) / 8)..];
    }
}
