using SpringCad.Drafting.Marks;

namespace SpringCad.Files.Formats;

/// <summary>
/// The style that matches the drawn blocks, so that a dimension looks the same when CAD draws it again. It is written
/// twice, because AutoCAD reads its record, and LibreCAD the header.
/// </summary>
/// <param name="millimetre">One millimetre, in the units of the file.</param>
/// <param name="scale">Paper over true size. LibreCAD undoes it in the weights of its lines by $DIMSCALE too.</param>
/// <param name="decimals">The decimals of the lengths in dimensions.</param>
internal sealed class DxfDimensionStyle(double millimetre, double scale, int decimals)
{
    private readonly (string Name, int Code, double Value)[] sizes =
    [
        ("$DIMSCALE", 40, 1 / scale),
        ("$DIMASZ", 41, millimetre * Dimension.Arrow),
        ("$DIMEXO", 42, millimetre * Dimension.Clearance),
        ("$DIMEXE", 44, millimetre * Dimension.Overshoot),
        ("$DIMTXT", 140, millimetre * Lettering.CapHeight * Dimension.TextSize),
        ("$DIMLFAC", 144, 1),
        ("$DIMGAP", 147, millimetre * Dimension.TextGap),
    ];

    private readonly (string Name, int Code, int Value)[] choices =
    [
        ("$DIMTIH", 73, 0), // Text inside follows the line.
        ("$DIMTOH", 74, 0), // Text outside follows the line.
        ("$DIMTAD", 77, 1), // Text is above the line.
        ("$DIMZIN", 78, 8), // Lengths have no trailing zeros.
        ("$DIMAZIN", 79, 2), // Angles have no trailing zeros.
        ("$DIMTOFL", 172, 1), // The line is always drawn.
        ("$DIMADEC", 179, 1), // Angles have one decimal.
        ("$DIMDEC", 271, decimals),
        ("$DIMLUNIT", 277, 2), // Lengths are decimal.
        ("$DIMDSEP", 278, '.'),
    ];

    public void AddToRecord(DxfTags tags)
    {
        Array.ForEach(sizes, size => tags.Add(size.Code, size.Value));
        Array.ForEach(choices, choice => tags.Add(choice.Code, choice.Value));
    }

    public void AddToHeader(DxfTags tags)
    {
        Array.ForEach(sizes, size => tags.Variable(size.Name).Add(40, size.Value));
        Array.ForEach(choices, choice => tags.Variable(choice.Name).Add(70, choice.Value));
    }
}
