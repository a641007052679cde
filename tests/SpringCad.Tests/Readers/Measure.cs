using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Readers;

/// <summary>Runs other people's readers, most of them through tests/measure.</summary>
internal static class Measure
{
    private const string Python = "/usr/bin/python3";
    private const string Programs = "freecadcmd admesh prusa-slicer pdftotext Xvfb xdotool ccx librecad qpdf";

    private const string Missing =
        "The outside readers (FreeCAD, admesh, ezdxf, PrusaSlicer, poppler, gltf-validator, Gmsh, CalculiX, "
        + "LibreCAD, qpdf) or Xvfb and xdotool are missing: .ci/run installs them";

    private static readonly Lazy<bool> IsInstalled = new(FindsEveryReader);

    /// <summary>It is null where the tests must run. CI sets the variable, so missing readers fail there.</summary>
    public static string? ReasonToSkip
    {
        get
        {
            var isRequired = Environment.GetEnvironmentVariable("SPRINGCAD_REQUIRE_READERS") is not null;
            return isRequired || IsInstalled.Value ? null : Missing;
        }
    }

    /// <summary>Measures each file, and fails if a reader finds a fault.</summary>
    public static JsonNode[] Faultless(bool deep, params string[] files)
    {
        string[] options = deep ? ["--deep"] : [];
        var output = Output(Python, [Repository.PathOf("tests/measure"), .. options, .. files]);
        JsonNode[] facts =
        [
            .. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!),
        ];
        Assert.Equal(files.Length, facts.Length);
        return facts;
    }

    /// <summary>Exports a spring as STL and STEP, and measures both.</summary>
    public static (JsonNode Mesh, JsonNode Solid) Both(Spring spring, bool deep = true)
    {
        using var scratch = new Scratch();
        spring.Save(scratch.PathOf("spring.stl"));
        spring.Save(scratch.PathOf("spring.step"));
        var facts = Faultless(deep, scratch.PathOf("spring.stl"), scratch.PathOf("spring.step"));
        Expect.Near((double)facts[1]["volume"]!, (double)facts[0]["volume"]!, 0.02, "mesh volume against the solid's");
        return (facts[0], facts[1]);
    }

    /// <summary>Runs a program, which must succeed, and returns what it prints.</summary>
    public static string Output(string program, params string[] arguments)
    {
        var (exit, output, error) = Execute(program, arguments);
        Assert.True(exit == 0, output + error);
        return output;
    }

    private static bool FindsEveryReader()
    {
        const string Probe = $"import ezdxf, gmsh, scipy, shutil; assert all(map(shutil.which, '{Programs}'.split()))";
        try
        {
            return Execute("node", "-e", "require('gltf-validator')").Exit == 0
                && Execute(Python, "-c", Probe).Exit == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static (int Exit, string Output, string Error) Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, error.Result);
    }
}

internal sealed class ReadersTheoryAttribute : TheoryAttribute
{
    public ReadersTheoryAttribute() => Skip = Measure.ReasonToSkip;
}

internal sealed class ReadersFactAttribute : FactAttribute
{
    public ReadersFactAttribute() => Skip = Measure.ReasonToSkip;
}
