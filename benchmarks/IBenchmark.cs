namespace Benchmarks;

/// <summary>A measurement behind a figure in the docs. Each is a verb of this program and prints a Markdown table.</summary>
internal interface IBenchmark
{
    void Run();
}
