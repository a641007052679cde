namespace SpringCad.Springs;

/// <summary>The user's own words for the title block of a drawing. What was not given stays blank.</summary>
internal readonly record struct TitleBlock(string? PartNumber, string? Revision, string? DrawnBy, string? Date);
