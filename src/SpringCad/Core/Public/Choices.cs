namespace SpringCad;

/// <summary>The school of formulas and allowables that a spring is verified by.</summary>
public enum DesignMethod
{
    /// <summary>Follows Shigley and the SMI handbook: every stress is corrected for curvature.</summary>
    Us,

    /// <summary>Follows EN 13906: static stresses are uncorrected.</summary>
    En,
}

/// <summary>The direction of winding.</summary>
public enum Hand
{
    /// <summary>Like an ordinary screw thread.</summary>
    Right,

    /// <summary>Its mirror image.</summary>
    Left,
}

/// <summary>The factor that corrects a coil's shear stress for curvature.</summary>
public enum StressCorrection
{
    /// <summary>(4C − 1)/(4C − 4) + 0.615/C.</summary>
    Wahl,

    /// <summary>(4C + 2)/(4C − 3).</summary>
    Bergstrasser,
}

/// <summary>The failure line that the fatigue factor is measured against.</summary>
public enum FatigueCriterion
{
    /// <summary>Goodman's line from 0.30 of the tensile strength, or 0.40 when shot-peened.</summary>
    Goodman,

    /// <summary>Goodman's line through Zimmerli's test point.</summary>
    ZimmerliGoodman,

    /// <summary>Gerber's parabola through Zimmerli's test point.</summary>
    ZimmerliGerber,

    /// <summary>Zimmerli's alternating strength, whatever the mean stress.</summary>
    ZimmerliSines,

    /// <summary>The fatigue diagram of EN 13906-1 for the grade of wire. It is not for torsion springs.</summary>
    EnDiagram,
}

/// <summary>How a compression spring ends.</summary>
public enum CompressionEnds
{
    /// <summary>Cut off at the active pitch.</summary>
    Plain,

    /// <summary>At the active pitch, and ground flat.</summary>
    PlainGround,

    /// <summary>One closed coil at each end.</summary>
    Squared,

    /// <summary>One closed coil at each end, ground flat.</summary>
    SquaredGround,

    /// <summary>One closed coil that winds in to a smaller diameter, to sit on a stud or under a screw head.</summary>
    Pigtail,
}

/// <summary>How the two ends of a compression spring are held.</summary>
public enum Seating
{
    /// <summary>Between parallel plates.</summary>
    FixedFixed,

    /// <summary>One end on a plate, and one free to tilt.</summary>
    FixedPivoted,

    /// <summary>Both ends free to tilt.</summary>
    PivotedPivoted,

    /// <summary>One end clamped, and one free to tilt and to move sideways.</summary>
    FixedFree,
}

/// <summary>How an extension spring ends.</summary>
public enum ExtensionEnds
{
    /// <summary>The machine or German loop: up from the edge of the body, over its axis, and closed.</summary>
    Loop,

    /// <summary>The same, left open.</summary>
    Hook,

    /// <summary>The English loop: across the end of the body, and up from its middle.</summary>
    CrossoverLoop,

    /// <summary>The last coil stood up on the side of the body.</summary>
    SideLoop,

    /// <summary>The body alone, for screwed-in plugs.</summary>
    None,
}

/// <summary>The way that a torsion spring's legs point.</summary>
public enum Legs
{
    /// <summary>Straight on from the coil.</summary>
    Tangential,

    /// <summary>Bent outwards, away from the axis.</summary>
    Radial,

    /// <summary>Bent parallel to the axis, away from the body.</summary>
    Axial,
}

/// <summary>What a design makes best, among the springs that meet the requirements.</summary>
public enum Objective
{
    /// <summary>The lightest.</summary>
    Mass,

    /// <summary>The shortest when free.</summary>
    Length,

    /// <summary>The highest fatigue factor, or static factor if the spring is not cycled.</summary>
    Fatigue,
}

/// <summary>How tight a drawing's tolerances are.</summary>
public enum ToleranceGrade
{
    /// <summary>Grade 1: the tightest, at a price.</summary>
    Fine = 1,

    /// <summary>Grade 2: the usual one.</summary>
    Medium = 2,

    /// <summary>Grade 3.</summary>
    Coarse = 3,
}

/// <summary>The state that a spring's model is made in.</summary>
public enum Pose
{
    /// <summary>With no load.</summary>
    Free,

    /// <summary>At the first working point.</summary>
    Min,

    /// <summary>At the second working point.</summary>
    Max,

    /// <summary>A compression spring with its coils closed.</summary>
    Solid,
}

/// <summary>How the springs of a set stand to each other.</summary>
public enum Arrangement
{
    /// <summary>One inside another on one seat, so that they share a travel.</summary>
    Nested,

    /// <summary>One on top of another, so that they share a force.</summary>
    Series,
}
