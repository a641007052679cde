using System.Globalization;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;

namespace SpringCad.Checks;

/// <summary>
/// The verification of one spring. Every report, chart, drawing and window reads this. A failed check is a result
/// here, and never an exception.
/// </summary>
internal sealed class Analysis(
    Response response,
    Facts facts,
    IReadOnlyList<Finding> checks,
    Simulation? simulation = null
) : Verification(facts, checks)
{
    public Response Response => response;

    /// <summary>What the wire itself does, if that was asked for.</summary>
    public Simulation? Simulation => simulation;

    public override Status SimulationStatus => Simulation is { Ending: Ending.NotConverged } ? Status.Fail : Status;

    public HelicalSpring Spring => Response.Spring;

    public override string Name => Spring.Winding.Name;

    public override string TypeWord => Spring.Type.Word();

    public override Display Show => Response.Show;

    public override Pose Pose => Spring.Winding.Pose;

    public override string? Remarks => Spring.Winding.Remarks;

    public override string OrderText => field ??= Facts.OrderText();

    public string Construction => Facts.Construction;

    /// <summary>The type, the material, the hand and the ends, in words.</summary>
    public override string Description =>
        $"{Spring.Type} spring, {Spring.Winding.Wire.Material.Id}, {Spring.Winding.Hand.Word()} hand, {Construction}";

    public override List<(string Name, string Text)> Parameters
    {
        get
        {
            var winding = Spring.Winding;
            List<(string, string)> parameters =
            [
                ("type", Spring.Type.Word()),
                ("material", winding.Wire.Material.Id),
                ("hand", winding.Hand.Word()),
                ("ends", Construction),
                ("status", Status.Word()),
                ("coil_gap", Exact(winding.CoilGap)),
                .. Facts.TextParameters,
            ];
            if (winding.Pose != Pose.Free)
            {
                parameters.Add(("pose", winding.Pose.Word()));
            }

            var properties = Figures.Where(figure => figure.Kind.DescribesSpring);
            parameters.AddRange(properties.Select(figure => (figure.Name, Exact(figure.Value))));
            return parameters;
        }
    }

    /// <summary>Gives the same analysis, with more findings that count towards its verdict.</summary>
    public Analysis With(IEnumerable<Finding> more) => new(Response, Facts, [.. Checks, .. more], Simulation);

    private static string Exact(double value) => value.ToString("G10", CultureInfo.InvariantCulture);
}
