using SpringCad.Checks;

namespace SpringCad.Files.Output;

/// <summary>The exit codes of the command and the viewer. Scripts rely on them.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int CheckFailed = 1;
    public const int BadInput = 2;

    /// <summary>A file cannot be written, there is no display, or SpringCad has a bug.</summary>
    public const int CannotRun = 3;

    public static int Of(Verification analysis) => analysis.Status == Status.Fail ? CheckFailed : Success;

    public static int Of(Exception fault) =>
        fault switch
        {
            SpringInputException => BadInput,
            NoDesignException => CheckFailed,
            _ => CannotRun,
        };

    public static int Of(Outcome outcome)
    {
        if (outcome.Fault is { } fault)
        {
            return Of(fault);
        }

        // A forced build succeeds, even though its spring fails.
        var wroteFiles = outcome.Files is { Length: > 0 };
        return wroteFiles ? Success : Of(outcome.Analysis!);
    }
}
