using Benchmarks;
using CommandLine;
using LevelDesign.Sketches;
using VgdlEngine.Language;

Type[] benchmarks = [.. typeof(IBenchmark).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))];
try
{
    return Parser.Default.ParseArguments(args, benchmarks).WithParsed<IBenchmark>(benchmark => benchmark.Run()).Errors.Any() ? 2 : 0;
}
catch (Exception e) when (e is VgdlException or SketchException or IOException or ArgumentException)
{
    Console.Error.WriteLine(e.Message);
    return 2;
}
