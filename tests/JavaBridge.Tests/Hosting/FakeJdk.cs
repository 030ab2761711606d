using System.Runtime.Versioning;
using JavaBridge.Hosting;

namespace JavaBridge.Tests.Hosting;

/// <summary>A scratch folder with an empty GVGAI, and shell scripts that stand in for java and javac.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class FakeJdk : IDisposable
{
    /// <summary>The host's greeting.</summary>
    public const string Ready = @"printf '@metagen\tdone\n'";

    public FakeJdk()
    {
        Directory.CreateDirectory(PathOf("gvgai/sprites"));
        Save("gvgai/classes/core/game/Game.class", "first");
        string classes =
            string.Join(' ', JavaSources.Of("host").Select(source => "metagen/bridge/" + Path.ChangeExtension(source.Name, "class")));
        Script("javac", $"mkdir -p metagen/bridge; touch {classes}");
        Script("java", Ready + "; cat > /dev/null");
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("metagen jdk ").FullName;

    public GvgaiSettings Settings => new() { Home = PathOf("gvgai"), FrameworkClasses = null, JavaHome = Root, Cache = PathOf("cache") };

    public string PathOf(string name) => Path.Combine(Root, name);

    public string Save(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Script(string program, string body) =>
        File.SetUnixFileMode(
            Save($"bin/{program}", $"#!/bin/sh\necho $$ >> '{PathOf(program + ".runs")}'\n{body}\n"),
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    /// <summary>The process of each time that a program was started.</summary>
    public int[] Runs(string program) => [.. File.ReadLines(PathOf(program + ".runs")).Select(int.Parse)];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
