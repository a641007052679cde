// Offers a spring for a duty: one from stock if there is one, and otherwise one that is designed.
// usage: Configurator STOCK-TABLE FOLDER-FOR-THE-FILES
using SpringCad;

if (args is not [var table, var folder])
{
    Console.Error.WriteLine("Give a table of stock springs, and a folder for the files.");
    return 2;
}

var duty = new CompressionSpec
{
    MinForce = 20,
    MaxForce = 80,
    Stroke = 15,
    MaxOuterDiameter = 22,
};

try
{
    var matches = StockList.Load([table]).Find(duty).Matches;
    var spring = matches.Count > 0 ? matches[0].Spring : Spring.Design(duty)[0];
    var report = spring.Verify();
    Console.WriteLine($"{(matches.Count > 0 ? "From stock" : "Designed")}: {report.OrderText}");
    Console.WriteLine($"{report.Status}, with a static factor of {report.Results.StaticFactor:F2}.");
    Console.WriteLine($"Its wire has a shear modulus of {spring.Material.ShearModulus:F0} MPa.");

    foreach (var point in spring.Curve.Points)
    {
        Console.WriteLine($"At {point.Travel:F2} mm it gives {point.Load:F1} N.");
    }

    // A CAD add-in would pass these points to its own spline, and sweep the wire along that.
    var centreline = spring.ToCenterline();
    Console.WriteLine($"The wire is {centreline[^1].Distance:F0} mm long, through {centreline.Count} points.");

    spring.Save(Path.Combine(folder, "spring.step"));
    spring.Save(Path.Combine(folder, "spring.pdf"));
    spring.SaveSpringFile(Path.Combine(folder, "spring.toml"));
    return 0;
}
catch (Exception fault) when (fault is SpringInputException or NoDesignException)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
