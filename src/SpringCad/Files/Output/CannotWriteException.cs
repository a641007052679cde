namespace SpringCad.Files.Output;

/// <summary>
/// A fault whose message already names the place and the cause. One file may be written while another is open, and the
/// outer write must not explain it again.
/// </summary>
internal sealed class CannotWriteException(string place, string reason, Exception? cause = null)
    : IOException($"cannot write to {place}: {reason}", cause)
{
    public string Reason => reason;

    /// <summary>Gives the system's reason, without the path that .NET adds, which may be a temporary file's.</summary>
    public static string ReasonOf(Exception error) =>
        error switch
        {
            UnauthorizedAccessException => "permission denied",
            PathTooLongException => "its name is too long",
            _ when Destination.IsHeldOpen(error) => "another program has it open. Close it there, and try again",
            _ => error.Message.Split(" : '")[0],
        };
}
