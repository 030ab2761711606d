using System.Diagnostics;
using System.IO.Hashing;
using System.Text;

namespace JavaBridge.Hosting;

/// <summary>
/// Our Java host, compiled against one GVGAI by one JDK. It is kept in the cache, or until disposal if that cannot be written.
/// </summary>
internal sealed class HostClasses(string folder, bool cached) : IDisposable
{
    // Constants of the first are compiled into the host.
    private static readonly string[] Landmarks = ["core/competition/CompetitionParameters.class", "core/game/Game.class"];

    public string Folder => folder;

    public static HostClasses Provide(Jdk jdk, Installation gvgai, GvgaiSettings settings)
    {
        var sources = JavaSources.Of("host");
        string target = Path.GetFullPath(Path.Combine(settings.Cache, Key(sources, jdk, gvgai)));
        if (IsComplete(target, sources))
        {
            return new HostClasses(target, cached: true);
        }

        var draft = new HostClasses(MakeDraftFolder(target), cached: false);
        try
        {
            Compile(sources, draft.Folder, jdk, gvgai, settings.Patience);
        }
        catch (Exception)
        {
            draft.Dispose();
            throw;
        }

        try
        {
            // A cleaner of old files may have emptied the folder. One that another process has just finished stays.
            if (Directory.Exists(target) && !IsComplete(target, sources))
            {
                Directory.Delete(target, recursive: true);
            }

            Directory.Move(draft.Folder, target);
            return new HostClasses(target, cached: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return draft;
        }
    }

    public void Dispose()
    {
        if (!cached && Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool IsComplete(string folder, List<(string Name, string Text)> sources) =>
        sources.TrueForAll(source => File.Exists(Path.Combine(folder, "metagen", "bridge", Path.ChangeExtension(source.Name, "class"))));

    private static string Key(List<(string Name, string Text)> sources, Jdk jdk, Installation gvgai)
    {
        var compiler = File.ResolveLinkTarget(jdk.Compiler, returnFinalTarget: true) ?? new FileInfo(jdk.Compiler);
        var hash = new XxHash64();
        hash.Append(Encoding.UTF8.GetBytes($"{compiler.FullName} {compiler.LastWriteTimeUtc.Ticks} {string.Concat(sources)}"));
        Array.ForEach(Landmarks, file => hash.Append(gvgai.Class(file)));
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    private static string MakeDraftFolder(string target)
    {
        try
        {
            return Directory.CreateDirectory($"{target}.{Guid.NewGuid():N}").FullName;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return Directory.CreateTempSubdirectory("metagen-java-").FullName;
        }
    }

    private static void Compile(List<(string Name, string Text)> sources, string folder, Jdk jdk, Installation gvgai, TimeSpan patience)
    {
        sources.ForEach(source => File.WriteAllText(Path.Combine(folder, source.Name), source.Text));
        string[] options =
        [
            "-J-XX:TieredStopAtLevel=1", "-nowarn", "-proc:none", "-sourcepath", ".", "-d", ".", "-cp",
            string.Join(Path.PathSeparator, gvgai.ClassPath),
        ];
        using var javac = new Child(new ProcessStartInfo(
            jdk.Compiler, [.. options, .. sources.Select(source => source.Name)])
        { WorkingDirectory = folder });
        try
        {
            while (javac.Receive(patience, CancellationToken.None) is not null)
            {
                // It reports on standard error.
            }
        }
        catch (TimeoutException)
        {
            throw new JavaException(
                $"'{jdk.Compiler}' did not finish in {patience.TotalSeconds:0.#} s and was stopped. Check that it runs.");
        }

        if (javac.AwaitExit() != 0)
        {
            string? cause = javac.Errors.FirstOrDefault(line => line.Contains("wrong version"))
                ?? javac.Errors.FirstOrDefault(line => line.Contains("error"))
                ?? javac.Errors.LastOrDefault();
            throw new JavaException($"our Java host does not compile against this GVGAI ({cause?.Trim() ?? "javac gives no reason"}). "
                + "Use the classes of GAIGResearch/GVGAI, and a JDK at least as new as the one that compiled them.");
        }
    }
}
