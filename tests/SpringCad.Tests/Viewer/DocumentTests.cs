using System.Text;
using SpringCad.Tests.Support;
using SpringCad.Types.Axial;
using SpringCad.Viewer.Editing;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Viewer;

public sealed class DocumentTests : IDisposable
{
    private const string Toml = """
        # For the gate.
        units = "inch"
        Wire-Diameter = 0.08   # as stocked
        outer_diameter = "18 mm" # fits the pocket
        active_coils = 8

        free_length = '1 3/4"'
        # max_force = 20 was too much
        hand = "LH"

        """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Samples =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("samples"))
                .Where(path =>
                    path.Contains("spring-", StringComparison.Ordinal)
                    || path.EndsWith("spring.toml", StringComparison.Ordinal)
                )
                .Select(path => Path.GetFileName(path)),
        ];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Saving_changes_only_what_was_edited()
    {
        var document = new Document(scratch.Write("a.toml", Toml), []);

        document.Form.Edit(Keys.WireDiameter, "0.085");
        document.Form.Edit(Keys.MeanDiameter, "5/8");
        document.Form.Edit(Keys.Hand, "");
        document.Form.ShowIn(UnitSystem.Metric);
        document.Form.Edit(AxialKeys.MaxForce, "60");
        document.Form.Edit(Keys.Notes, "say \"2\\3\"\n= é");
        document.Save(document.SavePath!);

        Assert.Equal(
            """
            # For the gate.
            units = "inch"
            Wire-Diameter = 0.085   # as stocked
            mean_diameter = "5/8"
            # outer_diameter = "18 mm" # fits the pocket
            active_coils = 8

            free_length = '1 3/4"'
            max_force = "60 N"
            # max_force = 20 was too much
            notes = "say \"2\\3\"\n= é"

            """,
            File.ReadAllText(document.SavePath!)
        );
        Assert.Equal(document.Form.Current.Analysis.Values, Spring.Load(document.SavePath!).Verify().Values);
        Assert.False(document.IsEdited);
    }

    [Fact]
    public void Json_keeps_its_comments_and_stays_json()
    {
        var document = new Document(
            scratch.Write(
                "a.json",
                "{\n  \"name\": \"é\",\n  \"wire_diameter\": 2, // stocked\n  \"mean_diameter\": 16,\n"
                    + "  \"active_coils\": 8,\n  \"pitch\": 5 // wide\n}\n"
            ),
            []
        );

        document.Form.Edit(Keys.OuterDiameter, "20");
        document.Form.Edit(Keys.WireDiameter, "2.2");
        document.Save(document.SavePath!);
        Assert.Equal(
            "{\n  \"name\": \"é\",\n  \"wire_diameter\": 2.2, // stocked\n  \"active_coils\": 8,\n"
                + "  \"pitch\": 5, // wide\n  \"outer_diameter\": 20\n}\n",
            File.ReadAllText(document.SavePath!)
        );

        document.Form.Edit(Keys.Hand, "left");
        document.Save(document.SavePath!);
        document.Form.Edit(Keys.Hand, "");
        document.Save(document.SavePath!);
        Assert.EndsWith("\"outer_diameter\": 20\n}\n", File.ReadAllText(document.SavePath!), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_saves_unchanged_and_as_any_type_and_format(string sample)
    {
        var source = Repository.PathOf("samples/" + sample);
        var document = new Document(source, []);
        var isOwnMaterial = document.Form.Current.Analysis.Spring.Winding.Wire.Material.File is not null;

        document.Save(scratch.PathOf(sample));
        Assert.Equal(!isOwnMaterial, File.ReadAllText(source) == File.ReadAllText(scratch.PathOf(sample)));

        foreach (
            var (type, name) in Keys.Type.Choices.SelectMany(type =>
                new[] { (type, sample), (type, "deep/b.json"), (type, "c.toml") }
            )
        )
        {
            document.Form.Edit(Keys.Type, type);
            document.Save(scratch.PathOf(name));
            Assert.Equal(document.Form.Current.Analysis.Values, Spring.Load(scratch.PathOf(name)).Verify().Values);
        }
    }

    [Fact]
    public void A_windows_file_keeps_its_encoding_and_line_ends()
    {
        static byte[] Saved(string text) => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))];
        var document = new Document(scratch.Write("a.toml", Saved(Toml)), []);

        document.Form.Edit(AxialKeys.ActiveCoils, "9");
        document.Save(document.SavePath!);

        Assert.Equal(
            Saved(Toml.Replace("coils = 8", "coils = 9", StringComparison.Ordinal)),
            File.ReadAllBytes(document.SavePath!)
        );
    }

    [Fact]
    public void Flags_are_saved_in_their_own_units_and_a_new_file_in_the_forms()
    {
        var flagged = new Document(scratch.Write("a.toml", Toml), Make.Entries("units=metric pitch=5"));
        var sample = new Document(null, Make.Entries("units=inch"), wantsLoads: true);

        flagged.Save(flagged.SavePath!);
        sample.Save(scratch.PathOf("new.toml"));

        Expect.Says("units = \"inch\"|pitch = \"5 mm\"", File.ReadAllText(flagged.SavePath!));
        Expect.Says("units = \"inch\"|wire_diameter = \"2 mm\"", File.ReadAllText(scratch.PathOf("new.toml")));
    }

    [Fact]
    public void An_invalid_spring_is_not_saved_and_requirements_are_not_replaced()
    {
        var document = new Document(scratch.Write("a.toml", Toml), []);
        var designed = new Document(scratch.Write("r.toml", "max_force = 80\nstroke = 15\n"), []);
        document.Form.Edit(AxialKeys.ActiveCoils, "?");

        Assert.Throws<SpringInputException>(() => document.Save(document.SavePath!));
        Assert.Throws<SpringInputException>(() => designed.Save(scratch.PathOf("r.toml")));
        Assert.Equal((Toml, null), (File.ReadAllText(document.SavePath!), designed.SavePath));
    }

    [LinkFact]
    public void Saving_follows_a_link_and_keeps_comments_added_on_disk()
    {
        var real = scratch.Write("real.toml", Toml);
        var document = new Document(File.CreateSymbolicLink(scratch.PathOf("link.toml"), real).FullName, []);
        document.Form.Edit(AxialKeys.ActiveCoils, "9");
        File.AppendAllText(real, "# Added meanwhile.\n");

        Assert.True(document.HasChangedOnDisk());
        document.Save(document.SavePath!);

        Expect.Says("active_coils = 9|# Added meanwhile.", File.ReadAllText(real));
        Assert.False(document.HasChangedOnDisk());
    }
}
