using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Harness.Commands;

/// <summary>
/// While it lives, Ctrl-C and SIGTERM cancel <see cref="Token"/> and leave the process running, so that it can save its work.
/// </summary>
internal sealed class Interruption : IDisposable
{
    // One request often arrives twice, sent to the process and to its group. Only a later repeat ends the process.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource _source = new();
    private readonly Stopwatch _sinceFirstSignal = new();
    private readonly IDisposable[] _registrations;

    public Interruption(CancellationToken stop) => _registrations =
    [
        stop.Register(_source.Cancel),
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
    ];

    public CancellationToken Token => _source.Token;

    // The source holds no timer or handle, and stays usable for a signal that is already on its way.
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext signal)
    {
        _sinceFirstSignal.Start();
        signal.Cancel = _sinceFirstSignal.Elapsed < Grace;
        _source.Cancel();
    }
}
