// Fixtures run side by side, and the tests of one fixture in turn. Many of them mostly wait, for a process or a browser,
// so there are more workers than a small machine has cores.
[assembly: Parallelizable(ParallelScope.Fixtures)]
[assembly: LevelOfParallelism(3)]
