using VgdlEngine.Language;

namespace VgdlEngine.Dialects;

/// <summary>The idioms and names of GVGAI from 2014 to 2016, as that framework's history has them.</summary>
internal static class OldGvgaiRewrites
{
    public static void Apply(GameSource source)
    {
        foreach (SourceLine sprite in source.Sprites)
        {
            sprite.Rename("strength", "jump_strength", "the parameter was renamed");
            if (sprite.Children.Count == 0 && sprite.Inherited("img") is null)
                DropTiling(sprite);
        }

        source.Header?.Replace("frame_rate", "", "frame_rate only paced the window");
        foreach (SourceLine ending in source.Terminations.Where(ending => ending.Keyword == "TimeoutScoreCount"))
            ending.SetKeyword(ForeignWords.Find("TimeoutScoreCount")!.Form!, "the termination was merged into Timeout");

        if (!source.Sprites.Any(sprite => sprite.Names is ["null"]))
            Array.ForEach(source.Rules, rule => MakePlainSpawn(rule, source));

        KeepScoresOfCollecting(source);
    }

    private static void DropTiling(SourceLine sprite)
    {
        const string Reason = "GVGAI throws on tiling without an img, and it changes only the picture";
        foreach ((string parameter, string off) in new[] { ("autotiling", "False"), ("randomtiling", "-1") })
        {
            bool IsOn() => sprite.Inherited(parameter) is { } value && !value.Equals(off, StringComparison.OrdinalIgnoreCase);
            if (IsOn())
                sprite.Replace(parameter, "", Reason);

            // It may be inherited too.
            if (IsOn())
                sprite.Supply(parameter, off, Reason);
        }
    }

    /// <summary>Before there was <c>spawn</c>, games asked for at least none of a resource that does not exist.</summary>
    private static void MakePlainSpawn(SourceLine rule, GameSource source)
    {
        double limit = rule.NumberOf("limit") ?? 0;
        if (rule["resource"] != "null"
            || !((rule.Keyword == "spawnIfHasMore" && limit <= 0) || (rule.Keyword == "spawnIfHasLess" && limit >= 0)))
        {
            return;
        }

        const string Reason = "resource=null stood for a plain spawn";
        rule.SetKeyword("spawn", Reason);
        rule.Replace("resource", "", Reason);
        rule.Replace("limit", "", Reason);
        if (rule.NumberOf("prob") < 1 && rule["scoreChange"] is not null)
            source.Caveats.Add((rule.Number, "the rule scored only when it spawned, and spawn scores every time"));
    }

    /// <summary>
    /// Collecting used to leave the resource to a <c>killSprite</c>. Today it kills, and the points of that rule would be lost.
    /// </summary>
    private static void KeepScoresOfCollecting(GameSource source)
    {
        foreach (SourceLine[] pair in source.Rules.GroupBy(rule => string.Join(' ', rule.Names)).Select(rules => rules.ToArray()))
        {
            SourceLine? kill = Array.FindLast(pair, rule => rule.Keyword == "killSprite" && rule["scoreChange"] is not null);
            foreach (SourceLine rule in pair.TakeWhile(rule => kill is not null && rule != kill)
                .Where(rule => rule.Keyword == "collectResource"))
            {
                rule.Supply("killResource", "False", $"collecting did not kill, so line {kill!.Number} ran and scored");
            }
        }
    }
}
