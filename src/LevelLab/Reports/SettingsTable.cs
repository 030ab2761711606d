using LevelLab.Runs;
using LevelLab.Text;
using Newtonsoft.Json.Linq;

namespace LevelLab.Reports;

internal static class SettingsTable
{
    /// <summary>
    /// Every setting under its name in the stored file, so that one added there appears here too. Levels and masks are left out.
    /// </summary>
    public static Table Of(StoredSettings settings, params string[] without)
    {
        var table = new Table("setting", "value");
        bool IsShown(string path) =>
            !without.Contains(path) && (!path.Contains('[') || path.StartsWith("design.require", StringComparison.Ordinal));
        foreach (var value in JObject.Parse(Json.Line(settings))
            .Descendants()
            .OfType<JValue>()
            .Where(value => value.Value is not null && IsShown(value.Path)))
        {
            table.Add(value.Path, value.Value);
        }

        return table;
    }
}
