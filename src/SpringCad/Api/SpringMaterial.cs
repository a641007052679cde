using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// A spring wire, built in or your own, in mm, MPa, kg/m³ and °C. It is immutable. Two are equal if they are the same
/// built-in material, or if their names, words and figures all agree.
/// </summary>
public sealed class SpringMaterial : IEquatable<SpringMaterial>
{
    internal SpringMaterial(Material material) => Material = material;

    /// <summary>The materials that <c>springcad materials</c> lists.</summary>
    public static IReadOnlyList<SpringMaterial> BuiltIn { get; } =
    [.. MaterialCatalogue.All.Select(material => new SpringMaterial(material))];

    /// <summary>Its name. That of a built-in material is what <see cref="SpringSpec.Material"/> takes.</summary>
    public string Name => Material.Id;

    /// <summary>What it is, in words for people.</summary>
    public string Description => Material.Description;

    /// <summary>Where its figures come from.</summary>
    public string Source => Material.Source;

    /// <summary>Sets its static allowables.</summary>
    public MaterialClass Class => Material.Class;

    /// <summary>E, at room temperature.</summary>
    public double ElasticModulus => Material.ElasticModulus;

    /// <summary>G, at room temperature.</summary>
    public double ShearModulus => Material.ShearModulus;

    /// <summary>In kg/m³.</summary>
    public double Density => Material.Density;

    /// <summary>The thinnest wire that its strength is known for.</summary>
    public double MinDiameter => Material.Diameters.Min;

    /// <summary>The thickest wire that its strength is known for.</summary>
    public double MaxDiameter => Material.Diameters.Max;

    /// <summary>The lowest in service, if that is known.</summary>
    public double? MinTemperature => Material.MinTemperature;

    /// <summary>The highest in service, if that is known.</summary>
    public double? MaxTemperature => Material.MaxTemperature;

    internal Material Material { get; }

    /// <summary>Tells whether two are the same material.</summary>
    /// <param name="left">One.</param>
    /// <param name="right">The other.</param>
    public static bool operator ==(SpringMaterial? left, SpringMaterial? right) => Equals(left, right);

    /// <summary>Tells whether two are different materials.</summary>
    /// <param name="left">One.</param>
    /// <param name="right">The other.</param>
    public static bool operator !=(SpringMaterial? left, SpringMaterial? right) => !Equals(left, right);

    /// <summary>Finds a built-in material by its name, its standard or a trade name.</summary>
    /// <param name="name">Such as "music-wire" or "ASTM A228".</param>
    /// <returns>The material, or null if there is none of that name.</returns>
    public static SpringMaterial? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var id = MaterialLookup.BuiltIn(name)?.Id;
        return BuiltIn.FirstOrDefault(material => material.Name == id);
    }

    /// <summary>Makes a material of your own, for <see cref="SpringSpec.OwnMaterial"/>.</summary>
    /// <param name="spec">Its figures.</param>
    /// <exception cref="SpringInputException">A figure is missing, or no material could have it.</exception>
    public static SpringMaterial Create(MaterialSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return new SpringMaterial(MaterialFile.From(spec.Entries, path: null));
    }

    /// <summary>Reads a material file, for <see cref="SpringSpec.OwnMaterial"/>.</summary>
    /// <param name="path">TOML or JSON.</param>
    /// <exception cref="SpringInputException">The file cannot be read, or describes no material.</exception>
    public static SpringMaterial Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new SpringMaterial(MaterialFile.Read(Path.GetFullPath(path), notes: []));
    }

    /// <summary>Gives the tensile strength of one size. Outside its diameters, that is extrapolated.</summary>
    /// <param name="wireDiameter">In mm.</param>
    /// <exception cref="ArgumentOutOfRangeException">No wire has that size.</exception>
    public double TensileStrength(double wireDiameter) =>
        Keys.WireDiameter.Complaint(wireDiameter, new Display(UnitSystem.Metric)) is { } complaint
            ? throw new ArgumentOutOfRangeException(nameof(wireDiameter), wireDiameter, $"It {complaint}.")
            : Material.Strength.At(wireDiameter);

    /// <inheritdoc/>
    public bool Equals(SpringMaterial? other) =>
        other is not null
        && (Name, Material.IsOwn) == (other.Name, other.Material.IsOwn)
        && (
            !Material.IsOwn || MaterialSpec.Of(Material).Entries.SequenceEqual(MaterialSpec.Of(other.Material).Entries)
        );

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SpringMaterial);

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
