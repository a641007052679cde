using System.Text.Json;
using SpringCad.Core.Materials;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;

namespace SpringCad.Cli;

/// <summary>Writes the output of materials --json. Its field names are a contract.</summary>
internal static class MaterialJson
{
    public static string Text(IEnumerable<Material> materials) =>
        JsonReport.Text(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("schema", JsonReport.Schema);
            json.WriteStartArray("materials");
            foreach (var material in materials)
            {
                Write(json, material);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        });

    private static void Write(Utf8JsonWriter json, Material material)
    {
        json.WriteStartObject();
        json.WriteString("id", material.Id);
        json.WriteString("description", material.Description);
        json.WriteStrings("aliases", material.Aliases);
        json.WriteString("class", material.Class.Word());
        json.WriteString("method", material.DefaultMethod.Word());
        json.WriteFigure("elastic_modulus", material.ElasticModulus);
        json.WriteFigure("shear_modulus", material.ShearModulus);
        json.WriteFigure("density", material.Density);
        json.WriteFigure("max_temperature", material.MaxTemperature);
        json.WriteFigure("min_temperature", material.MinTemperature);
        json.WriteString("temperatures_from", material.TemperaturesFrom);
        json.WriteFigure("modulus_fall", material.ModulusFall);
        json.WriteFigure("min_diameter", material.Diameters.Min);
        json.WriteFigure("max_diameter", material.Diameters.Max);
        json.WriteStartArray("strengths");
        foreach (var wire in WireSizes.Sample(material, UnitSystem.Metric))
        {
            json.WriteStartObject();
            json.WriteFigure("wire_diameter", wire.Diameter);
            json.WriteFigure("tensile_strength", wire.TensileStrength);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (material.Diagram is { } diagram)
        {
            Write(json, diagram, isOwn: material.DiagramKinship == Kinship.Same);
        }

        json.WriteString("source", material.Source);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, FatigueDiagram diagram, bool isOwn)
    {
        json.WriteStartObject("fatigue_diagram");
        json.WriteString("grade", diagram.Grade);
        json.WriteBoolean("stands_in", !isOwn);
        json.WriteStartArray("lines");
        foreach (var row in diagram.Rows)
        {
            foreach (var (diameter, line) in diagram.Diameters.Zip(row.Lines))
            {
                json.WriteStartObject();
                json.WriteFigure("wire_diameter", diameter);
                json.WriteBoolean("shot_peened", row.IsPeened);
                json.WriteFigure("cycles", row.Cycles);
                json.WriteFigure("from_zero", line.FromZero);
                json.WriteFigure("cap", line.Cap);
                json.WriteFigure("knee", line.Knee);
                json.WriteEndObject();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
