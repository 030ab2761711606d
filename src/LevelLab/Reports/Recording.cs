using System.IO.Compression;
using LevelLab.Pictures;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Reports;

/// <summary>
/// Every state of a play, small enough to put into a page; <c>Assets/page.js</c> reads it. It is zlib over whole numbers, each a zigzag
/// varint. A frame is the change of score, then each type whose sprites changed, then 0. A type is its id plus 1, its number of sprites,
/// and for each of them x, y, width, height and degrees, as the difference from the sprite in the same place of its list a frame before.
/// </summary>
internal sealed class Recording
{
    private const int Fields = 5;

    private readonly List<byte> _numbers = [];
    private readonly Track[] _tracks;
    private long _score;

    public Recording(Board board, Playthrough play, Theme theme)
    {
        _tracks = [.. board.Game.Types.Select(type => new Track(type, new Drawing(theme[type]).Turns))];
        var state = board.Start(play.Seed);
        Record(state);
        for (int tick = 0; tick < play.Actions.Count && !state.IsOver; tick++)
        {
            state.Step(play.Actions[tick]);
            Record(state);
        }

        End = state;
    }

    public State End { get; }

    /// <summary>The types that appear at some time.</summary>
    public IEnumerable<SpriteType> Types => _tracks.Where(track => track.Appeared).Select(track => track.Type);

    public string Base64()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write([.. _numbers]);
        }

        return Convert.ToBase64String(packed.ToArray());
    }

    private void Record(State state)
    {
        foreach (var sprite in state.Sprites())
        {
            _tracks[sprite.Type.Id].Add(sprite);
        }

        Write(state.Score - _score);
        _score = state.Score;
        foreach (var track in _tracks)
        {
            if (track.Changed)
            {
                Write(track.Type.Id + 1);
                Write(track.Now.Length / Fields);
                for (int index = 0; index < track.Now.Length; index++)
                {
                    Write((long)track.Now[index] - (index < track.Before.Length ? track.Before[index] : 0));
                }
            }

            track.NextFrame();
        }

        Write(0);
    }

    private void Write(long number)
    {
        ulong rest = (ulong)((number << 1) ^ (number >> 63));
        for (; rest >= 0x80; rest >>= 7)
        {
            _numbers.Add((byte)(rest | 0x80));
        }

        _numbers.Add((byte)rest);
    }

    /// <summary>The sprites of one type in this frame and the one before.</summary>
    private sealed class Track(SpriteType type, bool turns)
    {
        private int[] _now = [], _before = [];
        private int _nowLength, _beforeLength;

        public SpriteType Type => type;

        public bool Appeared { get; private set; }

        public ReadOnlySpan<int> Now => _now.AsSpan(0, _nowLength);

        public ReadOnlySpan<int> Before => _before.AsSpan(0, _beforeLength);

        public bool Changed => !Now.SequenceEqual(Before);

        public void Add(in SpriteView sprite)
        {
            if (_nowLength == _now.Length)
            {
                Array.Resize(ref _now, (2 * _now.Length) + Fields);
            }

            _now[_nowLength++] = sprite.X;
            _now[_nowLength++] = sprite.Y;
            _now[_nowLength++] = sprite.Width;
            _now[_nowLength++] = sprite.Height;
            _now[_nowLength++] = turns ? Drawing.Degrees(sprite) : 0;
            Appeared = true;
        }

        public void NextFrame() => (_before, _beforeLength, _now, _nowLength) = (_now, _nowLength, _before, 0);
    }
}
