using SpringCad.Checks;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Torsion;

internal sealed class TorsionDataTable(Analysis analysis, TorsionSpring spring) : DataTable(analysis)
{
    public override string? Presetting =>
        Duty.SetRemoved
            ? "Wind it up past its working angle, the way that the load turns it, until it takes no more set. The leg "
                + "angle and the loads are those after that."
            : null;

    public override string? Caution =>
        spring.CountsLegs
            ? null
            : "The rate and the angles leave out the bending of the legs: test it close to the coil.";

    protected override DataRow?[] AllRows() =>
        [
            .. MaterialRows(Figures.ElasticModulus),
            Row(Figures.MeanDiameter),
            Row(Figures.InnerDiameter),
            Row(Figures.ActiveCoils),
            Row(Figures.BodyCoils),
            Row(TorsionFigures.LegAngle),
            HandRow,
            new("Winding and legs", Analysis.Construction),
            RadiusRow(Figures.BendRadius),
            Row(TorsionFigures.LoadRadius),
            Row(Figures.Pitch),
            GapRow,
            new("Load turns the near leg", spring.LoadDirection),
            Row(TorsionFigures.Rate),
            Row(TorsionFigures.RateAtTips, "Rate at the leg tips"),
            .. LoadRows(TorsionFigures.MinAngle, TorsionFigures.MaxAngle),
            .. WorkingStressRows(),
            .. AllowableRows(),
            Row(TorsionFigures.WoundInnerDiameter),
            Row(TorsionFigures.WoundBodyLength),
            .. ServiceRows(),
            SetRow,
            .. FinishRows(),
        ];

    protected override string Where(Figure place) => $"{base.Where(place)} from free";
}
