namespace JavaBridge;

/// <summary>Java is missing, or could not do what was asked. The message is one line for the user, and says what to do.</summary>
public sealed class JavaException(string message) : Exception(message);
