using System.Numerics;
using System.Runtime.Intrinsics;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents.Expert;

/// <summary>
/// Keeps many states as their differences from one. An entry is the image's length, then for every 64 words of it
/// a mask of those that differ, followed by those words.
/// </summary>
internal sealed class SnapshotStore
{
    private const int MostWords = 16 << 20;
    private ulong[] _base = [];
    private ulong[] _image = [];
    private ulong[] _entries = new ulong[1 << 10];
    private int _used;

    /// <summary>The share of its 128 MiB that is in use.</summary>
    public double Load => (double)_used / MostWords;

    public void Reset(State reference)
    {
        reference.Save(ref _base);
        _used = 0;
    }

    /// <summary>Stores a state and returns its handle, or -1 if there is no room.</summary>
    public int Add(State state)
    {
        int length = state.Save(ref _image);
        int padded = (length + 63) & ~63;
        int most = _used + 1 + padded + (padded / 64);
        if (most > MostWords)
            return -1;

        Grow(ref _image, padded);
        Grow(ref _base, padded);
        Grow(ref _entries, most);
        _base.AsSpan(length, padded - length).CopyTo(_image.AsSpan(length));
        int handle = _used;
        _entries[_used++] = (ulong)padded;
        for (int block = 0; block < padded; block += 64)
        {
            ulong same = 0;
            for (int i = 0; i < 64; i += 4)
            {
                same |= (ulong)Vector256.Equals(Vector256.Create(_image, block + i), Vector256.Create(_base, block + i))
                    .ExtractMostSignificantBits() << i;
            }

            _entries[_used++] = ~same;
            for (ulong differs = ~same; differs != 0; differs &= differs - 1)
                _entries[_used++] = _image[block + BitOperations.TrailingZeroCount(differs)];
        }

        return handle;
    }

    public void Restore(int handle, State state)
    {
        int padded = (int)_entries[handle++];
        _base.AsSpan(0, padded).CopyTo(_image);
        for (int block = 0; block < padded; block += 64)
        {
            for (ulong differs = _entries[handle++]; differs != 0; differs &= differs - 1)
                _image[block + BitOperations.TrailingZeroCount(differs)] = _entries[handle++];
        }

        state.Load(_image);
    }

    private static void Grow(ref ulong[] words, int length)
    {
        if (words.Length < length)
            Array.Resize(ref words, (int)BitOperations.RoundUpToPowerOf2((uint)length));
    }
}
