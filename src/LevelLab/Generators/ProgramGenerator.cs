using System.ComponentModel;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Generators;

/// <summary>
/// An <c>exec:</c> program as a generator, with a process for each thread that asks. A bad answer costs its level. A process that dies or hangs
/// costs its level and is started anew; if that goes on, it costs the run.
/// </summary>
internal sealed class ProgramGenerator(OutsideGenerator program, Game game, string gameFile,
    SearchSettings settings, double? timeoutSeconds, TextWriter messages)
    : ILevelGenerator, IDisposable
{
    public const double UsualTimeoutSeconds = 30;

    /// <summary>The failed processes in a row that end a run. So does one that hangs before any has answered.</summary>
    private const int MostFailures = 5;

    private const int MostWarnings = 5;

    private readonly TimeSpan patience = TimeSpan.FromSeconds(timeoutSeconds ?? UsualTimeoutSeconds);
    private readonly Lock gate = new();
    private readonly Stack<GeneratorProcess> idle = [];
    private readonly HashSet<GeneratorProcess> running = [];
    private readonly HashSet<string> warned = [];
    private int failuresInARow;
    private long answers;
    private long lostLevels;
    private bool isDisposed;

    /// <summary>What the search was asked for, which a program may heed.</summary>
    private IEnumerable<(string, string)> Environment =>
    [
        .. settings.Design.Size is var (width, height) ? [("METAGEN_SIZE", $"{width}x{height}")] : Array.Empty<(string, string)>(),
        .. settings.Design.Difficulty is { } difficulty ? [("METAGEN_DIFFICULTY", EnumName.Of(difficulty))] : Array.Empty<(string, string)>(),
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
        if (answers == 0 && !result.Cancelled)
        {
            messages.WriteLine($"warning: {program.Name} gave no answer within the budget; it may hang, or not flush its output.");
        }
        else if (lostLevels > 1)
        {
            messages.WriteLine($"warning: {program.Name} failed for {Wording.Count(lostLevels, "seed")}, which count as unsolvable. The log has each cause.");
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            Parallel.ForEach(running, process => process.Dispose());
        }
    }

    private string Ask(int seed)
    {
        GeneratorProcess process = Borrow();
        try
        {
            string answer = process.Ask(seed, patience);
            lock (gate)
            {
                idle.Push(process);
                answers++;
                failuresInARow = 0;
            }

            return answer;
        }
        catch (NoLevelException failure)
        {
            process.Dispose();
            lock (gate)
            {
                running.Remove(process);
                bool isHopeless = ++failuresInARow >= MostFailures || (process.Hangs && answers == 0);
                throw isHopeless ? new UsageException($"{program.Name} gives no levels: {failure.Message.TrimEnd('.')}.") : Lost(seed, failure.Message);
            }
        }
    }

    private GeneratorProcess Borrow()
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            try
            {
                GeneratorProcess process = idle.TryPop(out GeneratorProcess? waiting)
                    ? waiting
                    : new GeneratorProcess([.. program.Command!, gameFile], Environment);
                running.Add(process);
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
        Interlocked.Increment(ref lostLevels);
        Warn(seed, cause);
        return new NoLevelException(cause);
    }

    private void Warn(int seed, string cause)
    {
        lock (gate)
        {
            if (!isDisposed && warned.Count < MostWarnings && warned.Add(cause))
            {
                messages.WriteLine($"warning: {program.Name}, on seed {seed}: {cause}");
            }
        }
    }
}
