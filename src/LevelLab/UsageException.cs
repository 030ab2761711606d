namespace LevelLab;

/// <summary>Something that was asked for cannot be done, such as writing to a folder that is in use.</summary>
/// <param name="message">Why, in words that can be shown to a user as they are.</param>
public sealed class UsageException(string message) : Exception(message);
