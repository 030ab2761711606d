using LevelLab.Pictures;
using SkiaSharp;

namespace LevelLab.Reports.Charts;

/// <summary>The colours of charts: Okabe and Ito's, which colour-blind readers can tell apart, with dashes for print in grey.</summary>
internal static class ChartColours
{
    public const string Grid = "#e6e8eb";

    private static readonly uint[] Colours = [0xff0072b2, 0xffe69f00, 0xff009e73, 0xffd55e00, 0xffcc79a7, 0xff56b4e9, 0xfff0e442];
    private static readonly string[] DashPatterns = ["none", "7 3", "2 2", "8 3 2 3", "4 4", "12 3"];
    private static readonly uint[] Ramp = [0xffdfeef7, 0xff8fc3e2, 0xff2b86c0, 0xff08306b];

    public static string Colour(int series, float paleness = 0) => Of(series).Towards(SKColors.White, paleness).Hex();

    public static string InkOn(int series) => Of(series).IsDark() ? "#fff" : "#000";

    public static string Dashes(int series) => DashPatterns[series % DashPatterns.Length];

    /// <summary>From pale at 0 to dark at 1.</summary>
    public static string Heat(double level)
    {
        double place = Math.Clamp(level, 0, 1) * (Ramp.Length - 1);
        int below = Math.Min((int)place, Ramp.Length - 2);
        return new SKColor(Ramp[below]).Towards(new SKColor(Ramp[below + 1]), (float)(place - below)).Hex();
    }

    private static SKColor Of(int series) => new(Colours[series % Colours.Length]);
}
