using SpringCad.Core.Units;

namespace SpringCad.Springs;

/// <summary>
/// What a spring of any type is: its wire, its coils, its ends and the loads that it is meant for. How it responds to
/// those loads is the job of a response.
/// </summary>
internal abstract record HelicalSpring(Winding Winding)
{
    public abstract SpringType Type { get; }

    public abstract double ActiveCoils { get; }

    public WorkingLoads Loads { get; init; }

    /// <summary>A rate that the user gave beside the coils. It is only compared with what they give.</summary>
    public double? StatedRate { get; init; }

    public PlaceInSet? InSet { get; init; }

    /// <summary>How much longer than its figures its closed body is, where coiling thickens its wire.</summary>
    public virtual double LengthGainedInCoiling => 0;

    public virtual Quantity LoadQuantity => Quantity.Force;

    public virtual Quantity TravelQuantity => Quantity.Length;

    public virtual Quantity RateQuantity => Quantity.Rate;

    /// <summary>Whether all its active coils have one diameter and one pitch, as the handbooks assume.</summary>
    public virtual bool IsUniform => true;

    /// <summary>Whether it is ready to be modelled. A spring that is only a rate calculation has no length.</summary>
    public virtual bool HasModel => true;

    /// <summary>Whether its active coils touch each other with no load.</summary>
    public abstract bool HasClosedCoils { get; }

    /// <summary>Whether it stands on a seat at z = 0.</summary>
    public virtual bool StandsOnSeat => false;

    /// <summary>Whether its length is measured on its axis, between ends that reach past the body.</summary>
    public virtual bool IsMeasuredOnAxis => false;

    /// <summary>The lengths of its two legs, if it has legs.</summary>
    public virtual (double First, double Second)? LegsToMeasure => null;

    public virtual Taper Taper => Taper.Cylinder(Winding.MeanDiameter);

    /// <summary>The outer diameter of the body at its widest, with no load.</summary>
    public double FreeOuter => Taper.Largest + Winding.Wire.Section.Width;

    /// <summary>The inner diameter of the body at its narrowest, with no load.</summary>
    public double FreeBore => Taper.Smallest - Winding.Wire.Section.Width;

    /// <summary>The widest rod that passes right through the free spring.</summary>
    public virtual double ClearBore => FreeBore;

    /// <summary>The mean diameter, averaged over the active coils.</summary>
    public double AverageDiameter => Taper.IsCylinder ? Winding.MeanDiameter : Taper.Average(diameter => diameter);

    /// <summary>Gives the same spring in other wire, or at another diameter.</summary>
    public virtual HelicalSpring Rewound(Winding winding) => this with { Winding = winding };

    /// <summary>Gives the same spring between seats that stay parallel and in line, if it has seats.</summary>
    public virtual HelicalSpring BetweenParallelSeats() => this;
}
