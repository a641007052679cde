using SpringCad.Core.Maths;

namespace SpringCad.Mechanics;

/// <summary>Load against travel. They are a force and a deflection, or a torque and an angle in degrees.</summary>
internal abstract class LoadCurve
{
    /// <summary>The load that each unit of travel adds, at the start of the curve.</summary>
    public abstract double Rate { get; }

    /// <summary>The load that it takes before the spring moves at all.</summary>
    public virtual double StartingLoad => 0;

    /// <summary>The loads at which the curve starts to steepen, in rising order.</summary>
    public virtual double[] Bends => [];

    /// <summary>Whether it is one straight line, once it has started to move.</summary>
    public bool IsStraight => this is LinearCurve or PretensionedCurve;

    public abstract double TravelAt(double load);

    public abstract double LoadAt(double travel);

    /// <summary>Gives the area under the curve up to a load.</summary>
    public abstract double WorkTo(double load);
}

/// <summary>A load that is in proportion to the travel.</summary>
internal sealed class LinearCurve(double rate) : LoadCurve
{
    public override double Rate => rate;

    public override double TravelAt(double load) => load / rate;

    public override double LoadAt(double travel) => travel * rate;

    public override double WorkTo(double load) => load.Squared() / (2 * rate);
}

/// <summary>The curve of coils that are wound pressed together, and open only past their initial tension.</summary>
internal sealed class PretensionedCurve(double rate, double initialTension) : LoadCurve
{
    public override double Rate => rate;

    public override double StartingLoad => initialTension;

    public override double TravelAt(double load) => Math.Max(0, load - initialTension) / rate;

    public override double LoadAt(double travel) => travel > 0 ? initialTension + travel * rate : 0;

    public override double WorkTo(double load) => (initialTension + load) / 2 * TravelAt(load);
}
