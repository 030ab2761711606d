using System.IO.Compression;
using System.Text.RegularExpressions;
using Harness.Sketches;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Web.Studio;

/// <summary>
/// A game with its levels and solutions as one zip, named as GVGAI names them.
/// A solution goes in only if it wins under these rules; the rest goes in whatever its faults.
/// </summary>
internal sealed partial class DownloadRoutes(WorkQueue evaluations)
{
    private const int LongestName = 80;

    public void Map(IEndpointRouteBuilder routes) => routes.MapPost("/api/downloads", Pack);

    /// <summary>A name that is safe for a file on any system.</summary>
    private static string FileStem(string name) =>
        Unsafe().Replace(name, "_").Trim('_') is { Length: > 0 } stem ? stem[..Math.Min(stem.Length, LongestName)] : "game";

    private static ZippedFile ReadLevel(JsonFields fields) => new(fields.Level("rows") ?? throw fields.Missing("rows"), fields.KnownPlay());

    private static byte[] Zip(string stem, string rules, ZippedFile[] levels, CancellationToken stop)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string file, string text)
            {
                using var writer = new StreamWriter(zip.CreateEntry(file).Open());
                writer.Write(text);
            }

            Add($"{stem}.txt", rules.ReplaceLineEndings("\n"));
            Game? game = PageJson.UnlessRefused(() => Game.Parse(rules, stem));
            foreach ((int number, (Level level, Playthrough? claimed)) in levels.Index())
            {
                Add($"{stem}_lvl{number}.txt", level.ToString());
                if (game is not null
                    && PageJson.UnlessRefused(() => PageJson.Confirmed(PageJson.Board(game, level), claimed, stop)) is { } win)
                {
                    Add($"{stem}_lvl{number}.solution.txt", ActionLog.From(win).ToString());
                }
            }
        }

        stop.ThrowIfCancellationRequested();
        return bytes.ToArray();
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}_-]+")]
    private static partial Regex Unsafe();

    private async Task Pack(HttpContext context)
    {
        var (stem, rules, levels) =
            await context.Read(fields =>
                (FileStem(fields.Text("name") ?? ""), fields.GameText(), fields.Objects("levels", ReadLevel) ?? []));
        byte[] zip = await evaluations.Run(stop => Zip(stem, rules, levels, stop), context.RequestAborted);
        context.Response.ContentType = "application/zip";
        context.Response.Headers.ContentDisposition = $"attachment; filename*=UTF-8''{Uri.EscapeDataString(stem)}.zip";
        await context.Response.Body.WriteAsync(zip, context.RequestAborted);
    }

    private sealed record ZippedFile(Level Level, Playthrough? Solution);
}
