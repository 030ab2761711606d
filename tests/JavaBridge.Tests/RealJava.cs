namespace JavaBridge.Tests;

/// <summary>The one JVM that all tests of the real framework share, which also shows that no game leaves a trace in it.</summary>
[SetUpFixture]
internal sealed class RealJava
{
    private static GvgaiJvm _shared;

    public static GvgaiJvm Jvm => _shared ??= GvgaiJvm.Start(new GvgaiSettings
    {
        Home = Outside.GvgaiHome,
        ClassPath = Outside.GvgaiClasses,
        Cache = Path.Combine(AppContext.BaseDirectory, "java-cache"),
    });

    [OneTimeTearDown]
    public void Stop() => _shared?.Dispose();
}
