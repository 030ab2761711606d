using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>Decides which sprites a level's characters make, and splits them between the board and the first state.</summary>
internal sealed class LevelLoader
{
    private readonly Board _board;
    private readonly Level _level;
    private readonly Problems _problems;
    private readonly IReadOnlyList<MappingLine> _lines;
    private readonly List<(SpriteType Type, int Tile)> _movable = [];
    private readonly List<Sprite> _fixtures = [];
    private readonly int[] _made;
    private readonly HashSet<char> _reported = [];
    private int _total;
    private int _avatars;
    private int _avatarLine;

    public LevelLoader(Board board)
    {
        (_board, _level, _problems) = (board, board.Level, new Problems(board.Level.File));
        _lines = _level.Mapping ?? board.Game.MappingLines;
        _made = new int[board.Types.Length];
        FixtureStart = new int[(board.Columns * board.Rows) + 1];
        FixtureMasks = new ulong[board.Columns * board.Rows];
        ReadTiles(_level.Mapping is null ? board.Game.Mapping : MappingCompiler.Resolve(_lines, board.Game));
        CheckWhole();
        Fixtures = [.. _fixtures];
        Warnings = _problems.Conclude();
    }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    public Sprite[] Fixtures { get; }

    public int[] FixtureStart { get; }

    public ulong[] FixtureMasks { get; }

    private int Messages => _board.Game.FrameworkMessages + _problems.FrameworkMessages;

    public State FirstState()
    {
        var state = new State(_board, _movable.Count);
        ref Vitals vitals = ref state.Vitals;
        foreach (SpriteType type in _board.Types.Where(type => type.Layout.IsFixture && _made[type.Id] > 0))
        {
            state.GroupOf(type.Id).Count = (ushort)_made[type.Id];
            vitals.Messages += type.FrameworkMessages;
        }

        // Type by type, so that each type's marks lie in few words.
        foreach ((SpriteType type, int tile) in _movable.OrderBy(sprite => sprite.Type.Id))
        {
            int slot = state.Add(type, tile % _board.Columns * _board.TileSize, tile / _board.Columns * _board.TileSize);
            if (type.IsAvatar)
                state.HandControlTo(slot);
        }

        (vitals.Live, vitals.Census, vitals.Messages) = (vitals.Live + Fixtures.Length, _total, vitals.Messages + Messages);
        foreach (Rule rule in _board.Schedule.Timed)
            state.StartTimer(rule, rule.FirstTick);

        return state;
    }

    private void ReadTiles(IReadOnlyDictionary<char, IReadOnlyList<SpriteType>> mapping)
    {
        for (int y = 0, tile = 0; y < _board.Rows; y++)
        {
            for (int x = 0; x < _board.Columns; x++, tile++)
            {
                char character = _level.Rows[y][x];
                if (mapping.TryGetValue(character, out IReadOnlyList<SpriteType>? types))
                {
                    for (int i = 0; i < types.Count; i++)
                        Make(types[i], x, y);
                }
                else
                {
                    ReportUnmapped(character, x, y);
                }

                FixtureStart[tile + 1] = _fixtures.Count;
            }
        }
    }

    private void Make(SpriteType type, int x, int y)
    {
        int line = _level.FirstLine + y, tile = (y * _board.Columns) + x;
        if (_total > Limits.FrameworkSprites)
            throw _problems.Fatal(line, $"the level has more than GVGAI's limit of {Limits.FrameworkSprites} sprites");

        foreach (int rival in type.Layout.Rivals)
        {
            if (_made[rival] == 0)
                continue;

            if (type.IsAvatar)
                _problems.Warn(line, $"there are several avatars; only the first, on line {_avatarLine}, is kept");

            return;
        }

        Sprite sprite = _board.Prototypes[type.Id];
        if (_made[type.Id]++ == 0 && (sprite.Box.Width == 0 || sprite.Box.Height == 0))
            _problems.Error(line, $"{Problems.Quote(type.Name)} is less than one pixel in size in a level this large");

        _total++;
        if (type.IsAvatar && !AdmitAvatar(type, line))
            return;

        if (type.Layout.IsFixture)
        {
            sprite.Last = sprite.Box = _board.Tile with { X = x * _board.TileSize, Y = y * _board.TileSize };
            _fixtures.Add(sprite);
            FixtureMasks[tile] |= type.Layout.FixtureBit;
        }
        else
        {
            _movable.Add((type, tile));
        }
    }

    private bool AdmitAvatar(SpriteType type, int line)
    {
        if (++_avatars > 1)
        {
            _problems.FrameworkMessages += _avatars == 2 ? 1 : 0;
            _problems.Warn(line, $"there are several avatars; only the first, on line {_avatarLine}, is kept");
            return false;
        }

        if (type.Layout.Rank < 1)
            _problems.Error(line, $"GVGAI does not find the avatar {Problems.Quote(type.Name)}: it must not be the game's first sprite, nor have sprites declared below it");

        _avatarLine = line;
        return true;
    }

    private void ReportUnmapped(char character, int x, int y)
    {
        MappingLine? broken = _lines.LastOrDefault(line => line.Character == character);
        if (character == ' ' && broken is null)
            return;

        _problems.FrameworkMessages++;
        if (!_reported.Add(character))
            return;

        string where = $"{Problems.Quote(character.ToString())} in column {x + 1}";
        if (broken is null)
        {
            string remedy = _problems.Suggest(character.ToString(), _lines.Select(line => line.Character.ToString())
                .Where(known => known.Equals(character.ToString(), StringComparison.OrdinalIgnoreCase)));
            _problems.Warn(_level.FirstLine + y, $"unmapped character {where} is an empty tile{remedy}");
            return;
        }

        string name = broken.Sprites.First(name => !_board.Types.Any(type => type.Name == name && type.IsPlaceable));
        string cause = _board.Types.FirstOrDefault(type => type.Name == name)?.Defect ?? "the game has no such sprite";
        _problems.Error(_level.FirstLine + y, $"{where} stands for {Problems.Quote(name)}, which cannot be placed: {cause}");
    }

    private void CheckWhole()
    {
        if (_avatars == 0)
        {
            IEnumerable<string> characters = MappingCompiler.Resolve(_lines, _board.Game)
                .Where(entry => entry.Value.Any(type => type.IsAvatar)).Select(entry => Problems.Quote(entry.Key.ToString()));
            _problems.Error(_level.FirstLine, $"the level has no avatar{(characters.Any() ? $"; place one with {string.Join(" or ", characters)}" : "")}");
        }

        if (_problems.FrameworkMessages > 0 && Messages > Limits.FrameworkMessages)
            _problems.Warn(_level.FirstLine, $"GVGAI logs more than {Limits.FrameworkMessages} messages for this level, so it stops every play after one tick");
    }
}
