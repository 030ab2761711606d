using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>A sprite as an observer sees it.</summary>
/// <param name="Type">What it is.</param>
/// <param name="X">Its left edge, in pixels.</param>
/// <param name="Y">Its top edge, in pixels.</param>
/// <param name="Width">Its width, in pixels.</param>
/// <param name="Height">Its height, in pixels.</param>
/// <param name="FacingX">How far it faces right, from -1 to 1.</param>
/// <param name="FacingY">How far it faces down, from -1 to 1.</param>
public readonly record struct SpriteView(SpriteType Type, int X, int Y, int Width, int Height, double FacingX, double FacingY);

/// <summary>
/// A rule ran between the player's side and another sprite. As in GVGAI's event history, a tick has each pair of types once.
/// </summary>
/// <param name="Actor">The avatar, or something it shot.</param>
/// <param name="Other">What it met.</param>
public readonly record struct Interaction(SpriteType Actor, SpriteType Other);
