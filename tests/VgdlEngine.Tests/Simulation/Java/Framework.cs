using System.Diagnostics;

namespace VgdlEngine.Tests.Simulation.Java;

/// <summary>The Java framework in a child process, driven by <c>Recorder.java</c>.</summary>
internal sealed class Framework : IDisposable
{
    private readonly DirectoryInfo _folder;
    private readonly Process _java;

    public Framework()
    {
        string home = Outside.GvgaiHome;
        string classes = Outside.GvgaiClasses;
        string probe = Path.Combine(Outside.Shared, "reference", "Probe.java");
        _folder = Directory.CreateTempSubdirectory("metagen-recorder");
        using Process javac = Process.Start(new ProcessStartInfo(
            "javac", ["-cp", classes, "-d", _folder.FullName, probe, Sources.Of("Java", "Recorder.java")])
        {
            RedirectStandardError = true,
        });
        string complaints = javac.StandardError.ReadToEnd();
        javac.WaitForExit();
        Assert.That(javac.ExitCode, Is.Zero, complaints);

        string[] arguments =
        [
            "-Djava.awt.headless=true", "-XX:+UseSerialGC", "-XX:-OmitStackTraceInFastThrow", "-cp",
            _folder.FullName + Path.PathSeparator + classes, "Recorder",
        ];
        _java = Process.Start(new ProcessStartInfo("java", arguments)
        {
            WorkingDirectory = home,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
    }

    /// <summary>The names of all its sprite classes, effects and terminations.</summary>
    public string[] Names() => Ask("names").Split(' ');

    public JavaRecording Record(Play play)
    {
        string game = Path.Combine(_folder.FullName, "game.txt");
        string level = Path.Combine(_folder.FullName, "level.txt");
        File.WriteAllText(game, play.GameText);
        File.WriteAllText(level, string.Join('\n', play.Rows));
        string[] answer = Ask(FormattableString.Invariant($"{game}\t{level}\t{play.Seed}\t{play.Actions}")).Split('\t');
        return new JavaRecording(answer[0].Split(' ', StringSplitOptions.RemoveEmptyEntries), answer[1], answer[2]);
    }

    public void Dispose()
    {
        _java.Kill();
        _java.WaitForExit();
        _java.Dispose();
        _folder.Delete(recursive: true);
    }

    private string Ask(string request)
    {
        _java.StandardInput.WriteLine(request);
        Task<string> answer = _java.StandardOutput.ReadLineAsync();
        return (answer.Wait(TimeSpan.FromMinutes(1)) ? answer.Result : null) ?? throw new TimeoutException("Java does not answer.");
    }
}
