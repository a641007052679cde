using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Library;

/// <summary>Holds the compiled library to the layers of docs/architecture.md.</summary>
public class LayerTests
{
    private static readonly string[] Layers =
    [
        "Core",
        "Geometry",
        "Drafting",
        "Springs",
        "Mechanics",
        "Checks",
        "Vocabulary",
        "Types",
        "Search",
        "Presentation",
        "Files",
        "Api",
    ];

    private static readonly string Library = Repository.PathOf("src/SpringCad");

    /// <summary>
    /// The public types share one namespace, so their folders are found from where they are declared.
    /// </summary>
    private static readonly Dictionary<string, string> PublicFolders = FindPublicFolders();

    private static readonly Lazy<Use[]> Uses = new(FindUses);

    [Fact]
    public void A_layer_uses_only_those_before_it()
    {
        Assert.Empty(Uses.Value.Where(use => RankOf(use.UsedFolder) > RankOf(use.UserFolder)).Select(use => use.Text));
    }

    [Fact]
    public void Every_folder_is_a_layer_and_every_layer_is_seen_to_use_the_core()
    {
        var folders = Directory.GetDirectories(Library).Select(Path.GetFileName).Except(["bin", "obj"]);
        var users = Uses.Value.Where(use => RankOf(use.UsedFolder) == 0).Select(use => Layers[RankOf(use.UserFolder)]);

        Assert.Equal(Layers.Order(), folders.Order());
        Assert.Equal(Layers.Order(), users.Distinct().Order());
    }

    [Theory]
    [InlineData("Types.Compression")]
    [InlineData("Types.Extension")]
    [InlineData("Types.Torsion")]
    public void A_type_of_spring_is_reached_only_through_its_family(string folder)
    {
        // Headers and starter files are written in each type's own keys, and so are the public classes.
        // A set is made of compression springs.
        string[] allowed =
        [
            "Types",
            "Types.Sets",
            "Files.Tables",
            "Files.Tables.Workbooks",
            "Files.SpringFiles",
            "Api",
        ];
        var fromOutside = Uses.Value.Where(use => use.UsedFolder == folder && use.UserFolder != folder).ToList();
        var unexpected = fromOutside.Where(use => !allowed.Contains(use.UserFolder));

        Assert.NotEmpty(fromOutside);
        Assert.Empty(unexpected.Select(use => use.Text));
    }

    [Fact]
    public void The_manual_lists_the_layers_in_order()
    {
        var rows = File.ReadLines(Repository.PathOf("docs/architecture.md"))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal));

        Assert.Equal(Layers, rows.Take(Layers.Length).Select(row => row.Split('`')[1]));
    }

    private static int RankOf(string folder) => Array.IndexOf(Layers, folder.Split('.')[0]);

    private static Dictionary<string, string> FindPublicFolders()
    {
        string[] folders = ["Api", "Core/Public", "Files/Public"];
        var sources = folders.ToDictionary(
            folder => folder.Replace('/', '.'),
            folder => string.Concat(Directory.GetFiles(Path.Combine(Library, folder)).Select(File.ReadAllText))
        );
        var types = typeof(Spring).Assembly.GetTypes().Where(type => type.Namespace == "SpringCad" && !type.IsNested);
        return types.ToDictionary(
            type => type.FullName!,
            type =>
                sources.Single(source => Regex.IsMatch(source.Value, $@"(class|struct|record|enum) {type.Name}\b")).Key
        );
    }

    private static Use[] FindUses()
    {
        var types = new ArchLoader().LoadAssembly(typeof(Spring).Assembly).Build().Types;
        var uses =
            from user in types
            from used in user.Dependencies.Select(dependency => dependency.Target)
            where IsOurs(user) && IsOurs(used)
            select new Use(FolderOf(user), FolderOf(used), $"{user.FullName} uses {used.FullName}");
        return [.. uses.Distinct()];
    }

    private static bool IsOurs(IType type) =>
        !type.IsGenericParameter && type.Namespace?.FullName.StartsWith("SpringCad", StringComparison.Ordinal) == true;

    private static string FolderOf(IType type) =>
        type.Namespace.FullName == "SpringCad"
            ? PublicFolders[type.FullName.Split('+', '[', '&')[0]]
            : type.Namespace.FullName["SpringCad.".Length..];

    private sealed record Use(string UserFolder, string UsedFolder, string Text);
}
