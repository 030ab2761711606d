using VgdlEngine.Agents;
using VgdlEngine.Agents.Expert;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>
/// Asks whether a level takes skill and is fair, by lapses along the winning play, by standing still, and by players with a person's
/// reaction time.
/// </summary>
internal sealed class SkillTrials(CritiqueContext context, PlayTracer tracer, Playthrough win)
{
    /// <summary>Two thirds of a second, at the 15 ticks a second at which people play GVGAI.</summary>
    public const int TicksToReact = 10;

    /// <summary>Harm that comes later than this to a player who has not moved yet is no ambush at all.</summary>
    private const int TicksToSettle = 25;

    /// <summary>A fifth of a second between choosing a key and its taking effect.</summary>
    private const int Delay = 3;

    /// <summary>A careless player looks a step or two ahead, and one key in ten is a wrong one.</summary>
    private const int CarelessSteps = 12;

    private const double CarelessSlips = 0.1;
    /// <summary>A careful player has the steps a tick of a play-test.</summary>
    private const int CarefulSteps = 200;
    /// <summary>The lapses that are tried along one win, evenly apart.</summary>
    private const int MostLapses = 100;

    /// <summary>A lapse is a wrong key for two ticks, and then none for the rest of about half a second.</summary>
    private const int SlipTicks = 2, LapseTicks = 8;

    /// <summary>The seeds on which the start is watched for an ambush.</summary>
    private const int Starts = 4;

    /// <summary>How long the level is watched while nobody plays.</summary>
    private const int WatchTicks = 250;

    /// <summary>The ticks on either side of an interaction or a danger that are not dull.</summary>
    private const int Attention = 6;

    /// <summary>Traces the winning play, with lapses branching off it.</summary>
    public Measures AlongTheWin(Measures measures, bool isStill)
    {
        Random random = Seeds.NewRandom(context.Seed);
        int interval = Math.Max(2, win.Ticks / MostLapses);
        int lapses = 0;
        int harmful = 0;
        int tight = 0;
        bool[] isTense = new bool[win.Ticks + 1];
        bool[] hasChoice = new bool[win.Ticks];
        tracer.Begin(win.Seed, isWinningPlay: true);
        for (int tick = 0; tick < win.Ticks; tick++)
        {
            if (tick % interval == 0)
            {
                GameAction[] lapse = new GameAction[isStill ? SlipTicks : LapseTicks];
                Array.Fill(lapse, random.Pick(tracer.State.Choices), 0, SlipTicks);
                isTense[tick] = tracer.Branch(lapse);
                harmful += isTense[tick] ? 1 : 0;
                tight += !isStill && tracer.Branch([GameAction.Nil, win.Actions[tick]]) ? 1 : 0;
                lapses++;
            }

            tracer.Step(win.Actions[tick]);
            int here = context.Map.TileOf(tracer.State.At(tracer.State.Globals.Player).Box);
            isTense[tick] |= tracer.IsThreatened;
            hasChoice[tick] = !isStill && context.Map.Beside(here).Count(next => !context.Map.IsBarred[next]) > 2;
        }

        tracer.Interactions.ForEach(interaction => isTense[interaction.Tick] = true);
        context.Steps += win.Ticks + (lapses * LapseTicks);
        bool IsDull(int tick) =>
            !hasChoice[tick] && !isTense.AsSpan(Math.Max(0, tick - Attention)..Math.Min(isTense.Length, tick + Attention)).Contains(true);
        return measures with
        {
            Danger = harmful / Math.Max(1.0, lapses),
            TightTiming = tight / Math.Max(1.0, lapses),
            DullTicks = Enumerable.Range(0, win.Ticks).Count(IsDull),
            CanBeLost = measures.CanBeLost || harmful > 0,
        };
    }

    /// <summary>Watches the level while nobody plays.</summary>
    public Measures StandingStill(Measures measures)
    {
        double ambushes = 0;
        for (int start = Starts - 1; start >= 0; start--)
        {
            tracer.Begin(start == 0 ? win.Seed : Seeds.Derive(context.Seed, SeedPurpose.Game, start));
            while (tracer.State is { Ticks: < TicksToSettle, IsOver: false } && tracer.Harms.Avatar == 0)
            {
                tracer.Step(GameAction.Nil);
            }

            ambushes += tracer.State.Outcome == Outcome.Win
                ? 0
                : new Ramp(Worst: TicksToSettle, Best: TicksToReact, Floor: 0).At(tracer.State.Ticks);
        }

        Wait(WatchTicks);
        State idle = Referee.StandStill(context.Board, win.Seed);
        context.Steps += idle.Ticks + WatchTicks + idle.Globals.HeapSteps;
        return measures with
        {
            Ambush = ambushes / Starts,
            WonStandingStill = idle.Outcome == Outcome.Win,

            // Beating the clock is a better win than waiting for it to run out.
            NeedsNoPlayer = idle.Outcome == Outcome.Win && idle.Score >= win.Score && (idle.Ticks <= win.Ticks || !idle.OutOfTime),
            CanBeLost = measures.CanBeLost || idle is { Outcome: Outcome.Loss, OutOfTime: false },
        };
    }

    /// <summary>Lets the careless player, and in a full critique the careful one, play.</summary>
    public Measures WithPeople(Measures measures, bool hasChance)
    {
        Playthrough[] careless = [.. Enumerable.Range(0, context.CarelessPlays).Select(play => Play(play, CarelessSteps, CarelessSlips))];
        double shortfall = careless.Average(Shortfall);

        // Without chance, a reaction time costs nothing: the player can foresee all.
        Playthrough[] careful =
        [
            .. Enumerable.Range(careless.Length, context.IsQuick || !hasChance ? 0 : 2).Select(play => Play(play, CarefulSteps, slips: 0)),
        ];
        return measures with
        {
            CarelessLoss = shortfall,
            CarefulLoss = careful.Length == 0 ? null : careful.Average(play => play.Outcome == Outcome.Loss ? 1 : 0),
            CanBeLost = measures.CanBeLost || careless.Any(play => play is { Outcome: Outcome.Loss, OutOfTime: false }),
        };
    }

    private void Wait(int ticks)
    {
        for (int tick = 0; tick < ticks && !tracer.State.IsOver; tick++)
        {
            tracer.Step(GameAction.Nil);
        }
    }

    private Playthrough Play(int number, int stepsPerTick, double slips)
    {
        int seed = Seeds.Derive(context.Seed, SeedPurpose.Ladder, number);
        var forwardModel = new ForwardModel(seed, stepsPerTick);

        // A player who needs far longer than the solution is stopped.
        var options = new PlayOptions { StopWhenAgentGivesUp = true, MaxTicks = 100 + (2 * win.Ticks) };
        Playthrough play = Referee.Play(
            context.Board, seed, new SlowAgent(new ExpertAgent(forwardModel), Delay, slips, seed), options, context.Cancellation);
        context.Steps += forwardModel.Spent + (Delay * play.Ticks);
        return play;
    }

    /// <summary>
    /// From 0 to 1. A wound counts for half a loss, and so do, where the score is all there is to play for, the points missed.
    /// </summary>
    private double Shortfall(Playthrough play)
    {
        tracer.Begin(play.Seed);
        foreach (GameAction action in play.Actions)
        {
            tracer.Step(action);
        }

        double missed = win is { OutOfTime: true, Score: > 0 } ? Math.Clamp(1 - ((double)play.Score / win.Score), 0, 1) : 0;
        return play.Outcome == Outcome.Loss ? 1 : 0.5 * Math.Max(missed, 1 - Math.Pow(0.5, tracer.Harms.Any));
    }
}
