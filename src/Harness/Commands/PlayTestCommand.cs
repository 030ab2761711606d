using CommandLine;
using Harness.Input;
using LevelLab;
using MetaGenerator.Fitness;
using VgdlEngine.Agents;

namespace Harness.Commands;

/// <summary>The options of every command that play-tests levels.</summary>
internal abstract class PlayTestCommand : Command
{
    private static readonly PlayTestSettings Defaults = new();

    [Option("threads", MetaValue = "T", HelpText = "Play-tests that run at once.")]
    public int Threads { get; set; } = Environment.ProcessorCount;

    [Option("weights", MetaValue = "W,...", HelpText = "Of win, score, danger, danger rate, interaction, unique interaction, length.")]
    public string Weights { get; set; } = Describe(new FactorWeights());

    [Option("plays", MetaValue = "N",
        HelpText = "Plays by each agent in a play-test. Default: 3; for evaluate and the designer's generate, 1.")]
    public int? Plays { get; set; }

    [Option("weak-agent", MetaValue = "A", HelpText = "The agent that the expert is held against, beside donothing.")]
    public string WeakAgent { get; set; } = Defaults.WeakAgent;

    [Option("agent-steps", MetaValue = "N", HelpText = "Simulation steps that the expert may spend on a tick.")]
    public int AgentSteps { get; set; } = Defaults.AgentSteps;

    [Option("danger-rollouts", MetaValue = "M", HelpText = "Random rollouts that measure the danger at a tick.")]
    public int DangerRollouts { get; set; } = Defaults.DangerRollouts;

    [Option("danger-length", MetaValue = "N", HelpText = "Ticks in each of those rollouts.")]
    public int DangerLength { get; set; } = Defaults.DangerRolloutLength;

    protected PlayTestSettings PlayTest(PlayTestSettings? defaults = null) => new()
    {
        Plays = Plays ?? (defaults ?? Defaults).Plays,
        WeakAgent = OneOf(AgentCatalog.Names, WeakAgent, "agent"),
        AgentSteps = AgentSteps,
        DangerRollouts = DangerRollouts,
        DangerRolloutLength = DangerLength,
    };

    protected FactorWeights FactorWeights() =>
        Numbers(Weights) is [var win, var score, var danger, var dangerRate, var interaction, var unique, var length]
            ? new()
            {
                Win = win,
                Score = score,
                Danger = danger,
                DangerRate = dangerRate,
                Interaction = interaction,
                UniqueInteraction = unique,
                Length = length,
            }
            : throw new UsageException($"--weights needs seven numbers such as {Describe(new FactorWeights())}, not '{Weights}'.");

    private static double[] Numbers(string list)
    {
        try
        {
            return [.. list.Split(',').Select(text => new Number(text).Value)];
        }
        catch (FormatException)
        {
            return [];
        }
    }

    private static string Describe(FactorWeights weights) =>
        string.Join(
            ',', weights.Win, weights.Score, weights.Danger, weights.DangerRate, weights.Interaction, weights.UniqueInteraction,
            weights.Length);
}
