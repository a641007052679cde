namespace SpringCad.Vocabulary;

/// <summary>The keys of the drawing's title block. Each is printed only as it is given, so that bytes repeat.</summary>
internal static class TitleKeys
{
    public static readonly TextKey PartNumber = new("part_number", "Your part number, for the drawing's title block.")
    {
        Example = "SP-1042",
    };

    public static readonly TextKey Revision = new("revision", "The revision of the drawing.")
    {
        Example = "B",
        AlsoCalled = "rev",
    };

    public static readonly TextKey DrawnBy = new("drawn_by", "Who drew it, for the title block.")
    {
        Example = "Design office",
    };

    public static readonly TextKey Date = new(
        "date",
        "The date in the title block, as you write it. None is filled in."
    )
    {
        Example = "2026-03-01",
    };

    public static readonly TextKey[] All = [PartNumber, Revision, DrawnBy, Date];
}
