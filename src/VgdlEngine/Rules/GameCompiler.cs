using VgdlEngine.Dialects;
using VgdlEngine.Language;

namespace VgdlEngine.Rules;

/// <summary>Compiles a game's text, section by section, and reports all its problems together.</summary>
internal static class GameCompiler
{
    public static Game Compile(string text, string file, bool strict)
    {
        Game game = Draft(text, file, strict);
        return game.IsDraft ? throw new VgdlException(game.Warnings) : game;
    }

    /// <summary>The game or, if it has errors, a <see cref="Game.IsDraft"/> one that has those among its warnings.</summary>
    /// <exception cref="VgdlException">Not even the sprites can be told.</exception>
    public static Game Draft(string text, string file, bool strict)
    {
        var problems = new Problems(file, strict);
        string[] lines = TextFile.Lines(text, file);
        if (Markdown.Game(lines) is { Skipped: > 0 } fenced)
        {
            // Empty lines stand in for what came before, so that messages name the file's own lines.
            lines = [.. Enumerable.Repeat("", fenced.Skipped), .. fenced.Lines];
            text = string.Concat(lines.Select(line => line + "\n"));
        }

        if (EmbeddedGame.HasPythonGame(text))
            throw new VgdlException(file, 1, "this is a Python program; 'metagen convert' takes the game out of it");

        (Statement root, HashSet<string> spriteNames, _) = Outline.Parse(lines, problems)
            ?? throw new VgdlException(file, 1, "the file is empty; a game starts with 'BasicGame'");
        CheckHeading(root, file, problems);
        CheckSections(root, spriteNames, problems);
        root.IsComplete(problems, ProblemCost.Error);

        var vocabulary = new Vocabulary(problems, spriteNames);
        var header = new Parameters(root.Arguments(1, problems), root.Line, "BasicGame", vocabulary);
        if (header.Whole("no_players", 1) != 1)
            throw new VgdlException(file, root.Line, "two-player games are not supported");

        SpriteType[] drawOrder = SpriteSetCompiler.Compile(Section(root, "SpriteSet"), vocabulary);
        (int? tileSize, int counters, SpriteType?[]? obstacles) = ReadHeader(header);
        var interactions = new InteractionCompiler(vocabulary, counters);
        foreach (Statement statement in Section(root, "InteractionSet").Where(statement => statement.IsComplete(problems)))
            interactions.Compile(statement);

        Termination[] terminations = CompileTerminations(root, vocabulary);
        MappingLine[] mapping = MappingCompiler.Read(vocabulary.StrayMappings.Concat(Section(root, "LevelMapping")), vocabulary);
        MappingCompiler.CheckAvatar(mapping, vocabulary, LineOf(root, "LevelMapping"));
        if (obstacles is null)
            WarnOfPathChasers(vocabulary);
        if (!problems.HasErrors && problems.FrameworkMessages > Limits.FrameworkMessages)
        {
            problems.Warn(
                root.Line,
                $"GVGAI logs more than {Limits.FrameworkMessages} messages for this file, so it stops every play after one tick");
        }

        var game = new Game(file, text, vocabulary, drawOrder, problems.HasErrors ? [] : interactions.Rules, terminations)
        {
            IsDraft = problems.HasErrors,
            Warnings = problems.List(),
            MappingLines = mapping,
            TileSize = tileSize,
            Counters = counters,
            HasEdgeRuleOfNothing = interactions.HasEdgeRuleOfNothing,
            Obstacles = obstacles,
            FrameworkMessages = problems.FrameworkMessages,
        };
        game.Mapping = MappingCompiler.Resolve(mapping, game);
        return game;
    }

    private static IEnumerable<Statement> Section(Statement root, string name) =>
        root.Children.Where(section => section.Words[0] == name).SelectMany(section => section.Children);

    private static int LineOf(Statement root, string name) => root.Children.Find(section => section.Words[0] == name)?.Line ?? root.Line;

    // A file that is no game at all gets one message, not one a line.
    private static void CheckHeading(Statement root, string file, Problems problems)
    {
        string kind = root.Words[0];
        if (kind == "GameSpace")
            throw new VgdlException(file, root.Line, "GameSpace files are not supported; fill in the parameters to make it a BasicGame");
        if (kind == "BasicGame")
            return;

        string message = $"a game starts with 'BasicGame', not {Problems.Quote(kind)}";
        if (!root.Children.Any(section => section.Words[0] == "SpriteSet"))
            throw new VgdlException(file, root.Line, message);

        problems.Error(root.Line, message);
    }

    private static void CheckSections(Statement root, HashSet<string> spriteNames, Problems problems)
    {
        foreach (Statement section in root.Children.Where(section => !section.IsHeading))
            ReportUnknown(section, problems);

        int firstRules = root.Children.Find(section => section.Words[0] == "InteractionSet")?.Line ?? int.MaxValue;
        bool seenSprites = false;
        bool hasSprites = root.Children.Any(section => section.Words[0] == "SpriteSet");
        foreach (Statement section in root.Children)
        {
            string name = section.Words[0];
            if (name == "ParameterSet")
            {
                problems.Error(section.Line, "a ParameterSet belongs to a GameSpace, and those are not supported");
            }
            else if (name == "SpriteSet" && seenSprites)
            {
                // GVGAI forgets the rules read so far, yet keeps their place in its order.
                problems.Report(
                    firstRules < section.Line ? ProblemCost.Error : ProblemCost.Oddity,
                    section.Line,
                    "a game has one SpriteSet; merge the two");
            }
            else if (name is "InteractionSet" or "TerminationSet" && !seenSprites && hasSprites)
            {
                problems.Warn(section.Line, $"GVGAI needs the SpriteSet before the {name}");
            }

            seenSprites |= name == "SpriteSet";
        }

        if (!seenSprites)
        {
            throw problems.HasErrors && spriteNames.Count > 0
                ? new VgdlException(problems.List())
                : problems.Fatal(root.Line, "the game has no SpriteSet");
        }
    }

    private static void ReportUnknown(Statement section, Problems problems)
    {
        string? meant = Spelling.Closest(section.Words[0], Outline.Sections);
        ProblemCost cost = meant == "SpriteSet" ? ProblemCost.Error : section.Children.Count > 0 ? ProblemCost.Mistake : ProblemCost.Oddity;
        string suggestion = meant is null ? "" : $"; did you mean '{meant}'?";
        problems.Report(cost, section.Line, $"unknown section {Problems.Quote(section.Words[0])}{suggestion}", "its lines are ignored");

        // The game will not be played, so its lines may as well be checked.
        if (meant is not null && problems.HasErrors)
            section.Words[0] = meant;
    }

    private static (int? TileSize, int Counters, SpriteType?[]? Obstacles) ReadHeader(Parameters header)
    {
        int size = header.Whole("square_size", -1);
        int counters = header.Whole("no_counters");
        if (size is not (-1 or (>= 1 and <= Limits.TilePixels)))
            header.Refuse("square_size", $"square_size must be from 1 to {Limits.TilePixels}");
        if (counters is < 0 or > Limits.Counters)
            header.Refuse("no_counters", $"no_counters must be from 0 to {Limits.Counters}");

        SpriteType?[] obstacles = header.Sprites("obs");
        header.Ignore("key_handler");
        header.WarnOfUnknown();
        header.Problems.FrameworkMessages += 2 * header.UnknownCount;
        return (size is >= 1 and <= Limits.TilePixels ? size : null, Math.Clamp(counters, 0, Limits.Counters),
            header.Has("obs") ? obstacles : null);
    }

    private static Termination[] CompileTerminations(Statement root, Vocabulary vocabulary)
    {
        Problems problems = vocabulary.Problems;
        Statement[] statements = [.. Section(root, "TerminationSet")];
        if (statements.Length > Limits.Terminations)
        {
            throw problems.Fatal(
                statements[Limits.Terminations].Line, $"the game has more than the limit of {Limits.Terminations} terminations");
        }

        Termination[] terminations =
        [
            .. statements.Where(statement => statement.IsComplete(problems))
                .Select(statement => TerminationCompiler.Compile(statement, vocabulary))
                .OfType<Termination>().Where(termination => termination.Line < problems.CutoffLine),
        ];
        bool someAreLost = terminations.Length < statements.Length;
        if (!terminations.Any(termination => termination.CanWin) && !(someAreLost && problems.HasErrors))
        {
            problems.Warn(
                LineOf(root, "TerminationSet"),
                $"there is no way to win: no termination {(someAreLost ? "that can be read " : "")}has win=True");
        }

        return terminations;
    }

    private static void WarnOfPathChasers(Vocabulary vocabulary)
    {
        foreach (SpriteType type in vocabulary.Types.Where(type =>
            type is { IsLeaf: true, Behaviour: Behaviour.PathChaser or Behaviour.PathAlternateChaser }))
        {
            vocabulary.Problems.Warn(
                type.Line, $"a {type.ClassName} fails unless the first line names the obstacles, as in 'BasicGame obs=wall'");
        }
    }
}
