namespace SpringCad.Core.Units;

/// <summary>A kind of measurement, and the units that it may be written in.</summary>
internal sealed class Quantity
{
    // These are exact by definition (NIST Special Publication 811).
    public const double Inch = 25.4;
    private const double Pound = 0.45359237;
    private const double KilogramForce = 9.80665;
    private const double PoundForce = Pound * KilogramForce;
    private const double Psi = PoundForce / (Inch * Inch);

    public static readonly Quantity Number = new("plain number", new Unit("", 1));

    public static readonly Quantity Coils = new("number of coils", new Unit("", 1, "coils", "coil", "turns", "turn"));

    public static readonly Quantity Cycles = new("number of cycles", new Unit("", 1, "cycles"));

    public static readonly Quantity Length = new(
        "length",
        metric: new("mm", 1, "millimetre", "millimetres", "millimeter", "millimeters"),
        inch: new("in", Inch, "inch", "inches", "\"", "''"),
        new("cm", 10),
        new("m", 1000),
        new("µm", 0.001, "um"),
        new("ft", 12 * Inch),
        new("thou", Inch / 1000, "mil", "mils")
    );

    public static readonly Quantity Force = new(
        "force",
        metric: new("N", 1, "newton", "newtons"),
        inch: new("lbf", PoundForce, "lb", "lbs"),
        new("kN", 1000),
        new("daN", 10),
        new("cN", 0.01),
        new("mN", 0.001),
        new("kgf", KilogramForce, "kg", "kp"),
        new("gf", KilogramForce / 1000, "g"),
        new("ozf", PoundForce / 16, "oz")
    );

    public static readonly Quantity Rate = new(
        "spring rate",
        metric: new("N/mm", 1, "kN/m"),
        inch: new("lbf/in", PoundForce / Inch, "lb/in", "lbs/in", "lbf/inch", "lb/inch", "lbs/inch", "ppi"),
        new("N/m", 0.001),
        new("N/cm", 0.1),
        new("kN/mm", 1000),
        new("daN/mm", 10),
        new("daN/cm", 1),
        new("cN/mm", 0.01),
        new("kgf/mm", KilogramForce, "kg/mm", "kp/mm"),
        new("kgf/cm", KilogramForce / 10, "kg/cm", "kp/cm"),
        new("gf/mm", KilogramForce / 1000, "g/mm"),
        new("gf/cm", KilogramForce / 10_000, "g/cm"),
        new("ozf/in", PoundForce / 16 / Inch, "oz/in"),
        new("lbf/ft", PoundForce / (12 * Inch), "lb/ft"),
        new("lbf/tenth-in", 10 * PoundForce / Inch, "lb/tenth-in")
    );

    public static readonly Quantity Torque = new(
        "torque",
        metric: new("N·mm", 1, "mN·m"),
        inch: new("lbf·in", PoundForce * Inch, "lb·in", "in·lbf", "in·lb", "in·lbs"),
        new("N·m", 1000),
        new("N·cm", 10),
        new("lbf·ft", 12 * PoundForce * Inch, "lb·ft", "ft·lbf", "ft·lb"),
        new("ozf·in", PoundForce * Inch / 16, "oz·in", "in·oz", "in·ozf"),
        new("daN·mm", 10),
        new("kgf·mm", KilogramForce, "kg·mm", "kp·mm"),
        new("kgf·cm", 10 * KilogramForce, "kg·cm", "kp·cm", "cm·kg"),
        new("kgf·m", 1000 * KilogramForce, "kg·m", "kp·m"),
        new("gf·cm", KilogramForce / 100, "g·cm")
    );

    /// <summary>Every torque may be per degree. Only the first three may be per radian or per turn.</summary>
    public static readonly Quantity TorsionRate = new(
        "torsion rate",
        metric: TorquePer(Torque.metric, "deg", 1, "°"),
        inch: TorquePer(Torque.inch, "deg", 1, "°"),
        [
            .. Torque.Units.Skip(2).Select(torque => TorquePer(torque, "deg", 1, "°")),
            .. Torque.Units.Take(3).Select(torque => TorquePer(torque, "rad", 180 / Math.PI)),
            PerTurn(Torque.metric),
            PerTurn(Torque.inch, "IPPT"),
            PerTurn(Torque.Units[2]),
        ]
    );

    public static readonly Quantity Stress = new(
        "stress",
        metric: new("MPa", 1, "N/mm²"),
        inch: new("psi", Psi, "lbf/in²"),
        new("GPa", 1000, "kN/mm²"),
        new("kPa", 0.001),
        new("Pa", 1e-6),
        new("ksi", 1000 * Psi, "kpsi"),
        new("Mpsi", 1e6 * Psi, "Msi"),
        new("daN/mm²", 10),
        new("kgf/mm²", KilogramForce, "kg/mm²", "kp/mm²")
    );

    public static readonly Quantity Density = new(
        "density",
        metric: new("kg/m³", 1),
        inch: new("lb/in³", Pound / (Inch * Inch * Inch) * 1e9),
        new Unit("g/cm³", 1000, "g/cc", "kg/dm³")
    );

    public static readonly Quantity Temperature = new(
        "temperature",
        metric: new("°C", 1, "C", "degC"),
        inch: new("°F", 5.0 / 9, "F", "degF") { Zero = 32 },
        new Unit("K", 1) { Zero = 273.15 }
    );

    public static readonly Quantity Angle = new(
        "angle",
        new Unit("°", 1, "deg", "degree", "degrees"),
        inch: null,
        new("rad", 180 / Math.PI),
        new("turn", 360, "turns", "rev")
    );

    public static readonly Quantity Frequency = new(
        "frequency",
        new Unit("Hz", 1, "/s", "1/s"),
        inch: null,
        new("kHz", 1000),
        new("rpm", 1.0 / 60, "/min", "1/min", "U/min", "cpm")
    );

    public static readonly Quantity Energy = new("energy", Torque.metric, Torque.inch);

    public static readonly Quantity Mass = new("mass", metric: new("g", 1), inch: new("lb", 1000 * Pound));

    private readonly Unit metric;
    private readonly Unit inch;

    private Quantity(string name, Unit metric, Unit? inch = null, params Unit[] others)
    {
        Name = name;
        this.metric = metric;
        this.inch = inch ?? metric;
        Units = inch is null ? [metric, .. others] : [metric, inch, .. others];
    }

    public string Name { get; }

    public IReadOnlyList<Unit> Units { get; }

    /// <summary>Returns the unit that a bare number has, and that people are shown.</summary>
    public Unit In(UnitSystem system) => system == UnitSystem.Inch ? inch : metric;

    /// <summary>Makes a unit of torque per turn. Door makers call inch-pounds per turn IPPT.</summary>
    private static Unit PerTurn(Unit torque, params string[] abbreviations)
    {
        var unit = TorquePer(torque, "turn", 360, "rev", "U", "tr", "360°", "360deg");
        return unit with { Spellings = [.. unit.Spellings, .. abbreviations] };
    }

    /// <summary>
    /// Makes a unit of torque per angle, with every spelling of the one over every spelling of the other.
    /// </summary>
    private static Unit TorquePer(Unit torque, string angle, double degrees, params string[] otherAngles)
    {
        var spellings =
            from top in torque.Spellings.Append(torque.Symbol)
            from bottom in otherAngles.Append(angle)
            select $"{top}/{bottom}";
        return new Unit($"{torque.Symbol}/{angle}", torque.Size / degrees, [.. spellings]);
    }
}
