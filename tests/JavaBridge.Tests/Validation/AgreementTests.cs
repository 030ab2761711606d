using JavaBridge.Validation;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace JavaBridge.Tests.Validation;

/// <summary>The comparison itself, with our own engine on other rules in Java's place.</summary>
internal sealed class AgreementTests
{
    [Test]
    public void EqualRulesAgreeToTheEnd()
    {
        var agreement = Check(new OtherRules(Toy.Coins));

        Assert.That(
            (agreement.FirstDifference, agreement.Ticks, agreement.Outcome, agreement.Score),
            Is.EqualTo(((Difference)null, 3, Outcome.Win, 4L)));
    }

    [Test]
    public void ABrokenRuleShowsAtItsFirstTickWithItsSprites()
    {
        var difference = Check(new OtherRules(Toy.Coins.Replace("killSprite scoreChange=2", "stepBack"))).FirstDifference;

        Assert.That(difference.Tick, Is.EqualTo(2));
        Assert.That(difference.Ours, Is.EqualTo(new[] { "score=2" }));
        Assert.That(difference.Java, Is.EqualTo(new[] { "score=0", "coin@30,0" }));
    }

    [Test]
    public void ASpriteOnTopOfItsLikeCounts()
    {
        var difference = Check(new OtherRules(Toy.Coins.Replace(". > floor", ". > floor floor"))).FirstDifference;

        Assert.That((difference.Tick, difference.Ours.Count, difference.Java.Single()), Is.EqualTo((0, 0, "floor@20,0")));
    }

    [Test]
    public void AThrowInJavaAloneIsADifference()
    {
        var difference = Check(new OtherRules(Toy.Coins, throwsAt: 1)).FirstDifference;

        Assert.That(
            (difference.Tick, difference.Ours.Single(), difference.Java.Single(), difference.JavaFault),
            Is.EqualTo((1, "outcome=running", "outcome=error", "thrown")));
    }

    private static Agreement Check(IGvgai java) => Agreement.Check(java, Toy.Corridor, 1, Toy.Actions("RRRRR"));

    private sealed class OtherRules(string text, int throwsAt = -1) : IGvgai
    {
        public JavaPlay Replay(Stage stage, int seed, IEnumerable<GameAction> actions, Action<string> observe = null)
        {
            var state = new Board(Game.Parse(text, "other"), stage.Level).Start(seed);
            observe(state.Describe());
            foreach (var action in actions.TakeWhile(_ => !state.IsOver))
            {
                state.Step(action);
                if (state.Ticks == throwsAt)
                {
                    return new JavaPlay(new Playthrough(seed, [.. actions.Take(throwsAt)], Outcome.Error, 0), "thrown");
                }

                observe(state.Describe());
            }

            return new JavaPlay(new Playthrough(seed, [.. actions.Take(state.Ticks)], state.Outcome, state.Score), null);
        }

        public JavaPlay Play(Stage stage, int seed, string agentClass) => throw new NotSupportedException();

        public double MeasureSpeed(Stage stage, int seed, TimeSpan duration) => throw new NotSupportedException();

        public void RequireGenerator(string generatorClass) => throw new NotSupportedException();

        public JavaLevel Generate(
            Game game, string generatorClass, TimeSpan time, CancellationToken cancellation = default) => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
