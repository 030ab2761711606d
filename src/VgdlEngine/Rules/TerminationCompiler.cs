using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>Turns a line of the <c>TerminationSet</c> into a termination.</summary>
internal static class TerminationCompiler
{
    public static Termination? Compile(Statement statement, Vocabulary vocabulary)
    {
        Problems problems = vocabulary.Problems;
        string name = statement.Words[0];
        string[] known = Enum.GetNames<TerminationKind>();
        if (!known.Contains(name))
        {
            problems.Report(ProblemCost.Cutoff, statement.Line, statement.Words.Contains(">")
                ? "expected a termination such as 'SpriteCounter stype=goal win=True'; is a section's heading missing?"
                : $"unknown termination {Problems.Quote(name)}{problems.Explain(name, known)}");
            return null;
        }

        if (statement.Keyword(1, problems) is { } stray)
            problems.Warn(statement.Line, $"{Problems.Quote(stray)} is ignored: a parameter is written name=value");

        var p = new Parameters(statement.Arguments(1, problems), statement.Line, name, vocabulary);
        var termination = new Termination(statement.Line, Enum.Parse<TerminationKind>(name));
        Read(termination, p);
        if (p.Missing is not null)
            problems.Report(ProblemCost.Cutoff, statement.Line, p.Lack(name));

        p.WarnOfUnknown();
        problems.FrameworkMessages += p.UnknownCount;
        return termination;
    }

    public static void Read(Termination t, Parameters p)
    {
        t.Wins = p.PlayerTruth("win");
        t.Limit = p.Whole("limit");
        t.ScoreDecides = p.Truth("count_score");
        SpriteType?[] counted = [];
        switch (t.Kind)
        {
            case TerminationKind.SpriteCounter or TerminationKind.SpriteCounterMore:
                counted = [p.NeededSprite("stype", ProblemCost.Cutoff)];
                break;
            case TerminationKind.MultiSpriteCounter or TerminationKind.StopCounter:
                counted =
                [
                    p.Sprite("stype1", ProblemCost.Cutoff),
                    p.Sprite("stype2", ProblemCost.Cutoff),
                    p.Sprite("stype3", ProblemCost.Cutoff),
                ];
                t.OrMore = p.Truth("min");
                break;
            case TerminationKind.MultiSpriteCounterSubTypes:
                counted = [p.Sprite("stype1", ProblemCost.Cutoff)];
                t.Kinds = p.Whole("subTypesNum", -1);
                break;
            case TerminationKind.Timeout:
                t.CountersDecide = p.Truth("use_counter");
                t.ComparesCounters = p.Truth("compare");
                t.CounterGoal = p.Numbers("limits")[0];
                break;
        }

        t.Counted = [.. counted.OfType<SpriteType>()];
        t.CountedIds = [.. t.Counted.SelectMany(type => type.Family).Where(type => type.IsPlaceable).Select(type => type.Id)];
    }
}
