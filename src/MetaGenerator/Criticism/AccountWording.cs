using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Criticism;

/// <summary>Says what a level makes of each mechanic. Those with the same finding share a sentence.</summary>
internal static class AccountWording
{
    public static List<string> Of(Critique critique, int width, int height) =>
    [
        .. from finding in critique.Mechanics
           where critique.Solution is not null && (finding.Status != MechanicStatus.Absent || finding.IsMissing)
           orderby finding.Status descending, finding.Mechanic.Kind
           group finding.Mechanic.Name by Sentence(finding, width, height) into alike
           select alike.Key.Replace("{names}", RuleWording.List(alike), StringComparison.Ordinal)
               .Replace("{is}", alike.Count() == 1 ? "is" : "are", StringComparison.Ordinal),
    ];

    private static string Sentence(MechanicFinding finding, int width, int height) => (finding.Status, finding.Mechanic.Kind) switch
    {
        (MechanicStatus.Absent, _) => "The {names} {is} missing.",
        _ when finding.Bypass.Count > 0 =>
            $"The {{names}} {{is}} not needed: there is a win without, {RouteWording.Of(finding.Bypass, width, height)}.",
        (MechanicStatus.Needed, _) when finding.Mechanic.IsGoal => "The {names} {is} what the level is won by.",
        (MechanicStatus.Needed, MechanicKind.Tool) =>
            $"The {{names}} {{is}} needed: {(finding.IsProved ? "a full search finds no win without" : "no win was found without")}.",
        (MechanicStatus.Needed, MechanicKind.Threat) => "The {names} {is} a real threat: a plan that takes no heed gets hurt.",
        (MechanicStatus.Needed, _) => "The {names} {is} to be protected.",
        (MechanicStatus.Used, MechanicKind.Threat) => "The {names} {is} near the route, but can be ignored.",
        (MechanicStatus.Used, MechanicKind.Tool) => "The {names} {is} a help.",
        (MechanicStatus.Used, _) => "The {names} {is} there to be had.",
        (_, MechanicKind.Threat) => "The {names} {is} scenery, and never near the route.",
        _ => "The {names} {is} of no use here.",
    };
}
