using System.ComponentModel;
using LevelLab.Text;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Generators;

/// <summary>
/// An <c>exec:</c> program as a generator, with a process for each thread that asks. A bad answer costs its level.
/// A process that dies or hangs costs its level and is started anew; if that goes on, it costs the run.
/// </summary>
internal sealed class ProgramGenerator(OutsideGenerator program, Game game, string gameFile,
    SearchSettings settings, double? timeoutSeconds, TextWriter messages)
    : ILevelGenerator, IDisposable
{
    public const double UsualTimeoutSeconds = 30;

    /// <summary>The failed processes in a row that end a run. So does one that hangs before any has answered.</summary>
    private const int MostFailures = 5;

    private const int MostWarnings = 5;

    private readonly TimeSpan _patience = TimeSpan.FromSeconds(timeoutSeconds ?? UsualTimeoutSeconds);
    private readonly Lock _gate = new();
    private readonly Stack<GeneratorProcess> _idle = [];
    private readonly HashSet<GeneratorProcess> _running = [];
    private readonly HashSet<string> _warned = [];
    private int _failuresInARow;
    private long _answers;
    private long _lostLevels;
    private bool _isDisposed;

    /// <summary>What the search was asked for, which a program may heed.</summary>
    private IEnumerable<(string, string)> Environment =>
    [
        .. settings.Design.Size is var (width, height) ? [("METAGEN_SIZE", $"{width}x{height}")] : Array.Empty<(string, string)>(),
        .. settings.Design.Difficulty is { } difficulty
            ? [("METAGEN_DIFFICULTY", EnumName.Of(difficulty))]
            : Array.Empty<(string, string)>(),
    ];

    public Level Generate(int seed)
    {
        // Some libraries take no negative seed.
        int given = seed & int.MaxValue;
        string answer = Ask(given);
        try
        {
            var board = new Board(game, Level.Parse(answer, "its level"));
            foreach (Diagnostic warning in board.Level.Warnings.Concat(board.Warnings).Take(1))
            {
                Warn(given, warning.Message);
            }

            return ExampleLevels.InGameCharacters(board, answer);
        }
        catch (VgdlException problem)
        {
            Diagnostic error = problem.Diagnostics.First(line => line.Severity == Severity.Error);
            throw Lost(given, $"it wrote a bad level{(error.Line > 0 ? $", at line {error.Line}" : "")}: {error.Message}");
        }
    }

    /// <summary>Ends the processes, and says what the program has cost the search.</summary>
    public void Finish(SearchResult result)
    {
        Dispose();
        if (_answers == 0 && !result.Cancelled)
        {
            messages.WriteLine($"warning: {program.Name} gave no answer within the budget; it may hang, or not flush its output.");
        }
        else if (_lostLevels > 1)
        {
            messages.WriteLine($"warning: {program.Name} failed for {Wording.Count(_lostLevels, "seed")}, "
                + "which count as unsolvable. The log has each cause.");
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            Parallel.ForEach(_running, process => process.Dispose());
        }
    }

    private string Ask(int seed)
    {
        GeneratorProcess process = Borrow();
        try
        {
            string answer = process.Ask(seed, _patience);
            lock (_gate)
            {
                _idle.Push(process);
                _answers++;
                _failuresInARow = 0;
            }

            return answer;
        }
        catch (NoLevelException failure)
        {
            process.Dispose();
            lock (_gate)
            {
                _running.Remove(process);
                bool isHopeless = ++_failuresInARow >= MostFailures || (process.Hangs && _answers == 0);
                throw isHopeless
                    ? new UsageException($"{program.Name} gives no levels: {failure.Message.TrimEnd('.')}.")
                    : Lost(seed, failure.Message);
            }
        }
    }

    private GeneratorProcess Borrow()
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            try
            {
                GeneratorProcess process = _idle.TryPop(out GeneratorProcess? waiting)
                    ? waiting
                    : new GeneratorProcess([.. program.Command!, gameFile], Environment);
                _running.Add(process);
                return process;
            }
            catch (Win32Exception problem)
            {
                throw new UsageException($"{program.Name} cannot be started: {problem.Message}.");
            }
        }
    }

    private NoLevelException Lost(int seed, string cause)
    {
        Interlocked.Increment(ref _lostLevels);
        Warn(seed, cause);
        return new NoLevelException(cause);
    }

    private void Warn(int seed, string cause)
    {
        lock (_gate)
        {
            if (!_isDisposed && _warned.Count < MostWarnings && _warned.Add(cause))
            {
                messages.WriteLine($"warning: {program.Name}, on seed {seed}: {cause}");
            }
        }
    }
}
