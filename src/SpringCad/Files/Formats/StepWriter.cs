using System.Text;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Solids;

namespace SpringCad.Files.Formats;

/// <summary>One solid of a STEP file.</summary>
/// <param name="Solid">Its shape, about its own origin.</param>
/// <param name="Name">The name of the part.</param>
/// <param name="Description">The user's own text.</param>
/// <param name="Lift">How far up the axis of an assembly it stands.</param>
internal sealed record StepPart(Solid Solid, string Name, string Description, double Lift = 0);

/// <summary>
/// Writes an AP214 part, or an assembly of parts, with the product structure that importers need before they show
/// anything.
/// </summary>
internal static class StepWriter
{
    public static void Write(Stream stream, Solid solid, string name, string description = "") =>
        WriteFile(stream, name, "Helical spring", file =>
            AddPart(file, AddApplication(file), new StepPart(solid, name, description))
        );

    public static void WriteAssembly(Stream stream, StepPart[] parts, string name, string description) =>
        WriteFile(stream, name, "Set of helical springs", file => AddAssembly(file, parts, name, description));

    private static void WriteFile(Stream stream, string name, string title, Action<StepFile> addData)
    {
        using var writer = new StreamWriter(stream, Encoding.ASCII, bufferSize: 32_768, leaveOpen: true);
        var file = new StepFile(writer);

        // The date is fixed so that the same input gives the same bytes.
        file.Write($"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(({title}),'2;1');\n");
        file.Write($"FILE_NAME({name},'1970-01-01T00:00:00',(''),(''),'SpringCad','SpringCad','');\n");
        file.Write($"FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));\nENDSEC;\nDATA;\n");
        addData(file);
        file.Write($"ENDSEC;\nEND-ISO-10303-21;\n");
    }

    private static Placement At(double height) => new(height * Vec3.UnitZ, Vec3.UnitZ, Vec3.UnitX);

    private static (StepId Definition, StepId Representation, StepId Origin) AddPart(
        StepFile file,
        StepId application,
        StepPart part
    )
    {
        var (definition, product) = AddProduct(file, application, part.Name, part.Description);
        var context = AddContext(file, part.Solid.Uncertainty);
        var shape = new StepShape(file);
        var origin = shape.Add(At(height: 0));
        var brep = shape.Add(part.Solid, part.Name);
        var representation = file.Add($"ADVANCED_BREP_SHAPE_REPRESENTATION({part.Name},({origin},{brep}),{context})");
        file.Add($"SHAPE_DEFINITION_REPRESENTATION({product},{representation})");
        return (definition, representation, origin);
    }

    /// <summary>Each part is used once, and a transformation takes its origin to its place in the assembly.</summary>
    private static void AddAssembly(StepFile file, StepPart[] parts, string name, string description)
    {
        var application = AddApplication(file);
        var (assembly, product) = AddProduct(file, application, name, description);
        var context = AddContext(file, parts.Max(part => part.Solid.Uncertainty));
        var shape = new StepShape(file);
        StepId[] places = [shape.Add(At(height: 0)), .. parts.Select(part => shape.Add(At(part.Lift)))];
        var whole = file.Add($"SHAPE_REPRESENTATION({name},{places},{context})");
        file.Add($"SHAPE_DEFINITION_REPRESENTATION({product},{whole})");
        foreach (var (index, part) in parts.Index())
        {
            var (definition, representation, origin) = AddPart(file, application, part);
            var move = file.Add($"ITEM_DEFINED_TRANSFORMATION('','',{origin},{places[index + 1]})");
            var relation = file.Add(
                $"(REPRESENTATION_RELATIONSHIP('','',{representation},{whole})\n"
                    + $"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})SHAPE_REPRESENTATION_RELATIONSHIP())"
            );
            var use = file.Add(
                $"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{index + 1}',{part.Name},'',{assembly},{definition},$)"
            );
            var placed = file.Add($"PRODUCT_DEFINITION_SHAPE('','',{use})");
            file.Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{placed})");
        }
    }

    private static StepId AddApplication(StepFile file)
    {
        var application = file.Add($"APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        file.Add($"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})");
        return application;
    }

    private static (StepId Definition, StepId Shape) AddProduct(
        StepFile file,
        StepId application,
        string name,
        string description
    )
    {
        var context = file.Add($"PRODUCT_CONTEXT('',{application},'mechanical')");
        var product = file.Add($"PRODUCT({name},{name},{description},({context}))");
        file.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))");
        var formation = file.Add($"PRODUCT_DEFINITION_FORMATION('','',{product})");
        var stage = file.Add($"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')");
        var definition = file.Add($"PRODUCT_DEFINITION('design','',{formation},{stage})");
        return (definition, file.Add($"PRODUCT_DEFINITION_SHAPE('','',{definition})"));
    }

    private static StepId AddContext(StepFile file, double uncertainty)
    {
        var millimetre = file.Add($"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        var radian = file.Add($"(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        var steradian = file.Add($"(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
        var accuracy = file.Add(
            $"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({uncertainty}),{millimetre},'distance_accuracy_value','')"
        );
        return file.Add(
            $"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy}))\n"
                + $"GLOBAL_UNIT_ASSIGNED_CONTEXT(({millimetre},{radian},{steradian}))REPRESENTATION_CONTEXT('',''))"
        );
    }
}
