using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Lanes in which things come at the player. Each source stands at the head of its lane, sources with a floor of their own get the verges,
/// what they must not reach lines the far end, and the player starts downstream.
/// </summary>
internal sealed class LaneLayout(LevelDraft draft)
{
    /// <summary>The share of the lanes with a threat, from a modest level to a full one. In a nearly full one no lane is safe.</summary>
    private const double LeastBusy = 0.3, MostBusy = 1.1;

    private readonly GameProfile _profile = draft.GameProfile;

    public void Build()
    {
        Part[] sources = [.. draft.Parts.Where(part => part.IsLaneSource)];
        Cell flow = sources.OrderByDescending(part => (part.Hurts, part.IsThreat)).Select(part => part.Heading).FirstOrDefault(Cell.Down);
        List<Cell[]> lanes = [.. draft.Lines(flow)];
        LaySky(lanes, flow);
        Part[] roadside =
        [
            .. sources.Where(part =>
                part.Habitat != _profile.Surfaces.Ground && sources.Any(other => other.Habitat == _profile.Surfaces.Ground)),
        ];
        if (roadside.Length > 0 && lanes.Count > 4)
        {
            LayVerge(lanes[0], roadside[0], flow);
            LayVerge(lanes[^1], roadside[^1], flow);
            lanes = lanes[1..^1];
        }

        Part[] main = [.. sources.Except(roadside)];
        bool isDefended = main.Length > 0 && main[0].Habitat != _profile.Surfaces.Ground;
        lanes.ForEach(lane =>
            draft.Lay(isDefended ? lane.SkipLast(lane.Length / 4) : [], main.Length > 0 ? main[0].Habitat : _profile.Surfaces.Ground));
        foreach (Part ward in draft.Parts.Where(part => part is { Role: SpriteRole.Ward, Moves: false }))
        {
            draft.Put(ward, lanes.Select(lane => lane[^1]));
        }

        PlaceStart(lanes, flow, isOpposed: main.Any(part => part.Heading != flow && part.Hurts));
        // Where one kind of harm comes from both ends, the lanes take turns.
        IGrouping<Cell, Part>[] ends = [.. main.Where(part => (part.Heading.X == 0) == (flow.X == 0)).GroupBy(part => part.Heading)];
        bool takeTurns = ends.Length > 1
            && ends[0].Any(part => part.IsThreat && ends[1].Any(other => other.Family == part.Family || AreKin(part, other)));
        foreach ((int turn, IGrouping<Cell, Part> end) in ends.Index())
        {
            PutSources(
                [
                    .. lanes.Where((_, index) => !takeTurns || index % 2 == turn)
                        .Select(lane => end.Key == flow ? lane : [.. lane.Reverse()]),
                ],
                [.. end]);
        }

        foreach (Part part in draft.Unplaced)
        {
            PutOther(part, lanes);
        }
    }

    /// <summary>Whether two sources make things that the same rules apply to.</summary>
    private bool AreKin(Part one, Part other) =>
        one.Sprite.Produces.SelectMany(_profile.Model.Graph.RulesOn)
            .ToHashSet()
            .SetEquals(other.Sprite.Produces.SelectMany(_profile.Model.Graph.RulesOn));

    /// <summary>A stretch that the player must come back to, such as air, takes the top lane.</summary>
    private void LaySky(List<Cell[]> lanes, Cell flow)
    {
        foreach (Part sky in draft.Parts.Where(part => part is { IsTerrain: true, Hurts: false } && flow.Y == 0 && lanes.Count > 4))
        {
            draft.Put(sky, lanes[0]);
            lanes.RemoveAt(0);
        }
    }

    private void LayVerge(Cell[] lane, Part source, Cell flow)
    {
        draft.Lay(lane, source.Habitat);
        foreach (Part product in _profile.ProductsOf(source).Take(1))
        {
            draft.Put(product, lane.Where((_, index) => index % 2 == 0));
        }

        draft.Put(source, source.Heading == flow ? lane[0] : lane[^1]);
    }

    private void PlaceStart(List<Cell[]> lanes, Cell flow, bool isOpposed)
    {
        Cell[] lane = lanes[lanes.Count / 2];
        bool keepsToLine = _profile.Avatar.Locomotion is Locomotion.KeepsToRow or Locomotion.KeepsToColumn;
        int fromEnd = isOpposed ? lane.Length / 2 : flow.Y == 0 && !keepsToLine ? lane.Length / 5 : 0;
        draft.PutStart(lane.Reverse().Skip(fromEnd).FirstOrDefault(draft.IsFree, lane[^1]));
    }

    /// <summary>
    /// Deals the heads of the lanes out among the sources. Those that only help go into a second rank where the first is full.
    /// </summary>
    private void PutSources(Cell[][] lanes, Part[] sources)
    {
        Part[] threats = [.. sources.Where(part => part.IsThreat)];
        Part[] others = [.. sources.Except(threats)];
        bool mustAllGo = threats.Any(part => part.IsGoal);

        double share = double.Lerp(LeastBusy, MostBusy, draft.Blueprint.Ambition);
        int wanted = mustAllGo ? Math.Max(threats.Sum(draft.CountOf), lanes.Length * 2 / 3) : (int)Math.Ceiling(lanes.Length * share);

        // What is to be caught comes between what is to be dodged. An avatar that keeps to a line gets no lane to hide in.
        Part[] prizes = [.. others.Where(part => part.Mechanic?.Kind == MechanicKind.Reward)];
        Part[] shuffled = [.. threats.OrderBy(part => draft.DrawsOf(part).Next())];
        Part[] rotation = prizes.Length == 0 ? shuffled : [.. shuffled, .. prizes, .. shuffled, .. shuffled, .. prizes];
        wanted = prizes.Length > 0 || _profile.Avatar.Locomotion is Locomotion.KeepsToRow or Locomotion.KeepsToColumn
            ? lanes.Length
            : Math.Max(wanted, threats.Length);
        int formation = draft.Random.Next(3);
        foreach ((int index, Cell[] lane) in Busy(lanes, rotation.Length == 0 ? 0 : wanted).Index())
        {
            Part source = rotation[index % rotation.Length];
            draft.Put(
                source,
                lane[source is { IsInvisible: true, IsGoal: true } ? Math.Min(Rank(formation, index, wanted), lane.Length / 4) : 0]);
        }

        Part[] helpers = [.. others.Except(prizes).SelectMany(part => Enumerable.Repeat(part, Math.Min(2, draft.CountOf(part))))];
        foreach ((Part part, Cell[] lane) in helpers.Zip(LevelDraft.Spaced(lanes, helpers.Length)))
        {
            draft.Put(part, lane.Take(2).Where(draft.IsFree).Take(1));
        }
    }

    /// <summary>So many lanes, evenly apart. Unless the level is a modest one, the start's own is among them.</summary>
    private IEnumerable<Cell[]> Busy(Cell[][] lanes, int count)
    {
        Cell[][] spaced = [.. LevelDraft.Spaced(lanes, count)];
        Cell[]? home = Array.Find(lanes, lane => lane.Contains(draft.Start));
        Cell[]? nearest = spaced.MinBy(lane => lane.Min(cell => Cell.Steps(cell, draft.Start)));
        return spaced.Select(lane => lane == nearest && draft.Blueprint.Ambition > Blueprint.Modest ? home ?? lane : lane);
    }

    /// <summary>How far down its lane a source of waves stands, so that a wave comes as a wedge, a cup or a zigzag.</summary>
    private static int Rank(int formation, int lane, int lanes)
    {
        const int Deepest = 2;
        int fromEdge = Math.Min(lane, lanes - 1 - lane) * (Deepest + 1) / ((lanes + 1) / 2);
        return formation switch { 0 => fromEdge, 1 => Deepest - fromEdge, _ => Deepest * (lane % 2) };
    }

    /// <summary>Sources of what roams lie along the last lane. Traffic that is there from the start keeps to the upstream half.</summary>
    private void PutOther(Part part, List<Cell[]> lanes)
    {
        if (part is { Role: SpriteRole.Spawner, Heading: { X: 0, Y: 0 } })
        {
            Cell[] line = [.. lanes[^1].Where(draft.IsFree)];
            draft.Put(part, LevelDraft.Spaced(line, draft.CountOf(part) + 1).OrderBy(_ => draft.Random.Next()).Take(draft.CountOf(part)));
            return;
        }

        HashSet<Cell> upstream = [.. lanes.SelectMany(lane => lane.Take(lane.Length / 2).Skip(2))];
        if (!part.IsSpawned || part.Habitat == _profile.Surfaces.Ground)
        {
            new Placer(draft, part, upstream.Contains).Place();
        }
    }
}
