using System.Runtime.InteropServices;
using LevelLab.Experiments;

namespace Harness.Cluster;

/// <summary>The command lines by which this program has parts of an experiment done by other processes. All paths are absolute.</summary>
internal static class ChildCommands
{
    /// <summary>The name of the run is to follow.</summary>
    public static string[] MakeRun(Experiment experiment) => [.. Compare(experiment), "--only"];

    public static string[] Collect(Experiment experiment) => [.. Compare(experiment), "--collect"];

    private static string[] Compare(Experiment experiment) => [.. Program(), "compare", "--out", Path.GetFullPath(experiment.Folder)];

    private static string[] Program()
    {
        if (Environment.ProcessPath is { } path && Path.GetFileNameWithoutExtension(path) == "metagen")
        {
            return [path];
        }

        // The runtime lies in shared/Microsoft.NETCore.App/VERSION, below its host.
        string host =
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return [Path.GetFullPath(host), Path.Combine(AppContext.BaseDirectory, "metagen.dll")];
    }
}
