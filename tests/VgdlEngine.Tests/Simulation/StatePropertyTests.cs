using System.Diagnostics;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;
using VgdlEngine.Tests.Simulation.Mechanics;

namespace VgdlEngine.Tests.Simulation;

/// <summary>What holds for every state of every game.</summary>
internal sealed class StatePropertyTests
{
    private static readonly Play Swarm = new(
        """
        BasicGame square_size=10 obs=wall
          SpriteSet
            nest > SpawnPoint stype=bee total=25
            bee > RandomNPC speed=0.4
            hunter > PathAltChaser stype1=bee
            honey > Resource limit=9
          LevelMapping
            n > nest
            h > hunter
          InteractionSet
            bee EOS > killSprite
            bee nest > changeResource resource=honey
            bee hunter > addTimer timer=20 ftype=killAll stype=bee
        """,
        ["nnnn  A", "n  n  h", "nnnn   "], 1, new string('N', 80));

    [Test]
    public void CorpusStatesAreSoundAndTheirCopiesPlayAlike() => CheckAll(CorpusPlays(), atLeast: 350);

    [Test]
    public void SoAreThoseOfTheTinyGames() => CheckAll(TinyGame.All.Select(game => game.Play), atLeast: 100);

    [Test]
    public void SoAreThoseOfRandomGames() =>
        CheckAll(Enumerable.Range(0, 200).Select(seed => RandomGames.Make(seed).Play.Within(400)), atLeast: 180);

    [Test]
    public void SoAreThoseThatGrowAndAreCompacted()
    {
        State state = Swarm.Start(out _);
        int most = 0;
        bool compacted = false;
        for (int tick = 0; tick < Swarm.Actions.Length; tick++)
        {
            int player = state.Globals.Player;
            state.Step(GameAction.Nil);
            (most, compacted) = (Math.Max(most, state.Globals.Slots),
                compacted || state.Globals.Player != player || (most > 64 && state.Globals.Slots < most / 2));
        }

        Assert.That((most > 128, compacted), Is.EqualTo((true, true)));
        CheckAll([Swarm], atLeast: 1);
    }

    [Test]
    public void ValidationNoticesAMissingContact()
    {
        State state = (Swarm with { Rows = ["nA"] }).Start(out _);
        state.Step(GameAction.Nil);
        state.Validate();

        state.Globals.Armed = 0;

        Assert.That(state.Validate, Throws.TypeOf<UnreachableException>().With.Message.Contains("armed"));
    }

    [Test]
    public void SteppingAndCopyingAllocateNothingInTheCorpusOnceWarm() => CheckAllocations(CorpusPlays());

    [Test]
    public void NorInTheTinyGames() => CheckAllocations(TinyGame.All.Select(game => game.Play).Append(Swarm));

    /// <summary>For every game, one of its own levels and two random ones.</summary>
    private static IEnumerable<Play> CorpusPlays()
    {
        var random = new Random(1);
        foreach (string file in Sources.Corpus())
        {
            Game game = Game.Read(file);
            foreach (string[] rows in new[]
            {
                RandomPlays.Shipped(file, random),
                RandomPlays.Level(game, random),
                RandomPlays.Level(game, random),
            })
            {
                yield return new Play(game.Text, rows, random.Next(), RandomPlays.Actions(random, 30)).Within(1500);
            }
        }
    }

    private static void CheckAll(IEnumerable<Play> plays, int atLeast)
    {
        // One state serves all the plays, so it is always left over from another board.
        State reused = Swarm.Start(out _);
        int played = 0;
        foreach (Play play in plays)
        {
            if (play.Start(out _) is not { } state)
                continue;

            played++;
            Assert.That(() => Check(play, state, reused), Throws.Nothing, () =>
                $"{play.GameText}\n{string.Join('\n', play.Rows)}\n{play.Seed} {play.Actions}");
        }

        Assert.That(played, Is.GreaterThanOrEqualTo(atLeast));
    }

    private static void Check(Play play, State state, State reused)
    {
        State[] copies = [state, reused, state.Clone()];
        ulong[] image = [];
        state.Validate();
        for (int tick = 0; tick < Math.Min(100, play.Actions.Length) && !state.IsOver; tick++)
        {
            if (tick % 7 == 0)
            {
                // The copies first go astray, so that they have something to forget.
                for (int step = 0; step < 3 && tick > 0; step++)
                    Array.ForEach(copies[1..], copy => copy.Step((GameAction)(1 + ((tick + step) % 5))));

                copies[0] = state.Clone();
                copies[1].CopyFrom(state);
                int length = state.Save(ref image);
                copies[2].Load(image.AsSpan(0, length));
                Array.ForEach(copies, copy => copy.Validate());
            }

            // One copy logs its interactions, which turns a short cut off.
            state.Step(play.ActionAt(tick));
            copies[0].Step(play.ActionAt(tick), []);
            Array.ForEach(copies[1..], copy => copy.Step(play.ActionAt(tick)));
            state.Validate();
            if (copies.Any(copy => Essence(copy) != Essence(state) || (tick % 7 == 6 && copy.Describe() != state.Describe())))
                throw new InvalidOperationException($"A copy differs after {state.Ticks} ticks.");
        }
    }

    private static (ulong, long, Outcome, int, long) Essence(State state)
    {
        JavaRandom random = state.Globals.Random;
        return (Fingerprint.Of(state), state.Score, state.Outcome, state.SpriteCount, random.NextLong());
    }

    private static void CheckAllocations(IEnumerable<Play> plays)
    {
        foreach (Play play in plays)
        {
            if (play.Start(out _) is not { } first)
                continue;

            State state = first.Clone();
            State copy = first.Clone();
            long Rollout()
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                state.CopyFrom(first);
                for (int tick = 0; tick < play.Actions.Length; tick++)
                {
                    state.Step(play.ActionAt(tick));
                    copy.CopyFrom(state);
                }

                return GC.GetAllocatedBytesForCurrentThread() - before;
            }

            // The runtime's own compiler may allocate on this thread now and then, but not three times running.
            Rollout();
            Assert.That(Math.Min(Rollout(), Math.Min(Rollout(), Rollout())), Is.Zero, play.GameText);
        }
    }
}
