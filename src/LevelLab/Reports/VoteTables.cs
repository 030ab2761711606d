using LevelLab.Experiments;
using LevelLab.Statistics;
using LevelLab.Text;

namespace LevelLab.Reports;

/// <summary>What people chose in the blind vote, for each pair of generators.</summary>
internal static class VoteTables
{
    public static void AddTo(Page page, string folder)
    {
        (List<Vote> votes, List<int> damaged) = VoteLog.Read(folder);
        if (votes.Count + damaged.Count == 0)
        {
            return;
        }

        page.Section("Votes");
        if (damaged.Count > 0)
        {
            page.Note($"{Wording.Count(damaged.Count, "line")} of {VoteLog.FileName} could not be read "
                + $"and {(damaged.Count == 1 ? "is" : "are")} left out, from line {damaged[0]}.");
        }

        var pairs = new Table(
            "game", "first", "second", "for first", "for second", "both", "neither", new Column("p", Table.Probability), "verdict");
        foreach (var pair in votes.GroupBy(Pair).OrderBy(pair => $"{pair.Key}", StringComparer.Ordinal))
        {
            var games = pair.GroupBy(vote => vote.Game).ToList();
            games.ForEach(game => pairs.Add(Row(game.Key, pair.Key, game)));
            if (games.Count > 1)
            {
                pairs.AddReference(Row("all games", pair.Key, pair));
            }
        }

        page.Add("votes", pairs, "The blind vote",
            "The p is a two-sided exact binomial test of the votes for one level alone, "
            + "for that row only. It takes votes to be independent, which those of one voter may not be.");

        var all = new Table("time", "voter", "game", "shown first", "shown second", "choice");
        votes.ForEach(vote => all.Add(
            $"{vote.Time:yyyy-MM-dd HH:mm}", vote.Voter, vote.Game, $"{vote.First.Generator}-{vote.First.Repeat}",
            $"{vote.Second.Generator}-{vote.Second.Repeat}", vote.Choice));
        page.Add("every-vote", all, "Every vote", "", folded: true);
    }

    private static (string One, string Other) Pair(Vote vote) =>
        string.CompareOrdinal(vote.First.Generator, vote.Second.Generator) <= 0
            ? (vote.First.Generator, vote.Second.Generator)
            : (vote.Second.Generator, vote.First.Generator);

    private static object?[] Row(string game, (string One, string Other) pair, IEnumerable<Vote> votes)
    {
        int For(string generator) =>
            votes.Count(vote =>
                (vote.Choice == "first" ? vote.First : vote.Choice == "second" ? vote.Second : null)?.Generator == generator);
        int one = For(pair.One);
        int other = For(pair.Other);
        double p = BinomialTest.P(one, other);
        string verdict = p < RankTest.Significance ? $"{(one > other ? pair.One : pair.Other)} preferred"
            : BinomialTest.P(one + other, 0) < RankTest.Significance ? "no clear difference"
            : "too few votes";
        return
        [
            game, pair.One, pair.Other, one, other, votes.Count(vote => vote.Choice == "both"),
            votes.Count(vote => vote.Choice == "neither"), p, verdict,
        ];
    }
}
