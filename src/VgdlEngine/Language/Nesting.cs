namespace VgdlEngine.Language;

/// <summary>The tree that one tab width gives. A line belongs to the nearest one above it that is indented less.</summary>
internal sealed class Nesting
{
    private readonly List<Statement> _statements;
    private readonly bool _repairs;
    private readonly int[] _columns;
    private readonly int[] _firstChild;

    // The path from the first statement to the last one placed, and the last heading met, wherever it stands.
    private readonly List<int> _open = [0];
    private int _heading;

    /// <param name="statements">The file's statements; the first is the root.</param>
    /// <param name="tabWidth">The distance between tab stops.</param>
    /// <param name="repairs">
    /// Whether a misplaced line leaves the lines after it where they were meant to be, so that they can be checked too.
    /// Otherwise it takes them along, as in GVGAI.
    /// </param>
    public Nesting(List<Statement> statements, int tabWidth, bool repairs)
    {
        _statements = statements;
        TabWidth = tabWidth;
        _repairs = repairs;
        _columns = [.. statements.Select(statement => statement.Column(tabWidth))];
        _firstChild = new int[statements.Count];
        Parents = [.. Enumerable.Repeat(-1, statements.Count)];
        for (int i = 1; i < statements.Count; i++)
            Place(i);
    }

    public int TabWidth { get; }

    /// <summary>For each statement the index of its parent, or -1 if it is left out.</summary>
    public int[] Parents { get; }

    /// <summary>By the index of the statement to blame.</summary>
    public Dictionary<int, (ProblemCost Weight, string Message)> Faults { get; } = [];

    /// <summary>How many messages GVGAI logs about the indentation.</summary>
    public int FrameworkMessages { get; private set; }

    /// <summary>
    /// The sprites that are indented a single column more than their parent, in a section that is otherwise indented by more.
    /// </summary>
    public List<int> BarelyNested { get; } = [];

    public bool LosesLines => Faults.Values.Any(fault => fault.Weight != ProblemCost.Oddity);

    private void Place(int i)
    {
        Statement statement = _statements[i];
        _heading = statement.IsHeading ? i : _heading;
        int depth = _open.Count(above => _columns[above] < _columns[i]);
        if (Misplaced(i, depth) is { } fault)
        {
            Faults[i] = fault;
            FrameworkMessages += depth == 0 ? 1 : 0;
            if (_repairs)
                Repair(i);
            if (_repairs || depth == 0 || fault.Weight == ProblemCost.Error)
                return;
        }

        _open.RemoveRange(depth, _open.Count - depth);
        int parent = _open[^1];
        Parents[i] = Faults.ContainsKey(i) || IsInAnotherSection(depth) ? -1 : parent;
        CheckAlignment(i, parent, depth);
        _open.Add(i);
    }

    private void Repair(int i)
    {
        if (i == _heading)
        {
            // Just left of its lines, so that it holds them and no later heading.
            _columns[i] = Math.Max(_columns[0] + 1, _columns[Math.Min(i + 1, _columns.Length - 1)] - 1);
            _open.RemoveRange(1, _open.Count - 1);
            _open.Add(i);
            Parents[i] = 0;
        }
        else if (_heading > 0 && _statements[_heading].Words[0] != "SpriteSet")
        {
            Parents[i] = _heading;
        }
    }

    private (ProblemCost Weight, string Message)? Misplaced(int i, int depth)
    {
        Statement statement = _statements[i], root = _statements[0];
        string name = Problems.Quote(statement.Words[0]);
        ProblemCost loss = statement.Words[0] == "SpriteSet" ? ProblemCost.Error : ProblemCost.Mistake;
        if (depth == 0)
        {
            return (loss,
                $"bad indentation: a line that is not indented more than {Problems.Quote(root.Words[0])} on line {root.Line} is ignored");
        }

        if (statement.IsHeading && depth > 1)
        {
            return Parents[_open[1]] < 0
                ? null
                : (loss, $"bad indentation: {name} must line up with the other sections, or its lines are ignored");
        }

        if (statement.IsHeading)
        {
            return statement.Words.Length == 1
                ? null
                : (loss == ProblemCost.Error || IsSkipped(i) ? loss : ProblemCost.Cutoff, $"{name} must be alone on its line");
        }

        if (depth == 1 && statement.Words.Length > 1)
        {
            return (loss,
                "bad indentation: this line is in no section, so it and the lines nested below it are ignored; "
                + "indent it more than its section's heading");
        }

        if (depth > Limits.Nesting + 1)
            return (ProblemCost.Error, $"sprites are nested deeper than the limit of {Limits.Nesting}");
        if (depth > 2 && _open[1] == _heading && _statements[_heading].Words[0] != "SpriteSet")
        {
            return (ProblemCost.Mistake,
                $"bad indentation: this line is indented more than line {_statements[_open[2]].Line}, so it is ignored");
        }

        return null;
    }

    // GVGAI does not see such a heading. It takes terminations for more rules, and drops each for having no effect.
    private bool IsSkipped(int heading) =>
        _statements[heading].Words[0] == "TerminationSet" && _open.Count > 1 && _statements[_open[1]].Words[0] == "InteractionSet";

    // Below a misplaced heading, lines land in the section before it. GVGAI stops at the first that it comes to.
    private bool IsInAnotherSection(int depth)
    {
        if (depth < 2 || _open[1] >= _heading || !Faults.TryGetValue(_heading, out (ProblemCost Weight, string Message) fault))
            return false;

        string section = _statements[_open[1]].Words[0];
        if (section == "SpriteSet" || (depth == 2 && Outline.Sections.Contains(section)))
        {
            Faults[_heading] =
                (section == "SpriteSet" || fault.Weight == ProblemCost.Error ? ProblemCost.Error : ProblemCost.Cutoff, fault.Message);
        }

        return true;
    }

    private void CheckAlignment(int i, int parent, int depth)
    {
        if (_firstChild[parent] == 0)
            _firstChild[parent] = i;

        bool uneven = _columns[_firstChild[parent]] != _columns[i];
        FrameworkMessages += uneven ? 1 : 0;
        if (Parents[i] < 0)
        {
            // A heading within a section is the first line that GVGAI trips over.
            if (i == _heading)
                IsInAnotherSection(depth);

            return;
        }

        if (uneven)
        {
            Faults[i] =
                (ProblemCost.Oddity, $"bad indentation: this line does not line up with line {_statements[_firstChild[parent]].Line}; "
                    + $"both are read as part of {Problems.Quote(_statements[parent].Words[0])}");
        }
        else if (depth > 2
            && _open[1] == _heading
            && _columns[i] == _columns[parent] + 1
            && _columns[_firstChild[_heading]] > _columns[_heading] + 1)
        {
            BarelyNested.Add(i);
        }
    }
}
