using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Reads the columns whose header is a question, such as "Ends ground", "Closed" or "Stainless?".</summary>
internal sealed partial class YesNoColumns
{
    private readonly List<Question> questions = [];

    /// <param name="layout">The table's layout.</param>
    /// <param name="survey">What its cells hold.</param>
    /// <param name="unused">The columns that give no key, and that the user has not left out.</param>
    /// <param name="kinds">The kinds to look for, which are those that no flag gives.</param>
    public YesNoColumns(Layout layout, Survey survey, IEnumerable<int> unused, List<WordColumnKind> kinds)
    {
        foreach (var index in unused)
        {
            var sample = survey.WordsIn(index);
            var header = layout.Header[index];
            var subject = string.Join(' ', HeaderWords.Split(IdleWord().Replace(JoinedWords.Separated(header), " ")));
            var kind = kinds.Find(kind => IsAbout(subject, kind));
            if (kind is not null && sample.IsMostly(sample.Cells.Where(cell => Answer(cell, subject) is not null)))
            {
                // A column that only ever says yes, as with an X, says no by an empty cell.
                var isEmptyNo = sample.Cells.All(cell => Answer(cell, subject) != false);
                questions.Add(new Question(index, Spelling.Clip(header), subject, kind.Key, isEmptyNo));
            }
        }
    }

    public IEnumerable<int> Indices => questions.Select(question => question.Index);

    public IEnumerable<string> Notes => questions.Select(NoteOn);

    public bool Asks(Key key) => questions.Exists(question => question.Key == key);

    /// <summary>Adds the type, material or hand to which a row says yes.</summary>
    public void AddChoices(GridRow row, List<Entry> entries)
    {
        foreach (var question in questions.Where(question => question.Key != CompressionKeys.Ends))
        {
            if (AnswerIn(row, question) != true)
            {
                continue;
            }

            var given = entries.Find(entry => entry.Name == question.Key.Name);
            if (given is null)
            {
                entries.Add(new Entry(question.Key.Name, question.Subject));
            }
            else if (question.Key != Keys.Material && !Equals(Meaning(given.Text), Meaning(question.Subject)))
            {
                throw Contradiction(row, question);
            }

            object? Meaning(string text) => question.Key.Meaning(text);
        }
    }

    /// <summary>
    /// Works out a compression spring's ends. "Closed" or "open" in a column of ends leaves the grinding to be said
    /// here. Ends are closed unless a cell says not, and "closed" alone means not ground, as it does in that column.
    /// </summary>
    public void AddEnds(GridRow row, List<Entry> entries, SpringType type, List<string> notes)
    {
        var answered = questions.FindAll(asked =>
            asked.Key == CompressionKeys.Ends && AnswerIn(row, asked) is not null
        );
        if (answered is [])
        {
            return;
        }

        if (type != SpringType.Compression)
        {
            var filled = answered.Where(question => !CellText.IsBlank(row[question.Index]));
            notes.AddRange(filled.Select(asked => $"Column \"{asked.Header}\" is read only for compression springs."));
            return;
        }

        var given = entries.Find(entry => entry.Name == CompressionKeys.Ends.Name);
        var (isClosed, isGround) = StatedBy(given);
        foreach (var question in answered)
        {
            var (saysClosed, saysGround) = Implied(question, AnswerIn(row, question)!.Value);
            if ((isClosed ^ saysClosed) == true || (isGround ^ saysGround) == true)
            {
                throw Contradiction(row, question);
            }

            isClosed ??= saysClosed;
            isGround ??= saysGround;
        }

        if (isClosed is null && isGround is null)
        {
            throw Fault(row, answered[0], "that does not say what the ends are");
        }

        var ends = (isClosed ?? true, isGround ?? false) switch
        {
            (true, true) => CompressionEnds.SquaredGround,
            (true, false) => CompressionEnds.Squared,
            (false, true) => CompressionEnds.PlainGround,
            (false, false) => CompressionEnds.Plain,
        };
        entries.RemoveAll(entry => entry == given);
        entries.Add(new Entry(CompressionKeys.Ends.Name, ends.Word()));
    }

    private static string NoteOn(Question question) =>
        $"Column \"{question.Header}\" is read as yes or no, for {question.Key.Name}."
        + (question.IsEmptyNo ? " An empty cell is a no." : "");

    private static bool IsAbout(string subject, WordColumnKind kind)
    {
        if (kind.Key == CompressionKeys.Ends)
        {
            return EndsQuestion().IsMatch(subject);
        }

        return subject != "" && WordColumnKind.IsTelling(subject) && kind.Reads(subject);
    }

    private static (bool? IsClosed, bool? IsGround) StatedBy(Entry? ends)
    {
        if (ends is null)
        {
            return (null, null);
        }

        var end = new CompressionEnd(KeyBinder.Peek([ends], CompressionKeys.Ends)!.Value);
        return (end.IsClosed, end.IsGround || Unground().IsMatch(ends.Text) ? end.IsGround : null);
    }

    /// <summary>A no to "closed and ground" does not say which of the two the ends are not.</summary>
    private static (bool? IsClosed, bool? IsGround) Implied(Question question, bool answer)
    {
        var subject = question.Subject;
        bool? closed = Closed().IsMatch(subject) || Open().IsMatch(subject) ? !Open().IsMatch(subject) : null;
        bool? ground = Ground().IsMatch(subject) ? !Unground().IsMatch(subject) : null;
        if (answer)
        {
            return (closed, ground);
        }

        return closed is null || ground is null ? (!closed, !ground) : (null, null);
    }

    private static bool? AnswerIn(GridRow row, Question question)
    {
        var cell = row[question.Index];
        if (CellText.IsBlank(cell))
        {
            return question.IsEmptyNo ? false : null;
        }

        return Answer(cell, question.Subject) ?? throw Fault(row, question, "that is neither yes nor no");
    }

    /// <summary>A cell may also answer with the word itself, as "not ground" does under "Grinding".</summary>
    private static bool? Answer(string cell, string subject) =>
        cell.ToLowerInvariant().TrimEnd('.') switch
        {
            "yes" or "y" or "true" or "1" or "x" or "ja" or "j" or "wahr" or "oui" or "vrai" or "✓" or "✔" => true,
            "no" or "n" or "false" or "0" or "nein" or "falsch" or "non" or "faux" or "none" => false,
            "ground" or "both" or "geschliffen" when Ground().IsMatch(subject) => !Unground().IsMatch(subject),
            "unground" or "not ground" or "ungeschliffen" when Ground().IsMatch(subject) => Unground().IsMatch(subject),
            _ => null,
        };

    private static SpringInputException Contradiction(GridRow row, Question question) =>
        Fault(row, question, $"another cell gives its {question.Key.Name} otherwise");

    private static SpringInputException Fault(GridRow row, Question question, string reason) =>
        new(
            $"column \"{question.Header}\" says \"{Spelling.Clip(row[question.Index])}\", but {reason}; give "
                + $"{question.Key.Name} in one column, or give every row the same {question.Key.Flag}",
            question.Key.Name
        );

    [GeneratedRegex(
        @"(?<!\p{L})(y(es)?/no?|ja?/n(ein)?|is|are|has|both|ends?|enden|coils?|flat|and|und|et|extrémités)(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex IdleWord();

    [GeneratedRegex(
        @"^((closed|squared?|angelegt|rapprochées?|open|offen|(not |un)?ground|grind(ing)?|(un|plan)?geschliffen"
            + @"|meulées?|meulage) ?)+$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EndsQuestion();

    [GeneratedRegex("closed|square|angelegt|rapproch", RegexOptions.IgnoreCase)]
    private static partial Regex Closed();

    [GeneratedRegex("open|offen", RegexOptions.IgnoreCase)]
    private static partial Regex Open();

    [GeneratedRegex("ground|grind|geschliffen|meul", RegexOptions.IgnoreCase)]
    private static partial Regex Ground();

    [GeneratedRegex(@"(not\W|un)ground|(nicht |un)geschliffen|non meul|\bCNG\b", RegexOptions.IgnoreCase)]
    private static partial Regex Unground();

    /// <param name="Index">The column's place.</param>
    /// <param name="Header">Its header, for messages.</param>
    /// <param name="Subject">The words of the header that matter, such as "ground".</param>
    /// <param name="Key">The key that the answer bears on.</param>
    /// <param name="IsEmptyNo">Whether an empty cell means no.</param>
    private sealed record Question(int Index, string Header, string Subject, Key Key, bool IsEmptyNo);
}
