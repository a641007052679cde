using System.Globalization;
using SpringCad.Checks;
using SpringCad.Drafting.Views;
using SpringCad.Files.SpringFiles;
using SpringCad.Geometry.Paths;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Support;

/// <summary>
/// Makes springs from text like "wire_diameter=2 mean_diameter=16", in which a later key replaces an earlier one.
/// Tests reach the product through here, so that a change inside it has few places to follow.
/// </summary>
internal static class Make
{
    public const string Reference = "wire_diameter=2 mean_diameter=16 active_coils=8 free_length=45";

    public const string Extension = "type=extension wire_diameter=1.5 mean_diameter=12 body_coils=15 hook_length=14";

    public const string Torsion =
        "type=torsion wire_diameter=1.2 mean_diameter=10 body_coils=5 leg_length=25 leg_angle=90";

    public static Spring Spring(string keys) => new(Values(keys));

    public static KeyValues Values(string keys) => SpringReader.Read(null, Entries(keys));

    public static Analysis Report(string keys) => Spring(keys).Analyse();

    public static Analysis Analyse(this Spring spring) => spring.Resolved.Analyse();

    public static Response Response(string keys) => ResolvedSpring.Of(Values(keys)).Response;

    public static HelicalSpring Model(string keys) => Response(keys).Spring;

    public static WirePath Path(string keys) => Response(keys).PosedPath;

    /// <summary>The centreline that is exported, which is in the spring's pose.</summary>
    public static WirePath Path(HelicalSpring spring) => Families.Respond(spring).PosedPath;

    public static WireViews Views(string keys)
    {
        var analysis = Report(keys);
        return Families.Of(analysis).Dimensioner(analysis).Views;
    }

    public static IEnumerable<DataRow> DrawingRows(string keys)
    {
        var analysis = Report(keys);
        return Families.Of(analysis).DataTable(analysis).Rows;
    }

    public static MeshFacts Mesh(string keys) => new(Spring(keys).ToMesh());

    /// <summary>The reason that a spring is refused, or null if it is accepted.</summary>
    public static SpringInputException? RefusalOrNull(string keys)
    {
        try
        {
            _ = Spring(keys);
            return null;
        }
        catch (SpringInputException refusal)
        {
            return refusal;
        }
    }

    /// <summary>The message of a refusal. The test fails if the spring is accepted.</summary>
    public static string Refusal(string keys) => Assert.Throws<SpringInputException>(() => Spring(keys)).Message;

    public static string[] Flags(string keys) =>
        [.. Entries(keys).SelectMany(entry => new[] { "--" + entry.Name.Replace('_', '-'), entry.Text })];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static Dictionary<string, double> Figures(string figures) =>
        Entries(figures).ToDictionary(entry => entry.Name, entry => Number(entry.Text));

    public static byte[] Bytes(this Spring spring, ExportFormat format)
    {
        using var stream = new MemoryStream();
        spring.Write(stream, format);
        return stream.ToArray();
    }

    public static Finding Check(this Verification report, string id) =>
        Assert.Single(report.Checks, check => check.Id == id);

    public static Entry[] Entries(string keys) =>
        [
            .. keys.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split('=', 2))
                .GroupBy(pair => pair[0])
                .Select(repeats => new Entry(repeats.Key, repeats.Last()[1])),
        ];
}
