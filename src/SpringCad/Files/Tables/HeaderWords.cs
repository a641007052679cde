using System.Text.RegularExpressions;
using SpringCad.Core.Text;

namespace SpringCad.Files.Tables;

/// <summary>
/// Turns a header into plain English words, one word at a time. "Sugg. Max. Defl." becomes "suggested max deflection",
/// and "Äußerer Windungsdurchmesser" becomes "outer coils diameter".
/// </summary>
internal static partial class HeaderWords
{
    private const int ShortestPartOfCompound = 3;

    /// <summary>Each line has an English word, and then its short, German and French forms.</summary>
    private static readonly string[] Glossary =
    [
        "active act federnd federnde federnden wirksame wirksamen aktive aktiven actives utiles",
        "angle ang winkel",
        "article artikel",
        "block bloc",
        "body körper corps",
        "catalog cat catalogue katalog",
        "coils coil turns windung windungen wdg spire spires",
        "constant const konstante constante",
        "deflection defl travel weg flèche",
        "diameter dia diam durchmesser durchm diamètre",
        "direction dir richtung sinn sens",
        "ends end enden extrémité extrémités",
        "force load kraft charge",
        "free frei freie libre unloaded unbelastet unbelastete unbelasteten ungespannt ungespannte ungespannten",
        "height ht hgt höhe hauteur",
        "hole hülse hülsen bohrung",
        "hook hooks loop loops öse ösen haken boucle boucles crochet crochets anneau anneaux",
        "initial init ini initl initiale",
        "inner inside internal int innen innere innerer intérieur",
        "leg legs schenkel branche branches",
        "length lg len lgth lng länge longueur",
        "material matl werkstoff matière matériau",
        "max maximum maximal maximale maximaler maxi",
        "mean mittel mittlere mittlerer moyen",
        "min minimum minimal minimale minimaler mini",
        "number no nr num nummer anzahl zahl numéro nombre",
        "order bestell",
        "outer outside external ext außen äußere äußerer extérieur",
        "pitch steigung pas",
        "position pos stellung",
        "rate stiffness steifigkeit raideur",
        "rod shaft mandrel arbor dorn",
        "solid sld",
        "spring feder ressort",
        "style form forme",
        "suggested sugg sug recommended rec",
        "temperature temp temperatur",
        "tension tens ten tensn",
        "thickness thk stärke dicke épaisseur",
        "torque moment drehmoment couple",
        "total tot ttl gesamt gesamte totales",
        "winding wind wickel enroulement",
        "wire draht fil",
        "working operating betrieb arbeit",
    ];

    private static readonly Dictionary<string, string> English = Glossary
        .Select(line => line.Split(' '))
        .SelectMany(forms => forms.Select(form => (Plain(form), forms[0])))
        .Distinct()
        .ToDictionary();

    /// <summary>Splits a text into words, as they are written.</summary>
    public static string[] Split(string text)
    {
        var spelt = text.TrimStart('#').Replace('₀', '0').Replace('₁', '1').Replace('₂', '2');
        spelt = NumberSign().Replace(spelt, " number ");
        spelt = DiameterSign().Replace(spelt, " diameter ");
        spelt = DottedDiameter().Replace(spelt, "$1D");
        return [.. WordBreak().Split(spelt).Where(word => word != "")];
    }

    public static List<string> InEnglish(IEnumerable<string> words) =>
        [.. words.Select(Plain).SelectMany(word => Translated(word) ?? [word])];

    /// <summary>Drops case and accents. The three spellings ä, ae and a all become a.</summary>
    public static string Plain(string word)
    {
        const string Accented = "àâçéèêëîïôöùûü";
        const string Unaccented = "aaceeeeiioouuu";
        var letters = Spelling.Fold(word).Select(c => Accented.Contains(c) ? Unaccented[Accented.IndexOf(c)] : c);
        return SpeltUmlaut().Replace(string.Concat(letters), "$1").Replace("ß", "ss", StringComparison.Ordinal);
    }

    /// <summary>German joins words, sometimes with an s between them. Each part must be in the glossary.</summary>
    private static string[]? Translated(string word)
    {
        if (English.TryGetValue(word, out var whole))
        {
            return [whole];
        }

        for (var cut = ShortestPartOfCompound; cut <= word.Length - ShortestPartOfCompound; cut++)
        {
            if (!English.TryGetValue(word[..cut], out var first))
            {
                continue;
            }

            var rest = Translated(word[cut..]);
            if (rest is null && word[cut] == 's')
            {
                rest = Translated(word[(cut + 1)..]);
            }

            if (rest is not null)
            {
                return [first, .. rest];
            }
        }

        return null;
    }

    [GeneratedRegex(@"#|\b[Nn][°º]")]
    private static partial Regex NumberSign();

    [GeneratedRegex("[Øø⌀∅]")]
    private static partial Regex DiameterSign();

    /// <summary>Matches O.D., I.D. and O/D.</summary>
    [GeneratedRegex(@"\b([OI])[./] ?D\b", RegexOptions.IgnoreCase)]
    private static partial Regex DottedDiameter();

    /// <summary>Matches the marks between words, and the place in "FreeLength" where a word begins.</summary>
    [GeneratedRegex(@"[^\p{L}\p{Nd}]+|(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})")]
    private static partial Regex WordBreak();

    [GeneratedRegex("([aou])e")]
    private static partial Regex SpeltUmlaut();
}
