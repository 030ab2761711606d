namespace Harness.Input;

/// <summary>Something the user asked for cannot be done. The message says why, and is all that is shown.</summary>
internal sealed class UsageException(string message) : Exception(message);
