using VgdlEngine.Rules;

namespace VgdlEngine.Tests.Simulation;

internal sealed class ReferenceEpisodeTests
{
    [Test]
    public void EveryRecordedEpisodeMatchesAtEveryTick()
    {
        List<ReferenceEpisode> episodes = ReferenceEpisode.ReadAll(Path.Combine(Outside.Shared, "reference", "episodes.jsonl.gz"));
        string corpus = Path.Combine(Outside.Shared, "gvgai");

        string[] differences =
        [
            .. from byGame in episodes.GroupBy(episode => episode.Game).AsParallel()
               let game = Game.Read(Path.Combine(corpus, byGame.Key))
               from episode in byGame
               let difference = episode.FirstDifference(game)
               where difference is not null
               select difference,
        ];

        Assert.That(episodes.DistinctBy(episode => episode.Game).Count(), Is.EqualTo(129));
        Assert.That(differences, Is.Empty, string.Join('\n', differences));
    }
}
