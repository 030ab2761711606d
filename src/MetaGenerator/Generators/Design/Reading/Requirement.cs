using MetaGenerator.Criticism;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// A sprite that a level must need. A name that groups several is met by any one of them, and what only appears in play by what makes it.
/// </summary>
/// <param name="Name">The sprite's name.</param>
/// <param name="Mechanics">The mechanics that would meet it.</param>
/// <param name="Parts">The parts of which a level must have one.</param>
internal sealed record Requirement(string Name, IReadOnlyList<Mechanic> Mechanics, IReadOnlyList<Part> Parts)
{
    /// <summary>The names of the mechanics that a level can be made to need.</summary>
    public static IEnumerable<string> Choices(GameModel model, IReadOnlyList<Part> parts) =>
        Placeable(model, parts).Select(mechanic => mechanic.Name);

    /// <exception cref="ArgumentException">The game has no such sprite, or no level can need it.</exception>
    public static Requirement Read(string name, Game game, IReadOnlyList<Part> parts)
    {
        GameModel model = game.Model;
        string choices = string.Join(", ", Choices(model, parts)) is { Length: > 0 } names
            ? $"Choose from {names}."
            : "This game has no sprite that can be required.";
        SpriteType sprite = game.Types.OrderBy(type => type.Name != name)
            .FirstOrDefault(type => type.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException($"The game has no sprite '{name}' to require. {choices}");

        Mechanic[] own = [.. Placeable(model, parts).Where(mechanic => mechanic.Sprite.IsA(sprite))];
        Mechanic[] mechanics = own.Length > 0
            ? own
            : [.. Placeable(model, parts).Where(mechanic => model.Graph.SelfAndSpawned(mechanic.Sprite).Any(made => made.IsA(sprite)))];
        return mechanics.Length > 0
            ? new Requirement(sprite.Name, mechanics, [.. mechanics.SelectMany(mechanic => PartsFor(mechanic, parts)).Distinct()])
            : throw new ArgumentException($"No level can be made to need '{sprite.Name}': {Obstacle(sprite, model)}. {choices}");
    }

    /// <summary>What a level cannot force on a player, such as health or a bonus, need only play a part.</summary>
    /// <remarks>It relies on the order of <see cref="MechanicStatus"/>.</remarks>
    public bool IsMetBy(Critique critique) => critique.Mechanics.Any(finding =>
        Mechanics.Contains(finding.Mechanic)
            && finding.Status >= (CanBeForced(finding.Mechanic) ? MechanicStatus.Needed : MechanicStatus.Used));

    private bool CanBeForced(Mechanic mechanic) =>
        mechanic.CanBeNeeded || (mechanic.Kind == MechanicKind.Threat && Parts.Any(part => part.Mechanic == mechanic && part.Hurts));

    private static IEnumerable<Mechanic> Placeable(GameModel model, IReadOnlyList<Part> parts) =>
        model.Mechanics.Where(mechanic => mechanic.IsWeapon || PartsFor(mechanic, parts).Any());

    /// <summary>The parts that place a mechanic or else make it; for a weapon, those that it is needed against.</summary>
    private static IEnumerable<Part> PartsFor(Mechanic mechanic, IReadOnlyList<Part> parts)
    {
        Part[] placed =
            [.. parts.Where(part => !part.IsResult && (mechanic.IsWeapon ? part.NeedsWeapon : part.Types.Contains(mechanic.Sprite)))];
        return placed.Length > 0 ? placed : parts.Where(part => !part.IsResult && part.SelfAndSpawned.Contains(mechanic.Sprite));
    }

    private static string Obstacle(SpriteType sprite, GameModel model) => model.Graph.Members(sprite).ToArray() switch
    {
        [] => "no character of the LevelMapping places it, and no rule makes it",
        var types when types.All(type => type.IsAvatar) => "it is the player",
        var types when !types.Any(model.Graph.Placed.Contains) => "it only appears in play",
        var types when types.All(type => model.MechanicOf(type) is null) => "it is floor, wall or ornament, and no mechanic",
        _ => "it is not a piece that levels start with",
    };
}
