namespace SpringCad.Drafting.Marks;

/// <summary>The user's text, wrapped to a width, and hanging from its top left corner.</summary>
internal sealed record Paragraph(string Text, Point TopLeft, double Width, double Size) : CompoundMark(Pen.Text)
{
    /// <summary>
    /// The distance between baselines, in ems. CAD programs use five thirds of the height of a capital.
    /// </summary>
    public const double LinePitch = 1.2;

    /// <summary>Lines fill only this share of the width, to leave room for a reader with a wider font.</summary>
    private const double Fill = 0.86;

    private const double SmallestLegibleSize = 1.8;

    public double Height => Lines.Count * LinePitch * Size;

    public override IEnumerable<Mark> Parts => Lines.Select(LabelOfLine);

    private List<string> Lines =>
        [.. Text.ReplaceLineEndings("\n").Split('\n').SelectMany(line => Lettering.Wrap(line, Fill * Width / Size))];

    /// <summary>Sets a text at the largest size, up to the one given, at which it fits a box.</summary>
    public static Paragraph Fitted(string text, Box box, double size)
    {
        // CAD programs never break a word, so the longest must fit a line unless that would make it illegible.
        var sizeForLongestWord = text.Split().Min(word => SizeForOneLine(word, box.Width));
        if (sizeForLongestWord >= SmallestLegibleSize)
        {
            size = Math.Min(size, sizeForLongestWord);
        }

        var paragraph = new Paragraph(text, new Point(box.Left, box.Top), box.Width, size);
        return paragraph.Height <= box.Height ? paragraph : Fitted(text, box, 0.92 * size);
    }

    public static double SizeForOneLine(string text, double width) => 0.999 * Fill * width / Lettering.Width(text);

    /// <summary>
    /// Gives the text for a reader that does not wrap it. If a smaller size is enough, the text stays just as it was
    /// written. Otherwise it gains a line break wherever it wraps.
    /// </summary>
    public Label WithoutWrapping()
    {
        const double LeastShare = 0.7;
        var size = Math.Min(Size, Text.Split('\n').Min(line => SizeForOneLine(line, Width)));
        return size >= LeastShare * Size
            ? new Label(Pen, Text, TopLeft, size)
            : new Label(Pen, string.Join('\n', Lines), TopLeft, Size);
    }

    public override Mark Placed(double scale, Point offset) =>
        new Paragraph(Text, scale * TopLeft + offset, scale * Width, scale * Size);

    private Label LabelOfLine(string line, int index)
    {
        var drop = Size * (Lettering.CapHeight + index * LinePitch);
        return new Label(Pen, line, TopLeft - new Point(0, drop), Size);
    }
}
