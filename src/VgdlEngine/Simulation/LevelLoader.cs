using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>Decides which sprites a level's characters make, and splits them between the board and the first state.</summary>
internal sealed class LevelLoader
{
    private const int MostUnmappedListed = 8;
    private readonly Board _board;
    private readonly Level _level;
    private readonly Problems _problems;
    private readonly IReadOnlyList<MappingLine> _lines;
    private readonly IReadOnlyDictionary<char, IReadOnlyList<SpriteType>> _mapping;
    private readonly List<(SpriteType Type, int Tile)> _movable = [];
    private readonly List<Sprite> _fixtures = [];
    private readonly int[] _made;
    private readonly bool[] _excluded;
    private readonly HashSet<char> _reported = [];
    private readonly HashSet<string> _unplaceable = [];
    private Dictionary<char, MappingLine>? _written;
    private Dictionary<string, SpriteType>? _byName;
    private bool _mayHideAvatar;
    private int _total;
    private int _avatars;
    private int _avatarLine;
    private int _lastSpareAvatarLine;

    public LevelLoader(Board board)
    {
        _board = board;
        _level = board.Level;
        _problems = new Problems(board.Level.File);
        _lines = _level.Mapping ?? board.Game.MappingLines;
        _mapping = _level.Mapping is null ? board.Game.Mapping : MappingCompiler.Resolve(_lines, board.Game);
        _made = new int[board.Types.Length];
        _excluded = new bool[board.Types.Length];
        FixtureStart = new int[(board.Columns * board.Rows) + 1];
        FixtureMasks = new ulong[board.Columns * board.Rows];
        CheckOwnMapping();
        ReadTiles();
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
        ref Globals globals = ref state.Globals;
        foreach (SpriteType type in _board.Types.Where(type => type.Layout.IsFixture && _made[type.Id] > 0))
        {
            state.GroupOf(type.Id).Count = (ushort)_made[type.Id];
            globals.Messages += type.FrameworkMessages;
        }

        // Type by type, so that each type's marks lie in few words.
        foreach ((SpriteType type, int tile) in _movable.OrderBy(sprite => sprite.Type.Id))
        {
            Cell corner = _board.TileSize * _board.Grid.CellAt(tile);
            int slot = state.Add(type, corner.X, corner.Y);
            if (type.IsAvatar)
                state.HandControlTo(slot);
        }

        globals.Live = globals.Live + Fixtures.Length;
        globals.Census = _total;
        globals.Messages = globals.Messages + Messages;
        foreach (Rule rule in _board.Schedule.Timed)
            state.StartTimer(rule, rule.FirstTick);

        return state;
    }

    private void CheckOwnMapping()
    {
        if (_level.Mapping is null || _board.Game.IsDraft)
            return;

        HashSet<string> names = [.. _board.Types.Select(type => type.Name)];
        foreach (MappingLine line in _level.Mapping)
        {
            foreach (string name in line.Sprites.Where(name => !names.Contains(name)))
                _problems.Warn(line.Line, $"unknown sprite {Problems.Quote(name)}{_problems.Suggest(name, names)}");
        }
    }

    private void ReadTiles()
    {
        for (int y = 0, tile = 0; y < _board.Rows; y++)
        {
            for (int x = 0; x < _board.Columns; x++, tile++)
            {
                char character = _level.Rows[y][x];
                if (_mapping.TryGetValue(character, out IReadOnlyList<SpriteType>? types))
                {
                    for (int i = 0; i < types.Count; i++)
                    {
                        if (_board.Variation.Substitute(types[i], tile) is { } type)
                            Make(type, x, y);
                    }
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
        int line = _level.FirstLine + y;
        int tile = (y * _board.Columns) + x;
        if (_total > Limits.FrameworkSprites)
            throw _problems.Fatal(line, $"the level has more than GVGAI's limit of {Limits.FrameworkSprites} sprites");

        if (IsExcluded(type))
        {
            if (type.IsAvatar && _avatars > 0)
                WarnOfSeveralAvatars(line);

            return;
        }

        Sprite sprite = _board.Prototypes[type.Id];
        if (_made[type.Id]++ == 0 && (sprite.Box.Width == 0 || sprite.Box.Height == 0) && !_board.Game.IsDraft)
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

    /// <summary>Whether a singleton that is in the level already keeps this type out.</summary>
    private bool IsExcluded(SpriteType type)
    {
        int[] rivals = type.Layout.Rivals;
        for (int i = 0; i < rivals.Length && !_excluded[type.Id]; i++)
            _excluded[type.Id] = _made[rivals[i]] > 0;

        return _excluded[type.Id];
    }

    private void WarnOfSeveralAvatars(int line)
    {
        if (line != _lastSpareAvatarLine)
            _problems.Warn(_lastSpareAvatarLine = line, $"there are several avatars; only the first, on line {_avatarLine}, is kept");
    }

    private bool AdmitAvatar(SpriteType type, int line)
    {
        if (++_avatars > 1)
        {
            _problems.FrameworkMessages += _avatars == 2 ? 1 : 0;
            WarnOfSeveralAvatars(line);
            return false;
        }

        if (type.Layout.Rank < 1 && !_board.Game.IsDraft)
        {
            _problems.Error(
                line,
                $"GVGAI does not find the avatar {Problems.Quote(type.Name)}: "
                + "it must not be the game's first sprite, nor have sprites declared below it");
        }

        _avatarLine = line;
        return true;
    }

    private void ReportUnmapped(char character, int x, int y)
    {
        _written ??= _lines.Reverse().DistinctBy(line => line.Character).ToDictionary(line => line.Character);
        MappingLine? broken = _written.GetValueOrDefault(character);
        if (character == ' ' && broken is null)
            return;

        _problems.FrameworkMessages++;
        _mayHideAvatar |= broken is not null;
        if (!_reported.Add(character))
            return;

        int line = _level.FirstLine + y;
        string where = $"{Problems.Quote(character.ToString())} in column {x + 1}";
        if (broken is not null)
        {
            ReportBroken(broken, where, line);
        }
        else if (_reported.Count <= MostUnmappedListed)
        {
            _problems.Warn(line, $"unmapped character {where} is an empty tile{Remedy(character)}");
        }
        else
        {
            _problems.Warn(
                line,
                $"unmapped character {where} is an empty tile, and so are others; is this a level of another game?",
                topic: "many unmapped");
        }
    }

    private string Remedy(char character)
    {
        char otherCase = char.IsUpper(character) ? char.ToLowerInvariant(character) : char.ToUpperInvariant(character);
        return character == '\t' ? "; a tab is one tile, so use spaces"
            : character == '#' && _level.Mapping is null ? "; a game cannot map it, because it starts a comment"
            : _mapping.ContainsKey(otherCase) ? $"; did you mean {Problems.Quote(otherCase.ToString())}?"
            : "";
    }

    private void ReportBroken(MappingLine broken, string where, int line)
    {
        // The errors of a draft say why already.
        if (_board.Game.IsDraft)
            return;

        _byName ??= _board.Types.ToDictionary(type => type.Name);
        string name = broken.Sprites.First(name => _byName.GetValueOrDefault(name) is not { IsPlaceable: true });
        string cause = _byName.GetValueOrDefault(name)?.Defect ?? "the game has no such sprite";
        if (_unplaceable.Add(name))
            _problems.Error(line, $"{where} stands for {Problems.Quote(name)}, which cannot be placed: {cause}");
    }

    private void CheckWhole()
    {
        bool isDraft = _board.Game.IsDraft;
        if (_avatars == 0 && !_mayHideAvatar)
        {
            string[] characters =
            [
                .. _mapping.Where(entry => entry.Value.Any(type => type.IsAvatar))
                    .Take(MostUnmappedListed)
                    .Select(entry => Problems.Quote(entry.Key.ToString())),
            ];
            if (characters.Length > 0 || !isDraft)
            {
                _problems.Error(
                    _level.FirstLine,
                    $"the level has no avatar{(characters.Length > 0 ? $"; place one with {string.Join(" or ", characters)}" : "")}");
            }
        }

        if (!isDraft && !_problems.HasErrors && _problems.FrameworkMessages > 0 && Messages > Limits.FrameworkMessages)
        {
            _problems.Warn(
                _level.FirstLine,
                $"GVGAI logs more than {Limits.FrameworkMessages} messages for this level, so it stops every play after one tick");
        }
    }
}
