using Harness.Input;
using Harness.Sketches;
using MetaGenerator.Search;
using Microsoft.AspNetCore.Http;
using VgdlEngine.Language;

namespace Harness.Web.Studio;

/// <summary>The fields with which a request steers a search.</summary>
internal static class Steering
{
    private const int MostExamples = 32;

    public static SearchSettings Read(JsonFields fields)
    {
        (int? width, int? height) = (fields.Whole("width"), fields.Whole("height"));
        double? least = fields.Number("leastDifficulty");
        double? most = fields.Number("mostDifficulty");
        return new SearchSettings
        {
            Generator = LevelSearch.Designer,
            Seed = fields.Whole("seed") ?? FreshSeed.Draw(),
            From = fields.Level("from"),
            KnownWin = fields.KnownPlay(),
            Design = new DesignSettings
            {
                Difficulty = fields.Choice<Difficulty>("difficulty"),
                DifficultyRange = least is null && most is null ? null : (least ?? 0, most ?? 1),
                Size = width is null && height is null
                    ? null
                    : (width ?? throw fields.Missing("width"), height ?? throw fields.Missing("height")),
                Examples = Examples(fields),
                Required = fields.Words("require"),
                Keep = fields.Texts("keep") is { } rows ? TileMask.Parse(string.Join('\n', rows), "keep") : null,
                Revision = fields.Choice<Revision>("change"),
            },
        };
    }

    /// <summary>Calls the library, which refuses a setting with a sentence meant for the user.</summary>
    public static T Checked<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentException problem) when (problem.ParamName is null)
        {
            throw new HttpError(StatusCodes.Status400BadRequest, problem.Message);
        }
    }

    private static Level[] Examples(JsonFields fields)
    {
        Level[] examples = fields.Objects("like", example => example.Level("rows") ?? throw example.Missing("rows")) ?? [];
        return examples.Length <= MostExamples ? examples : throw fields.Fault("like", $"may have at most {MostExamples} levels");
    }
}
