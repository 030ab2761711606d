namespace VgdlEngine.Dialects;

/// <summary>
/// EMPA's engine (Tsividis et al. 2021) runs rules by their kind, whatever the order written. GVGAI goes by the order written,
/// so the lines that concern the same two sprites are sorted among their own places.
/// </summary>
internal static class EmpaOrder
{
    /// <summary>In the order in which they run.</summary>
    private enum RuleKind
    {
        Gain,
        LastOfAResource,
        Loss,
        Kill,
        Block,
        Other,
    }

    public static void Apply(GameSource source)
    {
        Dictionary<SourceLine, int> places = source.Lines.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        foreach (SourceLine[] rules in source.Rules.GroupBy(rule => string.Join(' ', rule.Names.Order(StringComparer.Ordinal)))
            .Select(group => group.ToArray()))
        {
            SourceLine[] sorted = [.. rules.OrderBy(KindOf)];
            foreach ((SourceLine before, SourceLine now) in rules.Zip(sorted).Where(place => place.First != place.Second))
            {
                source.Lines[places[before]] = now;
                now.Reasons.Add($"it moves to line {before.Number}, as EMPA runs rules by their kind and GVGAI in the order written");
            }

            RewriteDebts(rules, source);
        }

        foreach (SourceLine rule in source.Rules.Where(rule => rule.Keyword == "turnAround"))
            source.Caveats.Add((rule.Number, "EMPA's turnAround takes one step down, and GVGAI's two"));
    }

    private static bool TestsForDebt(SourceLine rule) => rule.Keyword == "killIfHasLess" && rule.NumberOf("limit") == -1;

    /// <summary>A resource can fall to -1 there, and to 0 in GVGAI. To have -1 after losing one is to have had none before.</summary>
    private static void RewriteDebts(SourceLine[] rules, GameSource source)
    {
        static (string, string?) Account(SourceLine rule) => (rule.Names[0], rule["resource"]);
        HashSet<(string, string?)> charged =
            [.. rules.Where(rule => rule.Keyword == "changeResource" && rule.NumberOf("value") == -1).Select(Account)];
        foreach (SourceLine rule in rules.Where(TestsForDebt))
        {
            if (charged.Contains(Account(rule)))
                rule.Replace("limit", "limit=0", "GVGAI's resources never fall below 0, so the test comes before the loss");
            else
                source.Caveats.Add((rule.Number, "GVGAI's resources never fall below 0, so this rule never kills"));
        }
    }

    private static RuleKind KindOf(SourceLine rule) => rule.Keyword switch
    {
        "changeScore" or "changeResource" => rule.NumberOf("value") > 0 ? RuleKind.Gain : RuleKind.Loss,
        _ when TestsForDebt(rule) => RuleKind.LastOfAResource,
        "killSprite" or "killIfHasMore" or "killIfHasLess" or "killIfOtherHasMore" or "killIfOtherHasLess" or "collectResource" =>
            RuleKind.Kill,
        "bounceForward" or "stepBack" or "wallStop" => RuleKind.Block,
        _ => RuleKind.Other,
    };
}
