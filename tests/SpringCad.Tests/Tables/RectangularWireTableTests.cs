using SpringCad.Tests.Support;

namespace SpringCad.Tests.Tables;

public class RectangularWireTableTests
{
    [Theory]
    [InlineData("Wire width,Wire height", "5.4,2.7")]
    [InlineData("Wire width (mm),Wire thickness (mm)", "5.4,2.7")]
    [InlineData("Drahtbreite,Drahthöhe", "5.4,2.7")]
    [InlineData("b x h", "5.4 x 2.7")]
    [InlineData("Wire section b×h (cm)", "0.54×0.27")]
    [InlineData("Wire size (thickness x width)", "2.7x5.4 mm")]
    [InlineData("wire_diameter,wire_width,wire_height", ",5.4,2.7")]
    public void The_sides_of_the_wire_are_read_however_they_are_headed(string headers, string cells)
    {
        using var scratch = new Scratch();
        var table = scratch.Write("die.csv", $"Part,{headers},OD,Total coils,Free length\nA,{cells},24.4,10,51\n");

        var values = Run.Of("check", table, "--json").JsonLines[0]["values"]!;

        Expect.Near(5.4, (double)values["wire_width"]!, 1e-9);
        Expect.Near(2.7, (double)values["wire_height"]!, 1e-9);
        Expect.Near(19, (double)values["mean_diameter"]!, 1e-9);
    }
}
