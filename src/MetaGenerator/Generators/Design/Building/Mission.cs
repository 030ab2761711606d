using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>One step of a mission: something that bars the way, and what gets the player past it.</summary>
/// <param name="Lock">A gate, a box that only one form can push, a beam, or a portal.</param>
/// <param name="Key">Null if the avatar needs nothing that a level places, or has it already.</param>
internal sealed record Link(Part Lock, Part? Key);

/// <summary>Chooses the chain of locks and keys of a level before its space is laid out (Dormans 2010).</summary>
internal static class Mission
{
    /// <summary>The most links that one kind of lock makes.</summary>
    private const int MostRepeats = 4;

    /// <summary>The links in the order in which the player meets them.</summary>
    public static List<Link> Of(LevelDraft draft)
    {
        GameProfile profile = draft.GameProfile;
        List<Link> links =
        [
            .. draft.Parts.Where(part => IsLock(profile, part)).SelectMany(part => LinksOf(draft, part)).OrderBy(_ => draft.Random.Next()),
        ];

        // A lock that asks for many things comes last. What is pushed comes before the lasting key that would make it useless.
        bool HasBetterKey(Link link) => link.Key?.Role == SpriteRole.Pushable && link.Lock.Keys.Any(key => key.Role == SpriteRole.Item);
        links = [.. links.OrderBy(link => (profile.Minimums.Price(link.Lock).Any(quota => quota.Least > 1), !HasBetterKey(link)))];

        // A lock that the present form can pass must wait for another.
        bool IsOpenAtFirst(Link link) => IsByForm(profile, link) && (profile.Avatar.Meets(link.Lock.Sprite) & Reaction.Bars) == 0;
        List<Link> chain = [];
        while (links.Count > 0)
        {
            Link? lastByForm = chain.FindLast(link => IsByForm(profile, link));
            Link next = links.Find(link =>
                !IsByForm(profile, link) || (lastByForm is null ? !IsOpenAtFirst(link) : lastByForm.Key != link.Key))
                ?? links[0];
            links.Remove(next);
            bool isHeld = IsByForm(profile, next)
                ? lastByForm?.Key == next.Key || (lastByForm is null && IsOpenAtFirst(next))
                : next.Key is not null && Lasts(profile, next) && chain.Exists(link => link.Key == next.Key);

            // A lock whose key is held already asks nothing, unless that key must be fetched again or the lock is terrain.
            if (!isHeld || next.Key is { Role: SpriteRole.Switch, IsUnique: true } || next.Lock.Hurts)
            {
                chain.Add(isHeld ? next with { Key = null } : next);
            }
        }

        return chain;
    }

    /// <summary>Whether its key is a form of the avatar, which the next such key takes away again.</summary>
    public static bool IsByForm(GameProfile profile, Link link) => link.Key is { } key && profile.Minimums.ChangesForm(key);

    private static bool IsLock(GameProfile profile, Part part) => part switch
    {
        { Role: SpriteRole.Gate or SpriteRole.Portal } => part.CanBeNeeded && (part.Keys.Count > 0 || part.NeedsWeapon),
        { Role: SpriteRole.Pushable } => part.Keys.Any(profile.Minimums.ChangesForm),
        _ => part is { IsLaneSource: true, Hurts: true, Bars: true }
            && !profile.Parts.Any(gate => gate.Role == SpriteRole.Gate && gate.Keys.Contains(part)),
    };

    /// <summary>Whether its key, once had, opens any number of such locks.</summary>
    private static bool Lasts(GameProfile profile, Link link) =>
        link.Key!.Role is SpriteRole.Item or SpriteRole.Switch && !link.Lock.NeedsWeapon
            && (link.Key.IsUnique
                || !profile.Avatar.Forms.SelectMany(form => profile.Model.Graph.Rules(form, link.Lock.Sprite)).Any(rule => rule.Value < 0));

    private static IEnumerable<Link> LinksOf(LevelDraft draft, Part part)
    {
        bool IsPlaceable(Part key) =>
            draft.CountOf(key) > 0 && !key.Moves && key.Role != SpriteRole.Gate && (key.Role != SpriteRole.Spawner || key.Bars);
        Part[] keys =
        [
            .. part.Keys.Where(IsPlaceable)
                .Where(key => part.Role == SpriteRole.Gate || key.Role != SpriteRole.Spawner)
                .OrderBy(_ => draft.Random.Next())
                .DistinctBy(key => key.Family),
        ];

        // A beam is the key where there is one, and the mirrors come with it.
        keys = keys.Any(key => key.IsLaneSource) ? [.. keys.Where(key => key.IsLaneSource)] : keys;
        int repeats = part.Role == SpriteRole.Portal ? 1 : Math.Clamp(draft.CountOf(part), keys.Length, MostRepeats + keys.Length);
        return Enumerable.Range(0, repeats).Select(index => new Link(part, keys.Length == 0 ? null : keys[index % keys.Length]));
    }
}
