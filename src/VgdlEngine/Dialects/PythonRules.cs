using System.Globalization;

namespace VgdlEngine.Dialects;

/// <summary>
/// Rewrites the rules and terminations of py-vgdl (Schaul 2013) and its descendants: their words in any game, and their meanings in their
/// own.
/// </summary>
internal sealed class PythonRules(GameSource source, Dialect dialect)
{
    private const string OtherDefault = "py-vgdl's default is not GVGAI's";
    private const string Renamed = "GVGAI's form of that effect";
    private const int MostCounted = 3;

    private readonly HashSet<string> _sprites = [.. source.Sprites.Select(sprite => sprite.Words[0]), "wall", "avatar"];

    public void Apply()
    {
        if (dialect != Dialect.Gvgai)
        {
            DropWhatIsNotRead();
            Array.ForEach(source.Rules, DropWhatNeverRuns);
            Array.ForEach(source.Rules, SupplyDefaults);
            Array.ForEach(source.Terminations, RewriteTermination);
        }

        foreach (SourceLine rule in source.Rules.Where(rule => rule.Keyword is "nothing" or "NullEffect" && rule["scoreChange"] is null))
            rule.CommentOut("a rule that does nothing needs no line");

        if (dialect == Dialect.Empa)
            EmpaOrder.Apply(source);

        Array.ForEach(source.Rules, RenameEffect);
        foreach (IGrouping<string, SourceLine> pair in source.Rules.GroupBy(PairOf))
        {
            SourceLine? host = pair.FirstOrDefault(rule => !OnlyScores(rule));
            foreach (SourceLine rule in pair.Where(OnlyScores))
                MoveScore(rule, host);
        }
    }

    private static bool OnlyScores(SourceLine rule) => rule.Keyword is "changeScore" or "nothing" or "NullEffect";

    private static string PairOf(SourceLine rule) => string.Join(' ', rule.Names);

    private void SupplyDefaults(SourceLine rule)
    {
        switch (rule.Keyword)
        {
            case "killIfHasMore" or "killIfHasLess" or "killIfOtherHasMore" or "spawnIfHasMore":
                rule.Supply("limit", "1", OtherDefault);
                break;
            case "attractGaze": rule.Supply("prob", "0.5", OtherDefault); break;
            case "transformTo": rule.Supply("stype", "wall", OtherDefault); break;
            case "collectResource" when dialect != Dialect.Empa:
                rule.Supply("killResource", "False", "in py-vgdl collecting does not kill");
                break;
        }
    }

    /// <summary>
    /// GVGAI has no effect that only scores.
    /// The points go to the pair's first rule if that runs at every touch, or else to a gain of no health.
    /// </summary>
    private static void MoveScore(SourceLine rule, SourceLine? host)
    {
        string parameter = rule.Keyword == "changeScore" && rule["value"] is not null ? "value" : "scoreChange";
        if (rule[parameter] is not { } points)
            return;

        if (host is { Keyword: "killSprite" or "stepBack" or "undoAll" or "transformTo" or "bounceForward" } && host["scoreChange"] is null)
        {
            host.Supply("scoreChange", points, $"it takes the points of line {rule.Number}");
            rule.CommentOut($"its points go to line {host.Number}");
            return;
        }

        const string Reason = "GVGAI has no effect that only scores, and a gain of no health does nothing else";
        rule.Replace(parameter, $"value=0 scoreChange={points}", Reason);
        rule.SetKeyword("addHealthPoints", Reason);
    }

    /// <summary>Their authors may have meant these lines, but never played with them.</summary>
    private void DropWhatIsNotRead()
    {
        int margin = int.MaxValue;
        foreach (SourceLine line in source.Section("InteractionSet"))
        {
            margin = Math.Min(margin, line.Indent.Length);
            if (line.Indent.Length == margin && line.Words.Contains(">"))
                continue;

            string reason =
                $"py-vgdl ignores a rule that {(line.Indent.Length > margin ? "is indented more than those above it" : "has no '>'")}";
            line.CommentOut(reason);
            source.Caveats.Add((line.Number, $"{reason}, so it is now a comment"));
        }
    }

    /// <summary>
    /// py-vgdl passes over a sprite that is not declared, where GVGAI stops reading. It knows the edge only as a partner.
    /// </summary>
    private void DropWhatNeverRuns(SourceLine rule)
    {
        string[] known = [.. rule.Names.Where((name, place) => _sprites.Contains(name) || (place > 0 && name == "EOS"))];
        string reason = $"py-vgdl never runs a rule for '{rule.Names.Except(known).FirstOrDefault() ?? "EOS"}', which is no sprite";
        if (!_sprites.Contains(rule.Names[0]) || known.Length < 2)
            rule.CommentOut(reason);
        else if (known.Length < rule.Names.Length)
            rule.Rewrite($"{string.Join(' ', known)} {rule.Code[rule.Code.IndexOf('>')..]}", reason);
    }

    private void RenameEffect(SourceLine rule)
    {
        rule.Rename("limitspeed", "limspeed", "GVGAI's name for that parameter");
        switch (rule.Keyword)
        {
            case "KillOthers":
                rule.Rename("target", "stype", Renamed);
                rule.SetKeyword("killAll", Renamed);
                break;
            case "TransformOthersTo":
                rule.Rename("stype", "stypeTo", Renamed);
                rule.Rename("target", "stype", Renamed);
                rule.SetKeyword("transformToAll", Renamed);
                break;
            case "SpendResource":
                string change = string.Create(CultureInfo.InvariantCulture, $"{-(rule.NumberOf("amount") ?? 1)}");
                rule.Replace("amount", "", Renamed);
                rule.Rename("target", "resource", Renamed);
                rule.Supply("value", change, Renamed);
                rule.SetKeyword("changeResource", Renamed);
                break;
            case "turn":
                // First, since a sprite that has stepped back no longer touches.
                source.Lines.Insert(source.Lines.IndexOf(rule), rule.Sibling($"{PairOf(rule)} > reverseDirection", Renamed));
                rule.SetKeyword("stepBack", Renamed);
                break;
        }
    }

    private void RewriteTermination(SourceLine ending)
    {
        if (ending.Keyword is "SpriteCounter" or "MultiSpriteCounter")
            ending.Supply("win", "True", OtherDefault);
        if (ending.Keyword != "MultiSpriteCounter")
            return;

        // py-vgdl counts whatever any further parameter names.
        string[] written = [.. ending.Words.Where(word => word.StartsWith("stype", StringComparison.Ordinal) && word.Contains('='))];
        string[] counted = [.. written.Select(word => word.Split('=')[1]).Where(_sprites.Contains)];
        string[] wanted = [.. counted.Select((name, index) => $"stype{index + 1}={name}")];
        IEnumerable<string> others = ending.Words.Skip(1).Except(written);
        if (counted.Length > MostCounted)
        {
            source.Caveats.Add((ending.Number,
                $"GVGAI counts at most {MostCounted} names here, so the game can end too early; put the sprites in one group"));
        }
        else if (counted.Length > 0 && !wanted.SequenceEqual(written))
        {
            ending.Rewrite(
                string.Join(' ', [ending.Keyword, .. wanted, .. others]), "GVGAI counts stype1 to stype3, and each must be a sprite");
        }
    }
}
