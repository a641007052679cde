using SpringCad.Core.Materials;
using SpringCad.Core.Text;

namespace SpringCad.Vocabulary;

/// <summary>Reads a user's own material from a path, and adds to the notes what it had to assume.</summary>
internal delegate Material MaterialReader(string path, List<string> notes);

/// <summary>Finds the material that a user names.</summary>
internal static class MaterialLookup
{
    public static bool IsAny(string? name) => name is not null && Spelling.Fold(name) == "any";

    /// <summary>Finds a built-in material or a user's own. A path is relative to the file that names it.</summary>
    public static Material Find(Entry entry, List<string> notes, MaterialReader readFile)
    {
        if (entry.OwnMaterial is { } own)
        {
            return own;
        }

        var name = entry.Text.Trim();
        if (FileOf(entry) is { } path)
        {
            return File.Exists(path)
                ? readFile(path, notes)
                : throw Fault(entry, $"there is no material file {Spelling.Printable(path)}");
        }

        if (MaterialNames.Find(name) is { } named)
        {
            if (named.Assumption is { } reason)
            {
                notes.Add($"The material \"{Spelling.Clip(name)}\" is taken as {named.Material.Id}: {reason}.");
            }

            return named.Material;
        }

        var spellings = MaterialCatalogue.All.SelectMany(MaterialNames.Of, (known, spelling) => (spelling, known.Id));
        var suggestion = Spelling.Suggest(name, spellings);
        throw Fault(entry, $"unknown material \"{Spelling.Clip(name)}\": {suggestion}`springcad materials` lists them");
    }

    /// <summary>Gives the path of the material file that an entry names, or null if it names none.</summary>
    public static string? FileOf(Entry entry)
    {
        var name = entry.Text.Trim();
        return Path.GetExtension(name).ToUpperInvariant() is ".TOML" or ".JSON"
            ? Path.Combine(Path.GetDirectoryName(entry.File) ?? "", name.Replace('\\', '/'))
            : null;
    }

    public static Material? BuiltIn(string name) => MaterialNames.Find(name)?.Material;

    /// <summary>No solid has E at or under G, and the buckling formula would divide by their difference.</summary>
    public static void RequireModuliInOrder(KeyValues values, Material material)
    {
        if (material.ElasticModulus <= material.ShearModulus)
        {
            throw values.Refuse(
                values.Required(Keys.ShearModulus, Keys.ElasticModulus),
                $"shear_modulus, {values.Show.Stress(material.ShearModulus)}, must be under elastic_modulus, "
                    + values.Show.Stress(material.ElasticModulus)
            );
        }
    }

    private static SpringInputException Fault(Entry entry, string reason) =>
        new(entry.Place + reason, Keys.Material.Name);
}
