using SpringCad.Core.Text;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Settles what a column gives by looking at its cells, where its header alone cannot.</summary>
internal static class AmbiguousColumns
{
    /// <summary>
    /// In a header that is all capitals or all small letters, d and D look alike. The wire is always the smaller.
    /// </summary>
    public static Layout TellWireFromCoil(Layout layout, GridRow? sample)
    {
        var alike = layout.Columns.FindAll(column => IsLetterD(layout.Header[column.Index]));
        if (sample is null || alike is not [var left, var right] || left.Key != right.Key || left.Unit != right.Unit)
        {
            return layout;
        }

        var difference = CellText.Number(sample[left.Index]) - CellText.Number(sample[right.Index]);
        if (difference is null or 0)
        {
            return layout;
        }

        var wire = difference < 0 ? left : right;
        return layout with { Columns = layout.Columns.ConvertAll(Settled) };

        Column Settled(Column column)
        {
            if (!alike.Contains(column))
            {
                return column;
            }

            return column with
            {
                Key = column == wire ? Keys.WireDiameter.Name : Keys.MeanDiameter.Name,
            };
        }
    }

    /// <summary>A part number beside another name of its row is for the title block.</summary>
    public static Layout TellPartNumberFromName(Layout layout)
    {
        var names = layout.Columns.FindAll(column => column.Key == Keys.Name.Name);
        var partNumber = names.Find(column => Spelling.Fold(layout.Header[column.Index]) is "partnumber" or "partno");
        if (partNumber is null || names.Count < 2 || layout.Has(TitleKeys.PartNumber))
        {
            return layout;
        }

        // It still names a row whose other names are blank.
        return layout with
        {
            Columns = [partNumber with { Key = TitleKeys.PartNumber.Name }, .. layout.Columns],
        };
    }

    /// <summary>"Wire thickness" is the diameter of round wire, but beside a width it is the other side.</summary>
    public static Layout TellHeightFromDiameter(Layout layout)
    {
        var hasHeight = layout.Has(SectionKeys.Height) || layout.Columns.Exists(column => column.SizeOrder is [_, _]);
        return layout.Has(SectionKeys.Width) && !hasHeight
            ? layout with
            {
                Columns = layout.Columns.ConvertAll(Settled),
            }
            : layout;

        Column Settled(Column column)
        {
            var isThickness = layout.Header[column.Index].Contains("thick", StringComparison.OrdinalIgnoreCase);
            return isThickness && column.Key == Keys.WireDiameter.Name
                ? column with
                {
                    Key = SectionKeys.Height.Name,
                }
                : column;
        }
    }

    /// <summary>
    /// Finds a column "ID" that identifies the springs. ID is an inner diameter, unless it holds words, or is a first
    /// column of whole numbers in a table that has another diameter.
    /// </summary>
    public static Column? FindIdentifier(Layout layout, Survey survey)
    {
        var id = layout.Columns.Find(column => Spelling.Fold(layout.Header[column.Index]) == "id" && column.Unit == "");
        if (id is null)
        {
            return null;
        }

        var hasOtherDiameter = layout.Has(Keys.OuterDiameter) || layout.Has(Keys.MeanDiameter);
        var isSerialNumber = id.Index == 0 && survey.HoldsOnlyWholeNumbers(id.Index) && hasOtherDiameter;
        return isSerialNumber || survey.HoldsOnlyWords(id.Index) ? id : null;
    }

    private static bool IsLetterD(string header) =>
        header is ['d' or 'D'] or ['d' or 'D', ' ' or '(' or '[' or '/', ..];
}
