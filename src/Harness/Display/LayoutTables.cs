using MetaGenerator.Layout;

namespace Harness.Display;

/// <summary>Levels' layouts as two tables, each narrow enough for a terminal.</summary>
internal static class LayoutTables
{
    public static void Write(Terminal terminal, IReadOnlyList<(string Name, LevelLayout Layout)> levels)
    {
        Table(terminal, levels, "0.00",
        [
            ("reachable", layout => layout.Reachable),
            ("resource", layout => layout.ResourceControl), ("balance", layout => layout.ResourceBalance),
            ("area", layout => layout.AreaControl), ("balance", layout => layout.AreaBalance),
            ("explore", layout => layout.Exploration), ("balance", layout => layout.ExplorationBalance),
        ]);
        Table(terminal, levels, "0",
        [
            ("hazards", layout => layout.Hazards), ("rewards", layout => layout.Rewards), ("goals", layout => layout.Goals),
            ("rooms", layout => layout.Rooms), ("corridors", layout => layout.Corridors), ("chokes", layout => layout.ChokePoints),
            ("dead ends", layout => layout.DeadEnds), ("flanks", layout => layout.FlankingRoutes),
        ]);
    }

    private static void Table(
        Terminal terminal, IReadOnlyList<(string Name, LevelLayout Layout)> levels, string format,
        (string Heading, Func<LevelLayout, double> Of)[] columns)
    {
        terminal.Out.WriteLine();
        TextTable.Write(
            terminal,
            columns.Select(column => column.Heading).Prepend("level"),
            levels.Select(level =>
                columns.Select(column => column.Of(level.Layout).ToString(format, System.Globalization.CultureInfo.InvariantCulture))
                    .Prepend(level.Name)));
    }
}
