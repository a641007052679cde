namespace SpringCad.Archiver;

/// <summary>Says what the archive for one system holds, and where.</summary>
/// <param name="checkout">The root of the repository.</param>
/// <param name="stage">The folder that Archive.targets published into.</param>
/// <param name="runtime">The runtime identifier, such as win-x64.</param>
/// <param name="version">The version of SpringCad.</param>
internal sealed class Layout(string checkout, string stage, string runtime, string version)
{
    private const string Bundle = "SpringCad.app/Contents";

    private static readonly string[] Programs = ["springcad", "springcad-viewer", "lib/createdump"];

    /// <summary>A zip that is made on Windows cannot keep the execute bits that the other systems need.</summary>
    public string FileName => TopFolder + (System == "win" ? ".zip" : ".tar.gz");

    private string TopFolder => $"springcad-{version}-{runtime}";

    private string System => runtime.Split('-')[0];

    public IEnumerable<Member> Members()
    {
        var programs = Member
            .OfFolder(Path.Combine(stage, "programs"))
            .Select(member => member with { IsProgram = Programs.Contains(member.Name) });
        var licences = Licences();
        Member[] members =
        [
            Filled("README.txt", $"README-{System}.txt"),
            .. Manual(),
            .. licences,
            .. Member.OfFolder(Path.Combine(stage, "samples")).Select(member => member.In("samples")),
            .. System == "osx" ? AppBundle(programs, licences) : programs,
        ];
        return members.Select(member => member.In(TopFolder)).OrderBy(member => member.Name, StringComparer.Ordinal);
    }

    /// <summary>The bundle has its own copy of the licences, because users drag it away from the rest.</summary>
    private Member[] AppBundle(IEnumerable<Member> programs, Member[] licences) =>
        [
            Filled($"{Bundle}/Info.plist", "Info.plist"),
            Copied($"{Bundle}/Resources/springcad.icns", "viewer/SpringCad.Viewer/Icon/springcad.icns"),
            .. licences.Select(member => member.In($"{Bundle}/Resources")),
            .. programs.Select(member => member.In($"{Bundle}/MacOS")),
        ];

    /// <summary>The pages are laid out as in the repository, so that their links hold.</summary>
    private Member[] Manual() =>
        [
            Copied("README.md", "README.md"),
            Copied("CONTRIBUTING.md", "CONTRIBUTING.md"),
            Copied("LICENSE", "LICENSE"),
            .. Member.OfFolder(Path.Combine(checkout, "docs")).Select(member => member.In("docs")),
        ];

    private Member[] Licences()
    {
        var packages = File.ReadLines(Path.Combine(stage, "packages.txt")).Select(Package.Read);
        var notices = Notices.Text(packages, standardTexts: Path.Combine(checkout, "install/licences"));
        return
        [
            Copied("licences/LICENSE.txt", "LICENSE"),
            Copied("licences/LiberationSans-OFL.txt", "src/SpringCad/Files/Formats/Font/OFL.txt"),
            Copied("licences/Inter-OFL.txt", "install/licences/Inter-OFL.txt"),
            Member.OfText("licences/THIRD-PARTY-NOTICES.txt", notices),
        ];
    }

    private Member Copied(string name, string source) => Member.OfFile(name, Path.Combine(checkout, source));

    /// <summary>The version of a bundle may hold only numbers, so it has no label such as -rc.1.</summary>
    private Member Filled(string name, string template)
    {
        var text = File.ReadAllText(Path.Combine(checkout, "install/contents", template))
            .Replace("{version}", version, StringComparison.Ordinal)
            .Replace("{numbers}", version.Split('-', '+')[0], StringComparison.Ordinal);
        return Member.OfText(name, text);
    }
}
