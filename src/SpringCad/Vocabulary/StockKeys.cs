namespace SpringCad.Vocabulary;

/// <summary>
/// The keys that only a search of stock uses. Other commands accept them, so one file serves them all.
/// </summary>
internal static class StockKeys
{
    public static readonly ShareKey RateTolerance = new(
        "rate_tolerance",
        "How far the rate of a stock spring may be from the one that you want."
    )
    {
        Fallback = 0.1,
    };

    public static readonly ShareKey SizeTolerance = new(
        "size_tolerance",
        "How far each dimension of a stock spring may be from one that you give."
    )
    {
        Fallback = 0.1,
    };

    public static readonly KeyGroup Group = KeyGroup.Of("Finding stock", RateTolerance, SizeTolerance);
}
