using LevelLab.Experiments;
using LevelLab.Reports;
using LevelLab.Reports.Charts;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

if (args is not [var path, var folder])
{
    Console.Error.WriteLine("Give the path of a VGDL game, such as games/thinice.txt, and a folder for the experiment.");
    return 2;
}

// Your generator against two of the product's. The folder gets the same results and report as from `metagen compare`.
Game game = Game.Read(path);
var runner = new ExperimentRunner
{
    Games = [game],
    Contestants = [new("designer"), new("random"), new("shuffler") { Generator = _ => new Shuffler(Level.Read(path[..^4] + "_lvl0.txt")) }],
    Search = new SearchSettings { Evaluations = 12, Seed = 1 },
    Repeats = 2,
    FinalTests = 2,
};
foreach (ResultRow row in runner.Run(folder).Generators)
{
    Console.WriteLine(
        $"{row.Generator}: {row.SolvableRuns} of {row.Runs} solvable, merit {row.MeanMerit:0.00}, diversity {row.Diversity:0.00}");
}

// A page of your own, with an expressive range of any two measures.
var shuffler = new Shuffler(Level.Read(path[..^4] + "_lvl0.txt"));
var range = new ExpressiveRange<Level>(
    new("Row of the avatar", level => level.Rows.ToList().FindIndex(row => row.Contains('A'))),
    new("Walls in the second row", level => level.Rows[1].Count(symbol => symbol == 'w')));
range.Add("shuffler", Enumerable.Range(0, 500).Select(shuffler.Generate));
var page = new Page("The shuffler", "500 of its levels.");
page.Add("range", range.Draw(), "Expressive range", "Darker cells have more levels.");
Console.WriteLine(page.Save(Path.Combine(folder, "shuffler")));
return 0;

/// <summary>Shuffles the tiles inside the frame of one level.</summary>
internal sealed class Shuffler(Level example) : ILevelGenerator
{
    public Level Generate(int seed)
    {
        char[] inside = [.. example.Rows.Skip(1).SkipLast(1).SelectMany(row => row[1..^1])];
        new Random(seed).Shuffle(inside);
        IEnumerable<string> middle = inside.Chunk(example.Width - 2)
            .Select((tiles, y) => $"{example.Rows[y + 1][0]}{new string(tiles)}{example.Rows[y + 1][^1]}");
        return new Level([example.Rows[0], .. middle, example.Rows[^1]]);
    }
}
