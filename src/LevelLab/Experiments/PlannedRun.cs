using LevelLab.Generators;

namespace LevelLab.Experiments;

/// <summary>One run of an experiment. Repeats count from 1.</summary>
internal sealed record PlannedRun(ExperimentGame Game, string Generator, int Repeat)
{
    /// <summary>Such as <c>snowman/meta-1</c>; also its folder below <c>runs/</c>.</summary>
    public string Name => $"{Game.Name}/{Stem}-{Repeat}";

    private string Stem =>
        OutsideGenerator.IsNamed(Generator)
            ? OutsideGenerator.Stem(Generator)
            : Uri.EscapeDataString(Generator).Replace("%3A", "-", StringComparison.Ordinal);
}
