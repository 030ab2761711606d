using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Lanes in which things come at the player. Each source stands at the head of its lane, sources with a floor of their own get the verges,
/// what they must not reach lines the far end, and the player starts downstream.
/// </summary>
internal sealed class LaneLayout(Site site)
{
    private readonly Brief brief = site.Brief;

    public void Build()
    {
        Part[] sources = [.. site.Parts.Where(part => part.IsLaneSource)];
        Cell flow = sources.OrderByDescending(part => (part.Hurts, part.IsThreat)).Select(part => part.Heading).FirstOrDefault(Site.Down);
        List<Cell[]> lanes = [.. site.Lines(flow)];
        LaySky(lanes, flow);
        Part[] roadside = [.. sources.Where(part => part.Habitat != brief.Surfaces.Ground && sources.Any(other => other.Habitat == brief.Surfaces.Ground))];
        if (roadside.Length > 0 && lanes.Count > 4)
        {
            LayVerge(lanes[0], roadside[0], flow);
            LayVerge(lanes[^1], roadside[^1], flow);
            lanes = lanes[1..^1];
        }

        Part[] main = [.. sources.Except(roadside)];
        bool isDefended = main.Length > 0 && main[0].Habitat != brief.Surfaces.Ground;
        lanes.ForEach(lane => site.Lay(isDefended ? lane.SkipLast(lane.Length / 4) : [], main.Length > 0 ? main[0].Habitat : brief.Surfaces.Ground));
        foreach (Part ward in site.Parts.Where(part => part is { Role: SpriteRole.Ward, Moves: false }))
        {
            site.Put(ward, lanes.Select(lane => lane[^1]));
        }

        PlaceStart(lanes, flow, isOpposed: main.Any(part => part.Heading != flow && part.Hurts));
        foreach (IGrouping<Cell, Part> alike in main.Where(part => (part.Heading.X == 0) == (flow.X == 0)).GroupBy(part => part.Heading))
        {
            PutSources([.. lanes.Select(lane => alike.Key == flow ? lane : [.. lane.Reverse()])], [.. alike]);
        }

        foreach (Part part in site.Unplaced)
        {
            PutOther(part, lanes);
        }
    }

    /// <summary>A stretch that the player must come back to, such as air, takes the top lane.</summary>
    private void LaySky(List<Cell[]> lanes, Cell flow)
    {
        foreach (Part sky in site.Parts.Where(part => part is { IsTerrain: true, Hurts: false } && flow.Y == 0 && lanes.Count > 4))
        {
            site.Put(sky, lanes[0]);
            lanes.RemoveAt(0);
        }
    }

    private void LayVerge(Cell[] lane, Part source, Cell flow)
    {
        site.Lay(lane, source.Habitat);
        foreach (Part product in brief.ProductsOf(source).Take(1))
        {
            site.Put(product, lane.Where((_, index) => index % 2 == 0));
        }

        site.Put(source, source.Heading == flow ? lane[0] : lane[^1]);
    }

    private void PlaceStart(List<Cell[]> lanes, Cell flow, bool isOpposed)
    {
        Cell[] lane = lanes[lanes.Count / 2];
        bool keepsToLine = brief.Hero.Gait is Gait.KeepsToRow or Gait.KeepsToColumn;
        int fromEnd = isOpposed ? lane.Length / 2 : flow.Y == 0 && !keepsToLine ? lane.Length / 5 : 0;
        site.PutStart(lane.Reverse().Skip(fromEnd).FirstOrDefault(site.IsFree, lane[^1]));
    }

    /// <summary>Deals the heads of the lanes out among the sources. Those that only help go into a second rank where the first is full.</summary>
    private void PutSources(Cell[][] lanes, Part[] sources)
    {
        Part[] threats = [.. sources.Where(part => part.IsThreat)], others = [.. sources.Except(threats)];
        bool mustAllGo = threats.Any(part => part.IsGoal);

        // In a full level no lane is safe. Where traffic comes from both ends, each end needs fewer sources for that.
        bool isTwoWay = site.Parts.Where(part => part is { IsLaneSource: true, IsThreat: true }).DistinctBy(part => part.Heading).Count() > 1;
        double share = isTwoWay && threats.Length > 1 ? double.Lerp(0.4, 1.3, site.Plan.Density) : double.Lerp(0.3, 1.1, site.Plan.Ambition);
        int wanted = mustAllGo ? Math.Max(threats.Sum(site.CountOf), lanes.Length * 2 / 3) : (int)Math.Ceiling(lanes.Length * share);

        // Things to catch come thicker than things to dodge. An avatar that keeps to a line gets no lane to hide in.
        Part[] prizes = [.. others.Where(part => part.Mechanic?.Kind == MechanicKind.Reward)];
        Part[] rotation = [.. threats.OrderBy(part => site.DrawsOf(part).Next()).Concat(prizes).Concat(prizes)];
        wanted = prizes.Length > 0 || brief.Hero.Gait is Gait.KeepsToRow or Gait.KeepsToColumn ? lanes.Length : Math.Max(wanted, threats.Length);
        foreach ((int index, Cell[] lane) in Site.Spaced(lanes, rotation.Length == 0 ? 0 : wanted).Index())
        {
            site.Put(rotation[index % rotation.Length], lane[0]);
        }

        Part[] helpers = [.. others.Except(prizes).SelectMany(part => Enumerable.Repeat(part, Math.Min(2, site.CountOf(part))))];
        foreach ((Part part, Cell[] lane) in helpers.Zip(Site.Spaced(lanes, helpers.Length)))
        {
            site.Put(part, lane.Take(2).Where(site.IsFree).Take(1));
        }
    }

    /// <summary>Sources of what roams lie along the last lane. Traffic that is there from the start keeps to the upstream half.</summary>
    private void PutOther(Part part, List<Cell[]> lanes)
    {
        if (part is { Role: SpriteRole.Spawner, Heading: { X: 0, Y: 0 } })
        {
            Cell[] line = [.. lanes[^1].Where(site.IsFree)];
            site.Put(part, Site.Spaced(line, site.CountOf(part) + 1).OrderBy(_ => site.Random.Next()).Take(site.CountOf(part)));
            return;
        }

        HashSet<Cell> upstream = [.. lanes.SelectMany(lane => lane.Take(lane.Length / 2).Skip(2))];
        if (!part.IsSpawned || part.Habitat == brief.Surfaces.Ground)
        {
            new Placer(site, part, upstream.Contains).Place();
        }
    }
}
