using SpringCad.Checks;
using SpringCad.Core.Text;

namespace SpringCad.Files.Output;

/// <summary>What became of one row of a table.</summary>
/// <param name="Row">The row's number.</param>
/// <param name="Name">The spring's name.</param>
/// <param name="Analysis">The spring's verification, or null if the row gave no spring.</param>
/// <param name="Fault">The reason that the row gave no spring.</param>
/// <param name="Files">The files that were written, or null if none were asked for.</param>
internal sealed record Outcome(
    int Row,
    string Name,
    Verification? Analysis,
    Exception? Fault = null,
    string[]? Files = null
)
{
    public const string Error = "error";

    /// <summary>Requirements that nothing meets are a failure, and not bad input.</summary>
    public string Status
    {
        get
        {
            if (Fault is not (null or NoDesignException))
            {
                return Error;
            }

            var status = Analysis?.Status ?? SpringCad.Status.Fail;
            return status.Word();
        }
    }
}
