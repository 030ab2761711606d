using MetaGenerator.Criticism;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace LevelLab.Text;

/// <summary>A level with the name that the user knows it by, and its critique.</summary>
internal sealed record ExplainedLevel(string Name, Board Board, Critique Critique);

/// <summary>A game's model and a level's critique, as text and as JSON.</summary>
internal static class Explanation
{
    public static IEnumerable<string> LinesOf(GameModel model) =>
    [
        model.Goal,
        "",
        "Sprites",
        .. model.Sprites.GroupBy(model.RoleOf)
            .OrderBy(role => role.Key)
            .Select(role => $"  {EnumName.Of(role.Key),-9} {string.Join(", ", role)}"),
        "",
        "Mechanics",
        .. model.Mechanics.OrderBy(mechanic => mechanic.Kind)
            .Select(mechanic => $"  {EnumName.Of(mechanic.Kind),-9} {mechanic.Description}{NeedsOf(mechanic)}"),
    ];

    public static object JsonOf(GameModel model) => new
    {
        model.Goal,
        Sprites = model.Sprites.Select(sprite => new { sprite.Name, Role = EnumName.Of(model.RoleOf(sprite)) }),
        Mechanics = model.Mechanics.Select(mechanic => new
        {
            mechanic.Name,
            Kind = EnumName.Of(mechanic.Kind),
            mechanic.Family,
            mechanic.Description,
            Needs = mechanic.Needs.Select(needed => needed.Name),
        }),
    };

    public static IEnumerable<string> LinesOf(ExplainedLevel level) =>
        [$"{level.Name}: {Headline(level.Critique)}", .. level.Critique.Account.Concat(Faults(level.Critique)).Select(line => "  " + line)];

    public static object JsonOf(ExplainedLevel level) => new
    {
        Level = level.Name,
        Solvable = level.Critique.Verdict == Solvability.Won,
        Verdict = EnumName.Of(level.Critique.Verdict),
        level.Critique.Merit,
        level.Critique.Difficulty,
        Mechanics = level.Critique.Mechanics.Select(finding => new
        {
            finding.Mechanic.Name,
            Status = EnumName.Of(finding.Status),
            Proved = finding.IsProved,
            Bypass = finding.Bypass.Select(tile => new[] { tile.X, tile.Y }),
        }),
        IdlePieces = level.Critique.IdlePieces.Select(piece => new { Sprite = piece.Sprite.Name, piece.Tile.X, piece.Tile.Y }),
        Faults = level.Critique.Faults.Select(fault => new { Kind = Word(fault.Kind), fault.Severity, fault.Text }),
        level.Critique.Terms,
        level.Critique.Measures,
    };

    public static string Headline(Critique critique) => critique switch
    {
        { Solution: { } win } =>
            $"won in {Wording.Count(win.Ticks, "tick")}. Merit {critique.Merit:0.00}, difficulty {critique.Difficulty:0.00}.",
        { Verdict: Solvability.Unwinnable } => "proved unwinnable.",
        _ => "not won.",
    };

    public static IEnumerable<string> Faults(Critique critique) =>
        critique.Faults.Count == 0
            ? ["No fault was found."]
            : critique.Faults.Select(fault => $"Fault, {Word(fault.Kind)} (costs {fault.Severity:0%}): {fault.Text}");

    public static string Word(LevelFault kind) => kind == LevelFault.IdeaMissing ? "idea-missing" : EnumName.Of(kind);

    private static string NeedsOf(Mechanic mechanic) =>
        mechanic.Needs.Count == 0 ? "" : $" It depends on {string.Join(", ", mechanic.Needs)}.";
}
