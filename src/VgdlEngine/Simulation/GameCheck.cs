using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>
/// Reads a game strictly and lists its problems and those of its levels, in place of throwing. A level is checked against as much
/// of the game as could be read, and is not blamed for the game's errors.
/// </summary>
public sealed class GameCheck
{
    private readonly Game? _game;

    /// <summary>Checks a game's text; <paramref name="file"/> names it in messages.</summary>
    public GameCheck(string text, string file)
    {
        try
        {
            _game = GameCompiler.Draft(text, file, strict: true);
            Problems = _game.Warnings;
        }
        catch (VgdlException refusal)
        {
            Problems = refusal.Diagnostics;
        }
    }

    /// <summary>The game's errors and warnings, in the order of their lines.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>A level's errors and warnings, in the order of their lines.</summary>
    public IReadOnlyList<Diagnostic> ProblemsOf(Level level) => [.. level.Warnings.Concat(InGame(level)).OrderBy(problem => problem.Line)];

    private IReadOnlyList<Diagnostic> InGame(Level level)
    {
        try
        {
            return _game is null ? [] : new Board(_game, level).Warnings;
        }
        catch (VgdlException refusal)
        {
            return refusal.Diagnostics;
        }
    }
}
