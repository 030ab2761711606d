using System.Globalization;
using LevelDesign.Sketches;
using Newtonsoft.Json.Linq;

namespace Harness.Sketches;

/// <summary>The three calls of the map sketch service and their JSON, for the command and the web routes alike.</summary>
internal static class SketchCalls
{
    /// <summary>The best map of each run that found a feasible one. The number of threads does not change them.</summary>
    public static string[] Generate(SketchSearch search, int threads, CancellationToken cancellation)
    {
        string?[] maps = new string?[search.Runs];
        Parallel.For(
            0,
            maps.Length,
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            run => maps[run] = search.Run(run, cancellation));
        return [.. maps.OfType<string>()];
    }

    /// <summary>Checks a request for evaluation.</summary>
    public static SketchEvaluator Evaluator(SketchRequest request)
    {
        var evaluator = new SketchEvaluator(request);
        return request.ReferenceTileMaps.Count > 0
            ? evaluator
            : throw new SketchException("ReferenceTileMaps", "must hold at least one map to evaluate");
    }

    public static JArray Evaluate(SketchEvaluator evaluator, IEnumerable<string> maps, bool withLayers, CancellationToken cancellation)
    {
        JArray answers = [];
        foreach (string map in maps)
        {
            cancellation.ThrowIfCancellationRequested();
            var evaluation = evaluator.Evaluate(map);
            var input = new JObject { ["asciiMap"] = map };
            if (withLayers)
            {
                int width = map.Split(';', 2)[0].Length;
                input["layers"] = new JObject(evaluator.Layers(map).Select(layer => new JProperty(layer.Key, Rows(layer.Value, width))));
            }

            answers.Add(new JObject
            {
                ["feasible"] = evaluation.Feasible,
                ["scores"] = new JObject(evaluation.Scores.Select(score => new JProperty(score.Key, score.Value))),
                ["parsedInput"] = input,
            });
        }

        return answers;
    }

    private static string Rows(double[] values, int width) =>
        string.Join(
            ';',
            values.Select(value => value.ToString("0.####", CultureInfo.InvariantCulture))
                .Chunk(width)
                .Select(row => string.Join(',', row)));
}
