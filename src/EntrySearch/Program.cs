using System.Globalization;
using System.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace EntrySearch;

/// <summary>
/// The child of the entry's Search.java. Its arguments are the end of the budget, in Unix milliseconds so that the time to start
/// up counts, and the number of threads. It reads a game up to an empty line, and prints each new best level as one line:
/// "level", the rows and "end", with tabs between. When its input closes the parent is gone, and it exits.
/// </summary>
internal static class Program
{
    /// <summary>For when starting up has used the time. A late level is better than none, and the parent keeps the limit.</summary>
    private static readonly TimeSpan LeastBudget = TimeSpan.FromMilliseconds(200);

    internal static int Main(string[] arguments)
    {
        if (arguments is not [var first, var second]
            || !long.TryParse(first, CultureInfo.InvariantCulture, out long end)
            || !int.TryParse(second, CultureInfo.InvariantCulture, out int threads))
        {
            Console.Error.WriteLine("This program is started by the entry's LevelGenerator. To generate levels yourself, run metagen.");
            return 2;
        }

        try
        {
            // Leniently: the game is whatever GVGAI made of its file, mistakes included.
            Search(Game.Parse(ReadGame(), "game"), DateTimeOffset.FromUnixTimeMilliseconds(end), threads);
            return 0;
        }
        catch (VgdlException problem)
        {
            Console.Error.WriteLine(problem.Message);
            return 2;
        }
    }

    private static string ReadGame()
    {
        var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        var text = new StringBuilder();
        while (input.ReadLine() is { Length: > 0 } line)
        {
            text.Append(line).Append('\n');
        }

        new Thread(() => ExitAtEndOf(input)) { IsBackground = true, Name = "Parent" }.Start();
        return text.ToString();
    }

    private static void ExitAtEndOf(StreamReader input)
    {
        input.ReadToEnd();
        Environment.Exit(1);
    }

    private static void Search(Game game, DateTimeOffset end, int threads)
    {
        using var output = Console.OpenStandardOutput();
        string? last = null;

        // Making a search for the first time is slow, and that must not come on top of the budget.
        _ = new LevelSearch(game, new SearchSettings { Generator = LevelSearch.Designer });

        TimeSpan left = end - DateTimeOffset.UtcNow;
        var settings = new SearchSettings
        {
            Generator = LevelSearch.Designer,
            Budget = left > LeastBudget ? left : LeastBudget,
            Threads = threads,
            Seed = Random.Shared.Next(),
        };
        SearchResult result = new LevelSearch(game, settings) { Progressed = progress => Report(progress.Best) }.Run();
        Report(result.Levels[0]);

        void Report(RatedLevel? rated)
        {
            string? line = rated is null ? last : $"level\t{string.Join('\t', rated.Level.Rows)}\tend\n";
            if (line != last)
            {
                output.Write(Encoding.UTF8.GetBytes(last = line!));
            }
        }
    }
}
