using System.Text;
using SpringCad.Core.Text;
using SpringCad.Files.SpringFiles;
using SpringCad.Search;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The result of reading a file and its flags.</summary>
/// <param name="File">The spring file, if there is one.</param>
/// <param name="Flags">The keys that override the file.</param>
/// <param name="Draft">The spring to put in the form.</param>
/// <param name="Units">The units to show it in.</param>
/// <param name="Requirements">The requirements that it was designed from, if it was designed.</param>
internal sealed record Reading(
    KeyFile? File,
    IReadOnlyList<Entry> Flags,
    Draft Draft,
    UnitSystem Units,
    Draft? Requirements
)
{
    /// <exception cref="SpringInputException">There is no spring to show.</exception>
    /// <exception cref="NoDesignException">The keys are requirements that no spring meets.</exception>
    public static Reading OfFile(string path, IReadOnlyList<Entry> flags, Encoding? encoding)
    {
        var file = KeyFile.Read(path, encoding);
        return Of(file.Entries, flags, file);
    }

    public static Reading Of(IReadOnlyList<Entry> entries, IReadOnlyList<Entry> flags, KeyFile? file = null)
    {
        var values = SpringReader.Merge(entries, flags, file?.Path, []);
        var spring = Verified.Of(Designer.ResolveAny(values)).Source;
        var units = values.Show.System;
        var wasDesigned = spring.Input != values;
        var typed = AsTyped(entries, flags, values.KeySet, units);
        return wasDesigned
            ? new Reading(file, flags, Draft.Of(spring.Input), units, Requirements: typed)
            : new Reading(file, flags, typed, units, Requirements: null);
    }

    /// <summary>Lays the flags over the file. Each key keeps its spelling, and the file keeps its units.</summary>
    private static Draft AsTyped(
        IReadOnlyList<Entry> entries,
        IReadOnlyList<Entry> flags,
        KeySet keySet,
        UnitSystem units
    )
    {
        var typeFlag = flags.Where(flag => flag.Names(Keys.Type));
        var fromFile = Draft.Of([.. typeFlag, .. entries], keySet).WithSizeWrittenOut();
        var fromFlags = Draft
            .Of(flags, keySet)
            .With(Keys.Type, keySet.Type.Word(), units)
            .With(Keys.Units, units.Word(), units)
            .WithSizeWrittenOut();
        Key[] flagged = [.. fromFlags.Given.Select(pair => pair.Key).Except([Keys.Type, Keys.Units])];
        Predicate<Key> isGiven = key => fromFile.Has(key) || fromFlags.Has(key);
        Key[] replaced = [.. flagged.SelectMany(key => keySet.Alternatives(key, isGiven))];
        Key[] inSprings = [.. replaced.Where(SetKeys.IsInherited)];
        var springs = fromFile.Springs.Select(spring => spring.WithSizeWrittenOut().Without(inSprings));
        return fromFile.Without(replaced).Taking(flagged, fromFlags).WithSprings(springs);
    }
}
