using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using LevelLab;

namespace Harness.Cluster;

/// <summary>Calls one of Slurm's commands.</summary>
internal static class SlurmTool
{
    public static (int Status, string Output, string Errors) Run(string tool, IEnumerable<string> arguments, string input = "")
    {
        using var process =
            Start(new ProcessStartInfo(tool, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            });
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        try
        {
            using var pipe = process.StandardInput.BaseStream;
            pipe.Write(Encoding.UTF8.GetBytes(input));
        }
        catch (IOException)
        {
            // It has refused its options without reading its input, and says why.
        }

        process.WaitForExit();
        return (process.ExitCode, output.Result, errors.Result);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new UsageException($"--slurm needs Slurm's {start.FileName} on the PATH.");
        }
    }
}
