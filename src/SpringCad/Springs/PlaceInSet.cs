namespace SpringCad.Springs;

/// <summary>What a spring of a set must know of the others, for its own checks and its drawing.</summary>
/// <param name="Description">Where it is in which set, in sentences for its maker.</param>
/// <param name="MostForce">The force in it when the set is solid. In a nest, another spring may be solid first.</param>
/// <param name="IsEarlyStage">Whether it goes solid while other springs in series with it can still move.</param>
/// <param name="SetLengthAt">Gives the length of the whole set when this spring carries a force.</param>
internal sealed record PlaceInSet(
    string Description,
    double MostForce,
    bool IsEarlyStage,
    Func<double, double> SetLengthAt
);
