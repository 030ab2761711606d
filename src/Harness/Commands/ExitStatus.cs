namespace Harness.Commands;

internal enum ExitStatus
{
    Done = 0,
    Difference = 1,
    Unfinished = Difference,
    BadInput = 2,
    NoWinnableLevel = 3,
}
