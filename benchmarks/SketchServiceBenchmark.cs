using System.Diagnostics;
using System.Net;
using CommandLine;
using Harness.Web;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;

namespace Benchmarks;

[Verb("sketch-service", HelpText = "Starts the service on loopback, and has many clients at once generate maps and then evaluate them.")]
internal sealed class SketchServiceBenchmark : IBenchmark
{
    private enum Ending
    {
        Answered,
        Busy,
        Error,
    }

    [Value(0, MetaName = "REQUEST.json", Required = true)]
    public string Request { get; set; } = "";

    [Option("clients", Default = 50, HelpText = "Clients, each with its own connection.")]
    public int Clients { get; set; }

    [Option("rounds", Default = 4, HelpText = "Searches that each client asks for, one after the other.")]
    public int Rounds { get; set; }

    public void Run()
    {
        string request = TextFile.Read(Request);
        using var server = new WebServer(new ServiceSettings(), Console.Error);
        long start = Stopwatch.GetTimestamp();
        (Ending Ending, double Seconds)[] rounds =
            [.. Task.WhenAll(Enumerable.Range(0, Clients).Select(_ => Client(server.Url, request))).Result.SelectMany(own => own)];
        double elapsed = Stopwatch.GetElapsedTime(start).TotalSeconds;

        double[] waits =
            [.. rounds.Where(round => round.Ending == Ending.Answered).Select(round => round.Seconds).DefaultIfEmpty().Order()];
        MarkdownTable.Header(
            "clients", "answered", "busy", "errors", "answers a second", "median wait, s", "longest wait, s", "peak memory, MB");
        using var process = Process.GetCurrentProcess();
        MarkdownTable.Row(
            $"{Clients}", $"{Count(Ending.Answered)}", $"{Count(Ending.Busy)}", $"{Count(Ending.Error)}",
            $"{Count(Ending.Answered) / elapsed:0.0}",
            $"{waits[waits.Length / 2]:0.00}", $"{waits[^1]:0.00}", $"{process.PeakWorkingSet64 >> 20}");

        int Count(Ending ending) => rounds.Count(round => round.Ending == ending);
    }

    /// <summary>A map that the evaluator does not find feasible is an error too.</summary>
    private static async Task<Ending> Round(HttpClient client, string request)
    {
        try
        {
            JObject check = JObject.Parse(request);
            check["ReferenceTileMaps"] = await Post(client, "/sketchgenerator", request);
            return (await Post(client, "/sketchevaluator", check.ToString())).All(map => (bool)map["feasible"]!)
                ? Ending.Answered
                : Ending.Error;
        }
        catch (Exception problem) when (problem is HttpRequestException or TaskCanceledException)
        {
            return problem is HttpRequestException { StatusCode: HttpStatusCode.ServiceUnavailable } ? Ending.Busy : Ending.Error;
        }
    }

    private static async Task<JArray> Post(HttpClient client, string route, string body)
    {
        using var content = new StringContent(body);
        using HttpResponseMessage response = await client.PostAsync(route, content);
        return JArray.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
    }

    private async Task<List<(Ending, double)>> Client(string url, string request)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(url) };
        List<(Ending, double)> rounds = [];
        while (rounds.Count < Rounds)
        {
            long start = Stopwatch.GetTimestamp();
            rounds.Add((await Round(client, request), Stopwatch.GetElapsedTime(start).TotalSeconds));
        }

        return rounds;
    }
}
