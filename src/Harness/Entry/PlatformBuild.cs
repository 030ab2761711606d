using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Xml.Linq;
using LevelLab;

namespace Harness.Entry;

/// <summary>
/// A self-contained build of the search for a named platform. The .NET SDK publishes a one-line program around the assemblies
/// in this program's folder, so it needs no sources, but it fetches that platform's runtime from NuGet.
/// </summary>
/// <param name="Platform">A .NET runtime identifier.</param>
/// <param name="IsNative">Whether it is compiled ahead of time to one file. Otherwise it is a trimmed .NET.</param>
internal sealed record PlatformBuild(string Platform, bool IsNative)
{
    /// <summary>The name of the program, which Build.java looks for and EntrySearch opens its internals to.</summary>
    private const string Program = "metagen-entry";

    public static IReadOnlyList<string> Platforms { get; } =
        ["linux-x64", "linux-arm64", "linux-musl-x64", "linux-musl-arm64", "osx-x64", "osx-arm64", "win-x64", "win-arm64"];

    /// <summary>
    /// With <paramref name="native"/>, the build for this machine is native. Native code cannot be made for another system.
    /// </summary>
    public static PlatformBuild[] For(IEnumerable<string> platforms, bool native)
    {
        PlatformBuild[] builds =
        [
            .. platforms.Distinct()
                .Select(platform => new PlatformBuild(platform, native && platform == RuntimeInformation.RuntimeIdentifier)),
        ];
        return !native || builds.Any(build => build.IsNative)
            ? builds
            : throw new UsageException(
                $"--native builds only for this machine's platform, so --platform must name {RuntimeInformation.RuntimeIdentifier}.");
    }

    /// <exception cref="UsageException">The SDK is missing, or could not publish it.</exception>
    public void Publish(string target)
    {
        // Outside the target, where the build files of the user's own project would apply.
        string scratch = Directory.CreateTempSubdirectory("metagen-entry").FullName;
        try
        {
            Project().Save(Path.Combine(scratch, Program + ".csproj"));
            File.WriteAllText(Path.Combine(scratch, "Program.cs"), "return EntrySearch.Program.Main(args);\n");
            foreach (string assembly in RuntimeFiles.OwnAssemblies())
            {
                File.Copy(assembly, Path.Combine(scratch, Path.GetFileName(assembly)));
            }

            RunSdk(scratch);
            Directory.CreateDirectory(target);
            foreach (var file in new DirectoryInfo(Path.Combine(scratch, "published"))
                .GetFiles()
                .Where(file => !RuntimeFiles.IsOptional(file)))
            {
                file.CopyTo(Path.Combine(target, file.Name));
            }
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private XElement Project()
    {
        Dictionary<string, object> properties = new()
        {
            ["OutputType"] = "Exe",
            ["TargetFramework"] = $"net{Environment.Version.Major}.{Environment.Version.Minor}",
            ["RuntimeIdentifier"] = Platform,
            ["SelfContained"] = true,
            [IsNative ? "PublishAot" : "PublishTrimmed"] = true,
            ["DebugType"] = "none",
            ["NuGetAudit"] = false,
            ["DisableTransitiveFrameworkReferenceDownloads"] = true,

            // As in Directory.Build.props.
            ["InvariantGlobalization"] = true,
            ["TieredPGO"] = false,
            ["ConcurrentGarbageCollection"] = false,
        };
        return new XElement(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            new XElement("PropertyGroup", properties.Select(property => new XElement(property.Key, property.Value))),
            new XElement("ItemGroup", new XElement("Reference", new XAttribute("Include", "*.dll"))));
    }

    private void RunSdk(string project)
    {
        string[] arguments = ["publish", "--output", "published", "--nologo", "--verbosity", "quiet", "--disable-build-servers"];
        var command = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = project,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        command.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        string needs = $"It needs the .NET {Environment.Version.Major} SDK and NuGet{(IsNative ? ", and --native a C compiler" : "")}. "
            + "Without --platform, entry builds for this machine and needs neither.";
        try
        {
            using var sdk = Process.Start(command)!;
            var errors = sdk.StandardError.ReadToEndAsync();
            string[] lines = (sdk.StandardOutput.ReadToEnd() + errors.Result).Split(
                '\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            sdk.WaitForExit();
            if (sdk.ExitCode != 0)
            {
                string cause = lines.FirstOrDefault(line => line.Contains("error", StringComparison.Ordinal))
                    ?? lines.FirstOrDefault()
                    ?? $"status {sdk.ExitCode}";
                throw new UsageException(
                    $"the build for {Platform} failed: {cause.Replace(project + Path.DirectorySeparatorChar, "").TrimEnd('.')}. {needs}");
            }
        }
        catch (Win32Exception)
        {
            throw new UsageException($"the build for {Platform} could not start, as dotnet is not on the PATH. {needs}");
        }
    }
}
