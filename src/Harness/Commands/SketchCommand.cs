using CommandLine;
using Harness.Display;
using Harness.Sketches;
using LevelDesign.Sketches;
using LevelLab;
using LevelLab.Runs;
using LevelLab.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;

namespace Harness.Commands;

[Verb("sketch", HelpText = "Evolves or evaluates map sketches, from a request in the JSON of the map sketch service.")]
internal sealed class SketchCommand : Command
{
    [Option("out", MetaValue = "DIR", HelpText = "Also draw each map, as map-1.png and so on.")]
    public string? Out { get; set; }

    [Option("scale", MetaValue = "K",
        HelpText = "With --out, also turn each sketch into a detailed map of K by K cells a tile, from 3 to 16.")]
    public int? Scale { get; set; }

    [Option("seed", MetaValue = "S", HelpText = "The seed of the search and of the detailed maps, in place of the request's.")]
    public int? Seed { get; set; }

    public override IReadOnlyList<string> Usage => ["sketch generate|evaluate|detail REQUEST.json [--out DIR [--scale K]] [--seed S]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("generate, evaluate or detail", "REQUEST.json");
        string call = OneOf(["generate", "evaluate", "detail"], arguments[0], "call");
        string file = arguments[1];
        if (Scale is < DetailedMap.SmallestScale or > DetailedMap.LargestScale)
        {
            throw new UsageException($"--scale must be from {DetailedMap.SmallestScale} to {DetailedMap.LargestScale}.");
        }

        if (Scale is not null && Out is null)
        {
            throw Misuse("--scale needs --out");
        }

        if (File.Exists(Out))
        {
            throw new UsageException($"--out must name a folder, and '{Out}' is a file.");
        }

        string json = TextFile.Read(file);
        try
        {
            var request = RequestReader.Read(json);
            request = request with { Parameters = request.Parameters with { Seed = Seed ?? request.Parameters.Seed } };
            return call == "generate" ? Generate(request, terminal) : Evaluate(request, withLayers: call == "detail", terminal);
        }
        catch (SketchException problem)
        {
            throw new VgdlException(file, RequestReader.LineOf(json, problem.Field), problem.Message.ReplaceLineEndings(" "));
        }
    }

    private ExitStatus Generate(SketchRequest request, Terminal terminal)
    {
        var search = new SketchSearch(request);
        if (request.Parameters.Seed is null)
        {
            terminal.Error.WriteLine($"Searching with --seed {search.Seed}.");
        }

        string[] maps = SketchCalls.Generate(search, Environment.ProcessorCount, terminal.Stop);
        Print(new JArray(maps.AsEnumerable()), terminal);
        if (maps.Length < search.Runs)
        {
            terminal.Error.WriteLine($"warning: {search.Runs - maps.Length} of {Wording.Count(search.Runs, "run")} found no feasible map.");
        }

        Draw(request, maps, search.Seed, layersFrom: null);
        return maps.Length > 0 ? ExitStatus.Done : ExitStatus.NoWinnableLevel;
    }

    private ExitStatus Evaluate(SketchRequest request, bool withLayers, Terminal terminal)
    {
        var evaluator = SketchCalls.Evaluator(request);
        Print(SketchCalls.Evaluate(evaluator, request.ReferenceTileMaps, withLayers, terminal.Stop), terminal);
        Draw(request, request.ReferenceTileMaps, request.Parameters.Seed ?? 0, withLayers ? evaluator : null);
        return ExitStatus.Done;
    }

    private void Print(JArray answer, Terminal terminal) =>
        terminal.Out.WriteLine(answer.ToString(AsJson ? Formatting.None : Formatting.Indented));

    private void Draw(SketchRequest request, IReadOnlyList<string> maps, int seed, SketchEvaluator? layersFrom)
    {
        if (Out is null)
        {
            return;
        }

        var picture = new SketchPicture(request.TileTypes);
        foreach (var (index, map) in maps.Index())
        {
            string stem = Path.Combine(Out, $"map-{index + 1}");
            WholeFile.Write(stem + ".png", picture.Sketch(map));
            if (layersFrom is not null)
            {
                WholeFile.Write(stem + ".layers.png", picture.Layers(map, layersFrom.Layers(map)));
            }

            if (Scale is { } scale)
            {
                string detailed = DetailedMap.Of(request.TileTypes, map, scale, seed);
                WholeFile.Write(stem + ".detailed.txt", detailed.Replace(';', '\n') + "\n");
                WholeFile.Write(stem + ".detailed.png", picture.Detailed(detailed, scale));
            }
        }
    }
}
