using System.Diagnostics;
using System.Globalization;
using JavaBridge.Hosting;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace JavaBridge;

/// <summary>The user's compiled GVGAI in a child JVM. After a JVM has died or been stopped, the next call starts another.</summary>
public sealed class GvgaiJvm : IGvgai
{
    private readonly Lock _turn = new();
    private readonly CancellationTokenSource _disposal = new();
    private readonly HostClasses _classes;
    private readonly ProcessStartInfo _command;
    private readonly TimeSpan _patience;
    private Wire? _wire;

    private GvgaiJvm(GvgaiSettings settings)
    {
        var installation = Installation.Find(settings);
        var jdk = Jdk.Find(settings.JavaHome);
        _patience = settings.Patience;
        _classes = HostClasses.Provide(jdk, installation, settings);

        // The serial collector keeps the JVM to one core. Without the last option, Java's repeated exceptions lose their place.
        string[] options =
            ["-Djava.awt.headless=true", "-Dfile.encoding=UTF-8", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:-OmitStackTraceInFastThrow"];
        string classPath = string.Join(Path.PathSeparator, installation.ClassPath.Prepend(_classes.Folder));
        _command = new ProcessStartInfo(
            jdk.Java, [.. options, "-cp", classPath, "metagen.bridge.Host"])
        { WorkingDirectory = installation.Home };
    }

    /// <summary>Finds Java and GVGAI, compiles our host against it unless that is cached, and starts it.</summary>
    /// <exception cref="JavaException">Something is missing, or the JVM does not start.</exception>
    public static GvgaiJvm Start(GvgaiSettings settings)
    {
        var jvm = new GvgaiJvm(settings);
        try
        {
            jvm.Connect(CancellationToken.None);
            return jvm;
        }
        catch (JavaException)
        {
            jvm.Dispose();
            throw;
        }
    }

    /// <inheritdoc/>
    public JavaPlay Replay(Stage stage, int seed, IEnumerable<GameAction> actions, Action<string>? observe = null) =>
        Ask(
            Request(observe is null ? "replay" : "trace", stage, seed, GameActions.ToLetters(actions)),
            TimeSpan.Zero,
            reply => ToPlay(seed, reply),
            observe);

    /// <inheritdoc/>
    public JavaPlay Play(Stage stage, int seed, string agentClass) =>
        Ask(Request("agent", stage, seed, agentClass), TimeSpan.Zero, reply => ToPlay(seed, reply));

    /// <inheritdoc/>
    public double MeasureSpeed(Stage stage, int seed, TimeSpan duration) => MeasureSpeed(stage, seed, [], duration);

    /// <summary>As <see cref="IGvgai.MeasureSpeed"/>, but from the state to which some actions lead in the real game loop.</summary>
    public double MeasureSpeed(Stage stage, int seed, IEnumerable<GameAction> opening, TimeSpan duration) =>
        Ask([.. Request("speed", stage, seed, GameActions.ToLetters(opening)), Milliseconds(duration)], 3 * duration,
            reply => double.Parse(reply[0], CultureInfo.InvariantCulture));

    /// <inheritdoc/>
    public void RequireGenerator(string generatorClass) => Ask(["generator", generatorClass], TimeSpan.Zero, reply => reply);

    /// <inheritdoc/>
    public JavaLevel Generate(Game game, string generatorClass, TimeSpan time, CancellationToken cancellation = default)
    {
        var (text, mapping) =
            Ask(["generate", game.Text, generatorClass, Milliseconds(time)], 2 * time, reply => (reply[0], reply[1]), null, cancellation);
        string[] rows = text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
        return rows[0].Length > 0
            ? JavaLevel.Translate(game, rows, mapping)
            : throw new JavaException($"{generatorClass} returned an empty level.");
    }

    /// <summary>The VGDL that the competition entry recovers from the game that Java loads from <paramref name="gameText"/>.</summary>
    internal string RecoverRules(string gameText) => Ask(["rules", gameText], TimeSpan.Zero, reply => reply[0]);

    /// <summary>Ends the JVM. A call that another thread is waiting on is cancelled.</summary>
    public void Dispose()
    {
        _disposal.Cancel();
        lock (_turn)
        {
            Disconnect();
            _classes.Dispose();
        }
    }

    private static string[] Request(string kind, Stage stage, int seed, string last) =>
        [kind, stage.Game.Text, stage.Level.ToString(), stage.Mapping, seed.ToString(CultureInfo.InvariantCulture), last];

    private static string Milliseconds(TimeSpan time) => Math.Ceiling(time.TotalMilliseconds).ToString(CultureInfo.InvariantCulture);

    private static JavaPlay ToPlay(int seed, string[] reply)
    {
        GameAction[] actions =
            [.. reply[2].Select(letter => GameActions.TryParse(letter, out var action) ? action : throw new FormatException())];
        var outcome = Enum.TryParse(reply[0], ignoreCase: true, out Outcome named) ? named : throw new FormatException();
        return new JavaPlay(
            new Playthrough(seed, actions, outcome, long.Parse(reply[1], CultureInfo.InvariantCulture)),
            reply[3].Length > 0 ? reply[3] : null);
    }

    private static T Understand<T>(string[] reply, Func<string[], T> read)
    {
        try
        {
            return reply[0] == "done" ? read(reply[1..]) : throw new JavaException($"in Java, {reply[1]}.");
        }
        catch (Exception problem) when (problem is FormatException or OverflowException or IndexOutOfRangeException)
        {
            throw Wire.Garbled();
        }
    }

    private T Ask<T>(
        string[] request, TimeSpan expected, Func<string[], T> read, Action<string>? observe = null,
        CancellationToken cancellation = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _disposal.Token);
        lock (_turn)
        {
            stop.Token.ThrowIfCancellationRequested();
            string[]? reply = null;
            try
            {
                reply = Connect(stop.Token).Ask(request, _patience + expected, observe, stop.Token);
            }
            finally
            {
                // Whatever cut the exchange short, the rest of its answer must not be taken for the next one's.
                if (reply is null)
                {
                    Disconnect();
                }
            }

            return Understand(reply, read);
        }
    }

    private Wire Connect(CancellationToken cancellation)
    {
        if (_wire is { HasEnded: true })
        {
            Disconnect();
        }

        if (_wire is null)
        {
            _wire = new Wire(_command);
            _wire.Await(_patience, null, cancellation);
        }

        return _wire;
    }

    private void Disconnect()
    {
        _wire?.Dispose();
        _wire = null;
    }
}
