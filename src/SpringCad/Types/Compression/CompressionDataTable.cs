using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Drafting.Dimensions;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Compression;

internal sealed class CompressionDataTable(Analysis analysis, CompressionResponse response) : DataTable(analysis)
{
    public override string? Presetting
    {
        get
        {
            if (!response.NeedsPresetting)
            {
                return null;
            }

            // Presetting raises the stress that the wire keeps only so far. Past that, it would lose its length.
            var keepsItsLength = response.Body.SolidAllowable.IsAtLeast(SolidStress);
            var how = keepsItsLength ? "solid" : "past its working length, to a length that is agreed,";
            return $"Wind it long, and press it {how} until it takes no more set. The free length and the loads are "
                + "those after that.";
        }
    }

    public override string? Caution =>
        SolidStress > Winding.Wire.TensileStrength
            ? "Never press it solid: the stress there is over the wire's tensile strength. Its safe travel is "
                + $"{Winding.Display.AtMost(response.SafeTravel, Quantity.Length)}."
            : null;

    public override string? Doubt =>
        Spring.AreCoilsEstimated
            ? "THE COILS ARE AN ESTIMATE, and so are the rate and all that follows from it. Count them before ordering."
            : null;

    public override string? Seats =>
        Spring.HasPigtail
            ? "The loads are for seats that carry all of each pigtail. Held by its small turn alone, it is softer."
            : null;

    private double SolidStress => Analysis[CompressionFigures.SolidStress] ?? 0;

    private CompressionSpring Spring => response.Spring;

    private bool IsTapered => !Spring.Taper.IsCylinder;

    protected override DataRow?[] AllRows() =>
        [
            .. MaterialRows(Figures.ShearModulus),
            Row(Figures.MeanDiameter, IsTapered ? "Bottom mean diameter" : null),
            Row(CompressionFigures.MiddleMeanDiameter),
            Row(CompressionFigures.TopMeanDiameter),
            Row(IsTapered ? CompressionFigures.SmallestInnerDiameter : Figures.InnerDiameter),
            MarkedIfEstimated(Row(Figures.ActiveCoils)),
            MarkedIfEstimated(Row(CompressionFigures.TotalCoils)),
            DeadCoilsRow(),
            HandRow,
            new(Spring.IsUniform ? "Ends" : "Shape and ends", Analysis.Construction),
            Row(CompressionFigures.PigtailInnerDiameter),
            Row(CompressionFigures.TipGap),
            MarkedIfEstimated(Row(Figures.Pitch)),
            ZonesRow(),
            GapRow,
            MarkedIfEstimated(Row(Figures.Rate, Spring.IsUniform ? null : "Initial rate")),
            Row(CompressionFigures.TransitionForce(0), "Linear up to"),
            .. LoadRows(Figures.InstalledLength, Figures.WorkingLength),
            SolidLengthRow(),
            Row(CompressionFigures.SolidForce),
            .. WorkingStressRows(),
            Row(CompressionFigures.SolidStress),
            .. AllowableRows(),
            .. ServiceRows(),
            SetRow,
            new("Squareness", Squareness()),
            ParallelismRow(),
            .. FinishRows(),
        ];

    protected override string Where(Figure place) =>
        place.Value < Spring.SolidLength ? ", which is past solid" : base.Where(place);

    private DataRow? MarkedIfEstimated(DataRow? row) =>
        row is not null && Spring.AreCoilsEstimated ? row with { Text = $"{row.Text}, estimated" } : row;

    private DataRow? DeadCoilsRow()
    {
        var (bottom, top) = (
            Numbers.Of(Spring.Bottom.DeadCoils, Quantity.Coils),
            Numbers.Of(Spring.Top.DeadCoils, Quantity.Coils)
        );
        return Spring.HasOwnDeadCoils
            ? new DataRow("Dead coils", $"{bottom} at the bottom (left), {top} at the top")
            : null;
    }

    private DataRow? ZonesRow()
    {
        var zones = Spring.Zones?.Select(zone =>
            $"{Numbers.Of(zone.Coils, Quantity.Coils)} at {Numbers.Of(zone.Pitch, Quantity.Length)}"
        );
        return zones is null ? null : new DataRow("Coils at pitch, from the left", string.Join(", ", zones));
    }

    private DataRow SolidLengthRow()
    {
        var row = Row(CompressionFigures.SolidLength)!;
        var thickest = Numbers.Of(response.ThickestSolidLength, Quantity.Length);
        return Tolerances.Wire is null ? row : row with { Text = $"{row.Text}; thickest wire {thickest}" };
    }

    private DataRow? ParallelismRow()
    {
        var gap = Numbers.Of(response.Tolerances.Parallelism * Spring.FreeOuter, Quantity.Length);
        var isHeld = Spring.Bottom.IsGround && Spring.Top.IsGround && Tolerances.AreStandard;
        return isHeld ? new DataRow("Parallelism", $"{gap} at most") : null;
    }

    /// <summary>Only a ground end can be held square.</summary>
    private string Squareness()
    {
        if (!Spring.HasGroundEnd || !Tolerances.AreStandard)
        {
            return "-";
        }

        var share = response.Tolerances.Squareness;
        var lean = Numbers.Of(share * Spring.FreeLength!.Value, Quantity.Length);
        return $"{lean} ({DrawingNumbers.Degrees(double.RadiansToDegrees(Math.Atan(share)))}) at most";
    }
}
