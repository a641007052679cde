using SpringCad.Materials;

namespace SpringCad.Input;

internal static class MaterialLookup
{
    public static bool IsAny(string? name) => name is not null && Spelling.Fold(name) == "any";

    /// <summary>A built-in material by any of its names, or the user's own. A path is relative to the file that names it.</summary>
    public static Material Find(Entry entry, List<string> notes)
    {
        var name = entry.Text.Trim();
        if (name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            var path = Path.Combine(Path.GetDirectoryName(entry.File) ?? "", name.Replace('\\', '/'));
            return File.Exists(path)
                ? MaterialFile.Read(path, notes)
                : throw Fault(entry, $"there is no material file {Spelling.Printable(path)}");
        }

        var spellings = MaterialCatalogue.All.SelectMany(Names, (material, spelling) => (spelling, material.Id));
        return BuiltIn(name) ?? throw Fault(
            entry, $"unknown material \"{Spelling.Clip(name)}\": {Spelling.Suggest(name, spellings)}`springcad materials` lists them");
    }

    public static Material? BuiltIn(string name)
    {
        var typed = Spelling.Fold(name);
        return MaterialCatalogue.All.FirstOrDefault(
            material => Names(material).Any(known => Spelling.Fold(known) == typed || "astm" + Spelling.Fold(known) == typed));
    }

    private static IEnumerable<string> Names(Material material) => material.Aliases.Prepend(material.Id);

    private static SpringInputException Fault(Entry entry, string reason) => new(entry.Place + reason, Keys.Material.Name);
}
