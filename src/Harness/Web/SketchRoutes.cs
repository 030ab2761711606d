using Harness.Sketches;
using LevelDesign.Sketches;
using LevelLab.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Newtonsoft.Json;

namespace Harness.Web;

/// <summary>The three calls of the map sketch service. A request is checked against the limits before it waits for a turn.</summary>
internal sealed class SketchRoutes(WorkQueue searches, WorkQueue evaluations)
{
    // In visits to a tile. These also bound the size of an answer.
    private const int WorkOfAScore = 5000;
    private const int WorkOfALayerCell = 200;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/sketchgenerator", Generate);
        routes.MapPost("/sketchevaluator", context => Evaluate(context, withLayers: false));
        routes.MapPost("/sketchdetailevaluator", context => Evaluate(context, withLayers: true));
    }

    private static void LimitMaps(SketchRequest request)
    {
        foreach (var (index, map) in request.ReferenceTileMaps.Index())
        {
            string[] rows = map.TrimEnd(';').Split(';');
            LimitSide(Math.Max(rows.Length, rows[0].Length), $"ReferenceTileMaps[{index}]");
        }
    }

    private static void LimitSide(int? side, string field)
    {
        if (side > ServiceSettings.LongestSide)
        {
            throw new SketchException(field, $"a side of {side} tiles is over the service's limit of {ServiceSettings.LongestSide}");
        }
    }

    private static void LimitWork(double work, string field, string advice)
    {
        if (work > ServiceSettings.Work)
        {
            throw new SketchException(
                field, $"this is {Math.Ceiling(10 * work / ServiceSettings.Work) / 10} times the service's limit on work; {advice}");
        }
    }

    private async Task Generate(HttpContext context)
    {
        var request = RequestReader.Read(await context.Request.ReadText());
        LimitMaps(request);
        if (request.ReferenceTileMaps.Count == 0)
        {
            LimitSide(request.Parameters.MapSizeX, "Parameters.mapSizeX");
            LimitSide(request.Parameters.MapSizeY, "Parameters.mapSizeY");
        }

        var search = new SketchSearch(request);
        LimitWork(search.Work, "Parameters", "lower runs, population, maxGenerations or the map size");

        string[] maps = await searches.Run(stop => SketchCalls.Generate(search, threads: 1, stop), context.RequestAborted);
        context.Response.Headers["Sketch-Seed"] = $"{search.Seed}";
        await context.Response.SendJson(Json.Line(maps));
    }

    private async Task Evaluate(HttpContext context, bool withLayers)
    {
        var request = RequestReader.Read(await context.Request.ReadText());
        LimitMaps(request);
        var evaluator = SketchCalls.Evaluator(request);
        double output = (1 + request.Fitness.Count + request.Constraints.Count)
            * request.ReferenceTileMaps.Sum(map => WorkOfAScore + (withLayers ? WorkOfALayerCell * (double)map.Length : 0));
        LimitWork((evaluator.Work * (withLayers ? 2 : 1)) + output, "ReferenceTileMaps", "send fewer or smaller maps");

        string answer = await evaluations.Run(
            stop => SketchCalls.Evaluate(evaluator, request.ReferenceTileMaps, withLayers, stop).ToString(Formatting.None),
            context.RequestAborted);
        await context.Response.SendJson(answer);
    }
}
