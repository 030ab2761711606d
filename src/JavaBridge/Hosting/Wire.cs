using System.Diagnostics;

namespace JavaBridge.Hosting;

/// <summary>
/// The line protocol with one JVM, whose side is Wire.java. A message is one line of tab-separated fields, in which tabs,
/// line breaks and percent signs are percent-encoded. The host's begin with a mark, as the JVM may print there too.
/// </summary>
internal sealed class Wire(ProcessStartInfo command) : IDisposable
{
    private const string Mark = "@metagen\t";

    private readonly Child _jvm = new(command);

    public bool HasEnded => _jvm.HasEnded;

    public static JavaException Garbled() =>
        new("Java's answer makes no sense. Check that nothing on the classpath replaces the package metagen.bridge.");

    public string[] Ask(string[] request, TimeSpan patience, Action<string>? observe, CancellationToken cancellation)
    {
        _jvm.Send(string.Join(
            '\t', request.Select(field => field.Replace("%", "%25").Replace("\t", "%09").Replace("\n", "%0A").Replace("\r", "%0D"))));
        return Await(patience, observe, cancellation);
    }

    /// <summary>
    /// The message that ends an answer, which starts with "done" or "failed". Those of its ticks go to <paramref name="observe"/>.
    /// </summary>
    public string[] Await(TimeSpan patience, Action<string>? observe, CancellationToken cancellation)
    {
        while (true)
        {
            switch (Receive(patience, cancellation))
            {
                case ["tick", var state]:
                    observe?.Invoke(state);
                    break;
                case ["done" or "failed", ..] reply:
                    return reply;
                default:
                    throw Garbled();
            }
        }
    }

    public void Dispose() => _jvm.Dispose();

    private string[] Receive(TimeSpan patience, CancellationToken cancellation)
    {
        var waited = Stopwatch.StartNew();
        string? stray = null;
        try
        {
            while (_jvm.Receive(patience - waited.Elapsed, cancellation) is { } line)
            {
                if (line.IndexOf(Mark, StringComparison.Ordinal) is >= 0 and int at)
                {
                    return [.. line[(at + Mark.Length)..].Split('\t').Select(Uri.UnescapeDataString)];
                }

                stray = waited.Elapsed < patience ? line : throw new TimeoutException();
            }
        }
        catch (TimeoutException)
        {
            throw new JavaException($"Java gave no answer for {patience.TotalSeconds:0.#} s and was stopped. "
                + "Look for an endless loop in the game or in your Java class.");
        }

        string status = _jvm.AwaitExit() is { } code ? $" with status {code}" : "";
        string? said = _jvm.Errors.LastOrDefault(line => line is [not (' ' or '\t'), ..]) ?? stray;
        throw new JavaException($"Java ended{status} before it answered{(said is null ? "" : $" ({said})")}. "
            + "Check that GVGAI runs with this Java, that it has enough memory, and that no class of yours calls System.exit.");
    }
}
