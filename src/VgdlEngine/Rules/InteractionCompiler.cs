using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>Turns the lines of the <c>InteractionSet</c> into rules.</summary>
internal sealed class InteractionCompiler(Vocabulary vocabulary, int counters)
{
    private readonly Problems _problems = vocabulary.Problems;
    private readonly List<Rule> _rules = [];
    private int _pairs;

    /// <summary>The rules that GVGAI gets to, in the order written, with those that <c>addTimer</c> delays among them.</summary>
    public Rule[] Rules => [.. _rules.Where(rule => rule.Line <= _problems.CutoffLine)];

    public bool HasEdgeRuleOfNothing { get; private set; }

    public void Compile(Statement statement)
    {
        int arrow = Array.IndexOf(statement.Words, ">");
        if (arrow < 2 || statement.Keyword(arrow + 1, _problems) is not { } name)
        {
            _problems.FrameworkMessages++;
            ProblemCost cost = arrow == 1 || statement.Words.Length == 1 ? ProblemCost.Cutoff : ProblemCost.Mistake;
            _problems.Report(
                cost, statement.Line, "expected a rule such as 'avatar wall > stepBack', with spaces around '>'", "this rule is dropped");
            return;
        }

        string[] names = statement.Words[..arrow];
        var parameters = new Parameters(statement.Arguments(arrow + 1, _problems), statement.Line, name, vocabulary);
        bool timed = Is(names[0], "TIME") || Is(names[1], "TIME");
        Rule? rule = Read(name, statement.Line, parameters, timed);
        if (rule is not null)
            Conclude(rule, parameters, timed);

        // Even without an effect, so that mistakes in the names are reported in the same run.
        foreach (string partner in names.Skip(1))
            Bind(rule ?? new Rule(statement.Line, name), names, partner);
    }

    private static bool Is(string word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private Rule? Read(string name, int line, Parameters p, bool timed)
    {
        if (!EffectTable.Rows.TryGetValue(name, out EffectTable.Row? row))
        {
            ReportUnknown(name, line);
            return null;
        }

        var rule = new Rule(line, name) { Effect = row.Effect, Traits = row.Traits };
        foreach (EffectTable.Reader read in row.Readers)
            read(rule, p);

        ReadShared(rule, p, timed);
        if (timed || rule.Effect == Effect.AddTimer)
            ReadTiming(rule, p);
        if (rule.Effect == Effect.AddTimer && p.NeededWord("ftype") is { Length: > 0 } delayed)
        {
            if (delayed == name)
                p.Refuse("ftype", "addTimer cannot delay itself");
            else
                rule.Delayed = Read(delayed, line, p, timed: true)?.For(RuleTrigger.Time, null, null);
        }

        return rule;
    }

    private void ReportUnknown(string name, int line)
    {
        string message = $"unknown effect {Problems.Quote(name)}{_problems.Explain(name, EffectTable.Rows.Keys)}";
        if (ForeignWords.Find(name) is { IsOfAnotherVersion: true })
            _problems.CutOff(line, message);
        else
            _problems.Report(ProblemCost.Cutoff, line, message);
    }

    private void ReadShared(Rule rule, Parameters p, bool timed)
    {
        int? score = p.PlayerScore("scoreChange");
        bool scores = p.Truth("applyScore", true) || (!timed && rule.Traits.HasFlag(EffectTraits.Conditional));
        rule.ScoreChange = scores ? score ?? 0 : 0;

        // A timer scores whether or not its effect's condition holds.
        rule.ScoreOtherwise = timed ? rule.ScoreChange : scores ? rule.ScoreOtherwise : 0;
        rule.HasBadScore = scores && score is null;
        rule.Counts = PerCounter(p.Numbers("counter"), p.Truth("count", true));
        rule.CountsOtherwise = PerCounter(p.Numbers("counterElse"), p.Truth("countElse", true));
        rule.HasAftermath = rule.HasBadScore || counters > 0;
        rule.Probability = p.Number("prob", 1);
        rule.IsEnabled = p.Truth("enabled", true);
        rule.Repeat = p.Whole("repeat", 1);
        if (rule.Repeat > Limits.Repeat)
            p.Refuse("repeat", $"repeat is above the limit of {Limits.Repeat}");

        bool batch = p.Truth("inBatch", rule.Traits.HasFlag(EffectTraits.Batch));
        rule.Traits = batch ? rule.Traits | EffectTraits.Batch : rule.Traits & ~EffectTraits.Batch;
        p.Ignore("is_kill_effect", "is_stochastic", "sequential");
    }

    private int[] PerCounter(int[] changes, bool counts) =>
        [.. Enumerable.Range(0, counters).Select(i => counts ? changes[i < changes.Length ? i : 0] : 0)];

    // GVGAI takes no notice of the value of nextExecution: given at all, it puts the first run off by one period.
    private static void ReadTiming(Rule rule, Parameters p)
    {
        rule.Period = p.Whole("timer", -1);
        rule.Repeats = p.Truth("repeating");
        rule.FirstTick = p.Whole("nextExecution", -1) == -1 ? -1 : rule.Period;
        if (rule is { Repeats: true, Period: < 1, IsEnabled: true })
            p.Refuse("repeating", "a repeating timer needs timer=1 or more; without it the tick never ends");
    }

    private void Conclude(Rule rule, Parameters p, bool timed)
    {
        rule.References = p.References;
        if (p.Missing is not null)
            _problems.Report(ProblemCost.Cutoff, rule.Line, p.Lack(rule.Delayed?.EffectName ?? rule.EffectName));
        if (rule.ShieldedEffect.Length > 0 && !EffectTable.Rows.ContainsKey(rule.ShieldedEffect))
        {
            _problems.Report(
                ProblemCost.Mistake, rule.Line, $"unknown effect {Problems.Quote(rule.ShieldedEffect)} in ftype=, so nothing is shielded"
                    + _problems.Suggest(rule.ShieldedEffect, EffectTable.Rows.Keys));
        }

        // Which parameters belong to a delayed effect that is unknown cannot be told.
        if (rule is not { Effect: Effect.AddTimer, Delayed: null })
            p.WarnOfUnknown();
        if (rule.Delayed is { } delayed)
        {
            delayed.References = rule.References;
            Add(delayed);
        }
        else if (!timed)
        {
            _problems.FrameworkMessages += p.UnknownCount * (rule.Effect == Effect.TransformIfCount ? 2 : 1);
        }
    }

    private void Bind(Rule rule, string[] names, string second)
    {
        string first = names[0];
        bool Keyword(string keyword) => (Is(first, keyword) && !vocabulary.Has(first)) || (Is(second, keyword) && !vocabulary.Has(second));
        if (Keyword("EOS"))
        {
            string name = Is(second, "EOS") ? first : second;
            bool breaks = !vocabulary.Has(name) && rule.Line < _problems.CutoffLine;
            HasEdgeRuleOfNothing |= breaks;
            SpriteType? subject = vocabulary.Find(
                name, rule.Line, ProblemCost.Cutoff, breaks ? " in an EOS rule, on which GVGAI throws in the first tick" : "");
            Add(rule.For(RuleTrigger.Edge, subject, null));
            WarnOfMissingPartner(rule, "EOS");
        }
        else if (Keyword("TIME"))
        {
            if (names.Length > 2)
                _problems.Error(rule.Line, "a TIME rule takes one sprite; write one line for each");

            string name = Is(first, "TIME") ? second : first;
            Add(rule.For(RuleTrigger.Time, Is(name, "TIME") ? null : vocabulary.Find(name, rule.Line, ProblemCost.Mistake), null));
            WarnOfMissingPartner(rule, "TIME");
        }
        else
        {
            Add(rule.For(
                RuleTrigger.Collision,
                vocabulary.Find(first, rule.Line, ProblemCost.Cutoff),
                vocabulary.Find(second, rule.Line, ProblemCost.Cutoff)));
        }
    }

    private void WarnOfMissingPartner(Rule rule, string keyword)
    {
        if (rule.Traits.HasFlag(EffectTraits.NeedsPartner))
        {
            _problems.Warn(
                rule.Line,
                $"{rule.EffectName} needs a second sprite, so it does nothing with {keyword}, and GVGAI logs a warning each time");
        }
    }

    private void Add(Rule rule)
    {
        if (rule.Line >= _problems.CutoffLine)
            return;
        if (_rules.Count == Limits.Rules)
            throw _problems.Fatal(rule.Line, $"the game has more than the limit of {Limits.Rules} rules");

        // A shield is prepared for every type.
        _pairs += rule.Effect == Effect.ShieldFrom ? vocabulary.Types.Count : 0;
        _pairs += (rule.Subject?.Family.Length ?? 1) * (rule.Partner?.Family.Length ?? 1);
        if (_pairs > Limits.RulePairs)
        {
            throw _problems.Fatal(
                rule.Line, $"with their groups spelt out, the rules cover more than the limit of {Limits.RulePairs} pairs of sprites");
        }

        rule.Id = _rules.Count;
        _rules.Add(rule);
    }
}
