using System.Text.Json.Serialization;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// The keys of a spring file as properties, in mm, N and MPa. What is left null takes the same default as in a file.
/// </summary>
[JsonDerivedType(typeof(CompressionSpec), "compression")]
[JsonDerivedType(typeof(ExtensionSpec), "extension")]
[JsonDerivedType(typeof(TorsionSpec), "torsion")]
public abstract class SpringSpec
{
    private readonly Dictionary<Key, object> values = [];

    private protected SpringSpec(SpringType type) => Set(Keys.Type, type);

    /// <summary>Names the report, and the part inside exported files.</summary>
    public string? Name
    {
        get => Get<string?>(Keys.Name);
        set => Set(Keys.Name, value);
    }

    /// <summary>
    /// The units of its drawing, its messages and the wire sizes of a design. These properties stay in mm, N and MPa.
    /// </summary>
    public UnitSystem? Units
    {
        get => Get<UnitSystem?>(Keys.Units);
        set => Set(Keys.Units, value);
    }

    /// <summary>
    /// A built-in material's name, or the path of a material file. It replaces <see cref="OwnMaterial"/>.
    /// </summary>
    public string? Material
    {
        get => values.GetValueOrDefault(Keys.Material) as string;
        set => SetMaterial(value, Material);
    }

    /// <summary>A material as an object. It replaces <see cref="Material"/>.</summary>
    [JsonConverter(typeof(SpringMaterialJsonConverter))]
    public SpringMaterial? OwnMaterial
    {
        get => values.GetValueOrDefault(Keys.Material) as SpringMaterial;
        set => SetMaterial(value, OwnMaterial);
    }

    /// <summary>Whose formulas and allowables apply.</summary>
    public DesignMethod? Method
    {
        get => Get<DesignMethod?>(Keys.Method);
        set => Set(Keys.Method, value);
    }

    /// <summary>Left out, the spring is designed.</summary>
    public double? WireDiameter
    {
        get => Get<double?>(Keys.WireDiameter);
        set => Set(Keys.WireDiameter, value);
    }

    /// <summary>The side of rectangular wire along the radius. Give both sides, in place of a diameter.</summary>
    public double? WireWidth
    {
        get => Get<double?>(SectionKeys.Width);
        set => Set(SectionKeys.Width, value);
    }

    /// <summary>The side of rectangular wire along the axis.</summary>
    public double? WireHeight
    {
        get => Get<double?>(SectionKeys.Height);
        set => Set(SectionKeys.Height, value);
    }

    /// <summary>The radius of the corners of rectangular wire. Left out, they are sharp.</summary>
    public double? WireCornerRadius
    {
        get => Get<double?>(SectionKeys.CornerRadius);
        set => Set(SectionKeys.CornerRadius, value);
    }

    /// <summary>Drawn as a trapezoid, so that coiling leaves it rectangular and not thicker on the inside.</summary>
    public bool? WirePreshaped
    {
        get => Get<bool?>(SectionKeys.Preshaped);
        set => Set(SectionKeys.Preshaped, value);
    }

    /// <summary>At the wire's centre. One of the three coil diameters is required.</summary>
    public double? MeanDiameter
    {
        get => Get<double?>(Keys.MeanDiameter);
        set => Set(Keys.MeanDiameter, value);
    }

    /// <summary>Over the wire.</summary>
    public double? OuterDiameter
    {
        get => Get<double?>(Keys.OuterDiameter);
        set => Set(Keys.OuterDiameter, value);
    }

    /// <summary>Inside the wire.</summary>
    public double? InnerDiameter
    {
        get => Get<double?>(Keys.InnerDiameter);
        set => Set(Keys.InnerDiameter, value);
    }

    /// <summary>The direction of winding.</summary>
    public Hand? Hand
    {
        get => Get<Hand?>(Keys.Hand);
        set => Set(Keys.Hand, value);
    }

    /// <summary>In place of the material's.</summary>
    public double? ShearModulus
    {
        get => Get<double?>(Keys.ShearModulus);
        set => Set(Keys.ShearModulus, value);
    }

    /// <summary>In place of the material's.</summary>
    public double? ElasticModulus
    {
        get => Get<double?>(Keys.ElasticModulus);
        set => Set(Keys.ElasticModulus, value);
    }

    /// <summary>In place of the material's.</summary>
    public double? TensileStrength
    {
        get => Get<double?>(Keys.TensileStrength);
        set => Set(Keys.TensileStrength, value);
    }

    /// <summary>In kg/m³, in place of the material's.</summary>
    public double? Density
    {
        get => Get<double?>(Keys.Density);
        set => Set(Keys.Density, value);
    }

    /// <summary>The load cycles to survive.</summary>
    public Life? Life
    {
        get => Get<Life?>(Keys.Life);
        set => Set(Keys.Life, value);
    }

    /// <summary>The least allowable over stress.</summary>
    public double? StaticSafety
    {
        get => Get<double?>(Keys.StaticSafety);
        set => Set(Keys.StaticSafety, value);
    }

    /// <summary>The static stress that the coils are allowed, in place of the method's.</summary>
    public double? AllowableStress
    {
        get => Get<double?>(Keys.AllowableStress);
        set => Set(Keys.AllowableStress, value);
    }

    /// <summary>The least fatigue factor.</summary>
    public double? FatigueSafety
    {
        get => Get<double?>(Keys.FatigueSafety);
        set => Set(Keys.FatigueSafety, value);
    }

    /// <summary>The failure line.</summary>
    public FatigueCriterion? FatigueCriterion
    {
        get => Get<FatigueCriterion?>(Keys.FatigueCriterion);
        set => Set(Keys.FatigueCriterion, value);
    }

    /// <summary>The curvature factor.</summary>
    public StressCorrection? StressCorrection
    {
        get => Get<StressCorrection?>(Keys.StressCorrection);
        set => Set(Keys.StressCorrection, value);
    }

    /// <summary>Peening raises the fatigue strength.</summary>
    public bool? ShotPeened
    {
        get => Get<bool?>(Keys.ShotPeened);
        set => Set(Keys.ShotPeened, value);
    }

    /// <summary>Preset by the maker, which raises the static allowable of a compression spring.</summary>
    public bool? SetRemoved
    {
        get => Get<bool?>(Keys.SetRemoved);
        set => Set(Keys.SetRemoved, value);
    }

    /// <summary>The highest in service, in °C.</summary>
    public double? Temperature
    {
        get => Get<double?>(Keys.Temperature);
        set => Set(Keys.Temperature, value);
    }

    /// <summary>Strokes a second.</summary>
    public double? OperatingFrequency
    {
        get => Get<double?>(Keys.OperatingFrequency);
        set => Set(Keys.OperatingFrequency, value);
    }

    /// <summary>The rod that it works over.</summary>
    public double? RodDiameter
    {
        get => Get<double?>(Keys.RodDiameter);
        set => Set(Keys.RodDiameter, value);
    }

    /// <summary>The hole that it works in.</summary>
    public double? HoleDiameter
    {
        get => Get<double?>(Keys.HoleDiameter);
        set => Set(Keys.HoleDiameter, value);
    }

    /// <summary>How far the mesh may be from the true surface.</summary>
    public double? Tolerance
    {
        get => Get<double?>(Keys.Tolerance);
        set => Set(Keys.Tolerance, value);
    }

    /// <summary>The model's clearance between coils that touch.</summary>
    public double? CoilGap
    {
        get => Get<double?>(Keys.CoilGap);
        set => Set(Keys.CoilGap, value);
    }

    /// <summary>Your own text, for the drawing and the report.</summary>
    public string? Notes
    {
        get => Get<string?>(Keys.Notes);
        set => Set(Keys.Notes, value);
    }

    /// <summary>For a design: the widest that fits.</summary>
    public double? MaxOuterDiameter
    {
        get => Get<double?>(Keys.MaxOuterDiameter);
        set => Set(Keys.MaxOuterDiameter, value);
    }

    /// <summary>For a design: the narrowest bore that will do.</summary>
    public double? MinInnerDiameter
    {
        get => Get<double?>(Keys.MinInnerDiameter);
        set => Set(Keys.MinInnerDiameter, value);
    }

    /// <summary>For a design: the longest that fits; for torsion, the body's length.</summary>
    public double? MaxFreeLength
    {
        get => Get<double?>(Keys.MaxFreeLength);
        set => Set(Keys.MaxFreeLength, value);
    }

    /// <summary>For a design: mean diameter over wire diameter.</summary>
    public double? SpringIndex
    {
        get => Get<double?>(Keys.SpringIndex);
        set => Set(Keys.SpringIndex, value);
    }

    /// <summary>For a design in rectangular wire: its width divided by its height.</summary>
    public double? WireRatio
    {
        get => Get<double?>(SectionKeys.Ratio);
        set => Set(SectionKeys.Ratio, value);
    }

    /// <summary>For a design: what to make best.</summary>
    public Objective? Objective
    {
        get => Get<Objective?>(Keys.Objective);
        set => Set(Keys.Objective, value);
    }

    /// <summary>How tight the drawing's tolerances are.</summary>
    public ToleranceGrade? ToleranceGrade
    {
        get => Get<ToleranceGrade?>(Keys.ToleranceGrade);
        set => Set(Keys.ToleranceGrade, value);
    }

    /// <summary>The surface treatment, for the drawing.</summary>
    public string? Finish
    {
        get => Get<string?>(Keys.Finish);
        set => Set(Keys.Finish, value);
    }

    /// <summary>Your part number, for the drawing's title block.</summary>
    public string? PartNumber
    {
        get => Get<string?>(TitleKeys.PartNumber);
        set => Set(TitleKeys.PartNumber, value);
    }

    /// <summary>The revision of the drawing.</summary>
    public string? Revision
    {
        get => Get<string?>(TitleKeys.Revision);
        set => Set(TitleKeys.Revision, value);
    }

    /// <summary>Who drew it, for the title block.</summary>
    public string? DrawnBy
    {
        get => Get<string?>(TitleKeys.DrawnBy);
        set => Set(TitleKeys.DrawnBy, value);
    }

    /// <summary>The date in the title block, as it is to be printed. None is filled in.</summary>
    public string? Date
    {
        get => Get<string?>(TitleKeys.Date);
        set => Set(TitleKeys.Date, value);
    }

    /// <summary>
    /// The state that meshes, solids and centrelines are made in. The drawing always shows the free spring.
    /// </summary>
    public Pose? Pose
    {
        get => Get<Pose?>(Keys.Pose);
        set => Set(Keys.Pose, value);
    }

    /// <summary>How far the rate of a stock spring may be from the one that is wanted. 0.1 is 10 %.</summary>
    public double? RateTolerance
    {
        get => Get<double?>(StockKeys.RateTolerance);
        set => Set(StockKeys.RateTolerance, value);
    }

    /// <summary>How far each dimension of a stock spring may be from one that is given. 0.1 is 10 %.</summary>
    public double? SizeTolerance
    {
        get => Get<double?>(StockKeys.SizeTolerance);
        set => Set(StockKeys.SizeTolerance, value);
    }

    internal IReadOnlyList<Entry> Entries => EntriesIn(Units);

    internal IReadOnlyList<Entry> EntriesIn(UnitSystem? units) =>
        [.. values.Select(pair => SpecEntries.Of(pair.Key, pair.Value, units))];

    private protected T? Get<T>(Key key) => (T?)values.GetValueOrDefault(key);

    internal void Set(Key key, object? value)
    {
        if (value is null)
        {
            values.Remove(key);
        }
        else
        {
            values[key] = value;
        }
    }

    /// <summary>The two properties share one key, so null must not clear it while the other holds it.</summary>
    private void SetMaterial(object? value, object? old)
    {
        if (value is not null || old is not null)
        {
            Set(Keys.Material, value);
        }
    }
}
