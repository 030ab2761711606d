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

    private readonly List<byte> numbers = [];
    private readonly Track[] tracks;
    private long score;

    public Recording(Board board, Playthrough play, Theme theme)
    {
        tracks = [.. board.Game.Types.Select(type => new Track(type, new Drawing(theme[type]).Turns))];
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
    public IEnumerable<SpriteType> Types => tracks.Where(track => track.Appeared).Select(track => track.Type);

    public string Base64()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write([.. numbers]);
        }

        return Convert.ToBase64String(packed.ToArray());
    }

    private void Record(State state)
    {
        foreach (var sprite in state.Sprites())
        {
            tracks[sprite.Type.Id].Add(sprite);
        }

        Write(state.Score - score);
        score = state.Score;
        foreach (var track in tracks)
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
            numbers.Add((byte)(rest | 0x80));
        }

        numbers.Add((byte)rest);
    }

    /// <summary>The sprites of one type in this frame and the one before.</summary>
    private sealed class Track(SpriteType type, bool turns)
    {
        private int[] now = [], before = [];
        private int nowLength, beforeLength;

        public SpriteType Type => type;

        public bool Appeared { get; private set; }

        public ReadOnlySpan<int> Now => now.AsSpan(0, nowLength);

        public ReadOnlySpan<int> Before => before.AsSpan(0, beforeLength);

        public bool Changed => !Now.SequenceEqual(Before);

        public void Add(in SpriteView sprite)
        {
            if (nowLength == now.Length)
            {
                Array.Resize(ref now, (2 * now.Length) + Fields);
            }

            now[nowLength++] = sprite.X;
            now[nowLength++] = sprite.Y;
            now[nowLength++] = sprite.Width;
            now[nowLength++] = sprite.Height;
            now[nowLength++] = turns ? Drawing.Degrees(sprite) : 0;
            Appeared = true;
        }

        public void NextFrame() => (before, beforeLength, now, nowLength) = (now, nowLength, before, 0);
    }
}
