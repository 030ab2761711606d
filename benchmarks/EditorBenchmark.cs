using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using CommandLine;
using Harness.Input;
using Harness.Web;
using MathNet.Numerics.Statistics;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;

namespace Benchmarks;

[Verb("editor",
    HelpText = "Starts the service on loopback, edits the bundled levels, "
        + "and times the critic's answer and the first suggestion as the page asks for them.")]
internal sealed class EditorBenchmark : IBenchmark
{
    /// <summary>How long the page waits for another edit before it asks for suggestions.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(0.2);

    [Option("edits", Default = 10, HelpText = "For each level. Each paints one tile inside the frame with a character that the level has.")]
    public int Edits { get; set; }

    [Option("seed", Default = 1)]
    public int Seed { get; set; }

    public void Run()
    {
        using var server = new WebServer(new ServiceSettings(), Console.Error);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(server.Url) };
        var random = new Random(Seed);
        List<Timing> all = [];
        MarkdownTable.Header("game", "edits", "still won", "critic: median ms", "slowest", "first suggestion: median s", "slowest", "none");
        foreach (string name in BundledGames.Names)
        {
            string game = BundledGames.Find(name)!;
            List<Timing> timings = [];
            foreach (Level level in BundledGames.Files.Where(file => file.StartsWith(name + "_lvl", StringComparison.Ordinal))
                .Select(file => Level.Parse(BundledGames.Find(file)!, file)))
            {
                // The page has looked at a level before it is edited, and knows its solution.
                JToken solution = Post(client, "critiques", new { game, level.Rows }, CancellationToken.None).Result["solution"]!;
                var known = new { Seed = (int)solution["seed"]!, Actions = (string)solution["actions"]! };
                timings.AddRange(
                    Enumerable.Range(0, Edits).Select(_ => Time(client, game, Edited(level, random), known, random.Next()).Result));
            }

            Print(name, timings);
            all.AddRange(timings);
        }

        Print("all", all);
    }

    private static void Print(string name, List<Timing> timings)
    {
        double[] critic = [.. timings.Select(timing => timing.Critic.TotalMilliseconds)];
        double[] first = [.. timings.Select(timing => timing.Suggestion?.TotalSeconds).OfType<double>()];
        MarkdownTable.Row(
            name, $"{timings.Count}", $"{timings.Count(timing => timing.IsWon)}", $"{critic.Median():0}", $"{critic.Max():0}",
            $"{first.Median():0.00}", $"{first.Maximum():0.00}", $"{timings.Count - first.Length}");
    }

    private static string[] Edited(Level level, Random random)
    {
        char[][] rows = [.. level.Rows.Select(row => row.ToCharArray())];
        (int x, int y) = (random.Next(1, level.Width - 1), random.Next(1, level.Height - 1));
        char[] others = [.. string.Concat(level.Rows).Distinct().Where(symbol => symbol != rows[y][x] && symbol != 'A')];
        rows[y][x] = rows[y][x] == 'A' ? 'A' : others[random.Next(others.Length)];
        return [.. rows.Select(row => new string(row))];
    }

    /// <summary>A quick critique; then, side by side, the full one and two lines of suggestions. Both times count from the edit.</summary>
    private static async Task<Timing> Time(HttpClient client, string game, string[] rows, object solution, int seed)
    {
        using var nextEdit = new CancellationTokenSource();
        long start = Stopwatch.GetTimestamp();
        bool isWon =
            (bool)(await Post(client, "critiques", new { game, rows, solution, Quick = true }, nextEdit.Token))["critique"]!["solvable"]!;
        TimeSpan critic = Stopwatch.GetElapsedTime(start);

        var changes = new ConcurrentQueue<string>([isWon ? "vary" : "repair", "redesign", "improve", "easier", "harder"]);
        TimeSpan? first = null;
        async Task Suggest()
        {
            await Task.Delay(Settling, nextEdit.Token);
            while (changes.TryDequeue(out string? change))
            {
                if (await Post(
                    client, "suggestions", new { game, From = rows, solution, change, seed, Seconds = 0.7 }, nextEdit.Token) is var answer
                    && answer["level"]!.HasValues && !answer["shortfalls"]!.HasValues)
                {
                    first ??= Stopwatch.GetElapsedTime(start);
                    await nextEdit.CancelAsync();
                }
            }
        }

        await Task.WhenAll(Post(client, "critiques", new { game, rows, solution }, nextEdit.Token), Suggest(), Suggest())
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return new Timing(isWon, critic, first);
    }

    private static async Task<JToken> Post(HttpClient client, string route, object body, CancellationToken cancellation)
    {
        using HttpResponseMessage response = await client.PostAsJsonAsync($"/api/{route}", body, cancellation);
        return JToken.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(cancellation));
    }

    private sealed record Timing(bool IsWon, TimeSpan Critic, TimeSpan? Suggestion);
}
