using VgdlEngine.Tests.Simulation.Mechanics;

namespace VgdlEngine.Tests.Simulation.Java;

/// <summary>Cuts a game on which the two engines differ down to one that is small enough to read, and to keep as a test.</summary>
internal sealed class Shrinker(Framework java, int spriteLimit)
{
    private TinyGame _game;

    public string Explain(TinyGame game)
    {
        if (!Adopt(game))
            return $"{game.Title} differed once, but not again";

        for (string before = null; before != _game.ToString();)
        {
            before = _game.ToString();
            DropLines();
            DropWords();
            DropTiles();
        }

        JavaRecording recording = java.Record(_game.Play);
        return $"{_game.With(recording)}\nours   {_game.Play.Against(recording)?.Ours}\n";
    }

    private void DropLines()
    {
        for (int i = _game.Lines.Length - 1; i >= 0; i--)
        {
            TinyGame.Line line = _game.Lines[i];
            if (line.Key is "sprite" or "rule" or "end")
                Adopt(_game.With(i, null));
            else if (line.Key == "map")
                Adopt(_game.With(i, null).With("level", _game.Value("level").Replace(line.Text[0], '.')));
        }
    }

    private void DropWords()
    {
        for (int i = 0; i < _game.Lines.Length; i++)
        {
            string[] words = _game.Lines[i].Text.Split(' ');
            foreach (string word in _game.Lines[i].Key == "map"
                ? words.Skip(3)
                : words.Where(word => word.Contains('=', StringComparison.Ordinal)))
            {
                Adopt(_game.With(i, string.Join(' ', _game.Lines[i].Text.Split(' ').Where(other => other != word))));
            }
        }
    }

    private void DropTiles()
    {
        Adopt(_game.With("play", new string('N', _game.Value("play").Length)));
        for (int i = 0; i < _game.Value("level").Length; i++)
        {
            string level = _game.Value("level");
            if (level[i] is not ('.' or '/' or 'A'))
                Adopt(_game.With("level", $"{level[..i]}.{level[(i + 1)..]}"));
        }
    }

    /// <summary>Goes on with the candidate if it still shows a difference and has no new mistakes, which would be another story.</summary>
    private bool Adopt(TinyGame candidate)
    {
        static int Mistakes(TinyGame game) =>
            game.Play.Start(out _)?.Board.Game.Warnings.Count(w => w.Message.Contains("unknown sprite", StringComparison.Ordinal))
            ?? int.MaxValue;
        if (_game is not null && Mistakes(candidate) > Mistakes(_game))
            return false;

        Play play = candidate.Play.Within(spriteLimit);
        if (play.Against(java.Record(play)) is not { } difference)
            return false;

        _game = candidate.With("play", play.Actions[..Math.Min(play.Actions.Length, Math.Max(1, difference.Ticks))]);
        return true;
    }
}
