using SpringCad.Core.Units;
using SpringCad.Drafting.Dimensions;
using SpringCad.Drafting.Marks;
using SpringCad.Drafting.Views;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Shared;

/// <summary>
/// Puts dimensions on the three views of a spring. What every type carries is here, and each family adds its own.
/// </summary>
internal abstract class Dimensioner(Response response, WireViews views)
{
    public WireViews Views => views;

    protected Winding Winding => response.Winding;

    protected Tolerances Tolerances { get; } = response.Tolerances;

    protected WireSection Wire => Winding.Wire.Section;

    protected double OuterRadius => response.Spring.FreeOuter / 2;

    /// <summary>Whether the wire runs anticlockwise in the end view.</summary>
    protected bool IsAnticlockwise => Winding.Hand == Hand.Left;

    private DrawingNumbers Numbers { get; } = new(response.Show, response.Winding.Wire.Thickness);

    public AnnotatedView Side(double scale)
    {
        var view = WithAxis(views.Side, scale);
        DimensionSide(view);
        return view;
    }

    /// <param name="marks">The section, as it was traced.</param>
    /// <param name="cuts">The centres of its cut faces, from left to right.</param>
    /// <param name="scale">Paper over true size.</param>
    public AnnotatedView Section(List<Mark> marks, Point[] cuts, double scale)
    {
        var view = WithAxis(marks, scale);
        var edges = BoundsOf(marks);
        var halfWire = new Point(0, Wire.Width / 2);
        var wire =
            cuts.Length > 0
                ? cuts.FirstOrDefault(cut => cut.Y > 0, cuts[0])
                : new Point(edges.Left, OuterRadius - Wire.Width / 2);
        var width = Wire.IsRound ? DiameterWording(Wire.Width, Tolerances.Wire) : LengthWording(Wire.Width, null);
        view.Length(wire - halfWire, wire + halfWire, 90, 1, width);

        // Steep wire is cut on a slant, so the section shows more than its height. The table still gives that.
        if (!Wire.IsRound && views.Path.Coil.At(0.5).Up.Z > 0.97)
        {
            DimensionHeight(view, cuts.Where(cut => cut.Y > 0).DefaultIfEmpty(wire).ToArray());
        }

        var lastAbove = cuts.LastOrDefault(cut => cut.Y > 0, new Point(edges.Right, 0));
        var lastBelow = cuts.LastOrDefault(cut => cut.Y < 0, new Point(edges.Right, 0));
        DimensionCoil(view, lastBelow.X, lastAbove.X, scale);
        return view;
    }

    public AnnotatedView End(List<Mark> marks, double scale)
    {
        var view = new AnnotatedView(marks, scale);
        view.CentreLine(new(-OuterRadius, 0), new(OuterRadius, 0));
        view.CentreLine(new(0, -OuterRadius), new(0, OuterRadius));
        DimensionEnd(view, BoundsOf(marks));
        return view;
    }

    protected abstract void DimensionSide(AnnotatedView view);

    protected virtual void DimensionEnd(AnnotatedView view, Box outline) { }

    /// <summary>Dimensions the coil's diameters in the section, from its last cut faces below and above.</summary>
    protected virtual void DimensionCoil(AnnotatedView view, double belowX, double aboveX, double scale)
    {
        var boreRadius = OuterRadius - Wire.Width;
        var bore = new Wording(Numbers.Length(2 * boreRadius), ")", "(Ø");
        var hasRoomForText = 2 * scale * boreRadius > Dimension.TextSize * Lettering.Width(bore.Text) + 4;
        if (hasRoomForText)
        {
            Diameter(boreRadius, bore);
        }

        Diameter(OuterRadius, DiameterWording(2 * OuterRadius, Tolerances.Diameter));

        void Diameter(double radius, Wording wording) =>
            view.Length(new(belowX, -radius), new(aboveX, radius), 90, -1, wording);
    }

    /// <summary>With a wide coil gap, the body that is drawn is longer than the spring wound closed.</summary>
    protected double DrawnBodyLength(double coils, double nominal) =>
        Winding.HasWideGap ? Math.Max(nominal, coils * Winding.CloseWound.Pitch + Wire.Height) : nominal;

    protected Wording LengthWording(double length, double? tolerance) =>
        new(Numbers.Length(length), Numbers.PlusMinus(tolerance, Quantity.Length));

    protected Wording DiameterWording(double diameter, double? tolerance) =>
        LengthWording(diameter, tolerance) with
        {
            Prefix = "Ø",
        };

    protected Wording AngleWording(double degrees) =>
        new(DrawingNumbers.Degrees(degrees), Numbers.PlusMinus(Tolerances.EndAngle, Quantity.Angle));

    /// <summary>Dimensions a length from the bottom of the spring, between two heights above its axis.</summary>
    protected void FromBottom(AnnotatedView view, double length, double? tolerance, double startY, double endY) =>
        AlongAxis(view, new(0, startY), new(length, endY), -1, LengthWording(length, tolerance));

    /// <summary>Dimensions a length of the body in brackets, for reference.</summary>
    protected void Reference(AnnotatedView view, double from, double length)
    {
        var wording = new Wording(Numbers.Length(length), ")", "(");
        AlongAxis(view, new(from, -OuterRadius), new(from + length, -OuterRadius), -1, wording);
    }

    /// <summary>Dimensions between two true places. Across a break, it is drawn shorter than it measures.</summary>
    protected void AlongAxis(AnnotatedView view, Point from, Point to, int side, Wording wording)
    {
        var drawnFrom = new Point(views.Break.X(from.X), from.Y);
        var drawnTo = new Point(views.Break.X(to.X), to.Y);
        var crossesBreak = Math.Abs((drawnTo - drawnFrom).X - (to - from).X) > 1e-6;
        view.Length(
            drawnFrom,
            drawnTo,
            0,
            side,
            wording with
            {
                Factor = crossesBreak ? (to - from).X / (drawnTo - drawnFrom).X : 1,
            }
        );
    }

    private static Box BoundsOf(List<Mark> marks) => Box.Around(marks.SelectMany(mark => mark.Extremes));

    private static AnnotatedView WithAxis(List<Mark> marks, double scale)
    {
        var view = new AnnotatedView(marks, scale);
        var edges = BoundsOf(marks);
        view.CentreLine(new(edges.Left, 0), new(edges.Right, 0));
        return view;
    }

    /// <summary>
    /// The height of rectangular wire is given on a face in the middle, which no grinding has thinned.
    /// </summary>
    private void DimensionHeight(AnnotatedView view, Point[] facesAbove)
    {
        var outside = facesAbove[facesAbove.Length / 2] + new Point(0, Wire.CoreWidth / 2);
        var half = new Point(Wire.Height / 2, 0);
        view.Length(outside - half, outside + half, 0, 1, LengthWording(Wire.Height, tolerance: null));
    }
}
