using Harness.Web;

namespace Harness.Tests.Web;

/// <summary>Tests with a server of their own, on a free port of the loopback address.</summary>
internal abstract class ServedTest : CommandTest
{
    protected WebServer Server { get; private set; }

    [TearDown]
    public void StopServer()
    {
        Server?.Dispose();
        Server = null;
    }

    protected void Serve(ServiceSettings settings) => Server = new WebServer(settings, TestContext.Out);

    /// <summary>A finished experiment of two generators, on a game whose name is markup.</summary>
    protected string MakeExperiment()
    {
        Reply reply = Run("compare", Save("<i>coins.txt", Coins), "--generators", "designer,random", "--evaluations", "6", "--repeats", "1", "--final-tests", "1", "--retests", "0", "--seed", "1", "--out", PathOf("experiment"));
        Assert.That(reply.Status, Is.Zero, reply.Error);
        return PathOf("experiment");
    }
}
