using SpringCad.Core.Text;

namespace SpringCad.Vocabulary;

/// <summary>
/// What English, German and French catalogues call the choices. A word that could mean two of them, such as "ground" or
/// "clockwise", is left out, so that it is refused.
/// </summary>
internal static class ChoiceWords
{
    /// <summary>These add nothing to "closed and ground ends", "left wound" or "ressort de traction".</summary>
    private static readonly string[] IdleWords = (
        "and end ends spring springs wound wind "
        + "und enden federenden feder federn gewickelt "
        + "et a à de ressort ressorts spires extremites extrémités"
    ).Split(' ');

    public static (string, SpringType)[] OfType() =>
        [
            .. Meaning(SpringType.Compression, "comp, Druck, Druckfeder, Druckfedern"),
            .. Meaning(SpringType.Extension, "ext, tension, traction, Zug, Zugfeder, Zugfedern"),
            .. Meaning(SpringType.Torsion, "torsional, Schenkelfeder, Schenkelfedern, Drehfeder, Drehfedern"),
            .. Meaning(SpringType.Torsion, "Torsionsfeder, Torsionsfedern"),
        ];

    public static (string, Hand)[] OfHand() =>
        [
            .. Meaning(Hand.Right, "R, RH, RHW, RW, right hand, right handed, droite, droit"),
            .. Meaning(Hand.Right, "rechts, rechtsgewickelt, rechtsgängig, rechtsgaengig"),
            .. Meaning(Hand.Left, "L, LH, LHW, LW, left hand, left handed, gauche"),
            .. Meaning(Hand.Left, "links, linksgewickelt, linksgängig, linksgaengig"),
        ];

    public static (string, CompressionEnds)[] OfCompressionEnds() =>
        [
            .. Meaning(CompressionEnds.Plain, "open, O, open not ground, open unground, plain not ground"),
            .. Meaning(CompressionEnds.Plain, "offen, nicht angelegt, ouvertes, non rapprochées"),
            .. Meaning(CompressionEnds.PlainGround, "open ground, OG, offen geschliffen, nicht angelegt geschliffen"),
            .. Meaning(CompressionEnds.PlainGround, "ouvertes meulées, non rapprochées meulées"),
            .. Meaning(CompressionEnds.Squared, "closed, C, CNG, closed not ground, closed unground, closed squared"),
            .. Meaning(CompressionEnds.Squared, "squared not ground, squared unground"),
            .. Meaning(CompressionEnds.Squared, "angelegt, angelegt ungeschliffen, angelegt nicht geschliffen"),
            .. Meaning(CompressionEnds.Squared, "rapprochées, rapprochées non meulées"),
            .. Meaning(CompressionEnds.SquaredGround, "closed ground, CG, SG, closed flat, closed ground flat"),
            .. Meaning(CompressionEnds.SquaredGround, "closed squared ground, rapprochées meulées"),
            .. Meaning(CompressionEnds.SquaredGround, "angelegt geschliffen, angelegt plangeschliffen"),
            .. Meaning(CompressionEnds.Pigtail, "pigtailed, eingezogen, queue de cochon"),
        ];

    /// <summary>An English hook and a side hook take the shape of their loops, whose bends they share.</summary>
    public static (string, ExtensionEnds)[] OfExtensionEnds() =>
        [
            .. Meaning(ExtensionEnds.Loop, "machine, machine loop, German, German loop, full loop, closed"),
            .. Meaning(ExtensionEnds.Loop, "closed loop, deutsche Öse, ganze deutsche Öse, 1/1 deutsche Öse"),
            .. Meaning(ExtensionEnds.Loop, "boucle allemande, anneau allemand"),
            .. Meaning(ExtensionEnds.Hook, "open, open hook, open loop, machine hook, German hook, full hook"),
            .. Meaning(ExtensionEnds.Hook, "Haken, Hakenöse, crochet"),
            .. Meaning(ExtensionEnds.CrossoverLoop, "crossover, crossover hook, English, English loop, English hook"),
            .. Meaning(ExtensionEnds.CrossoverLoop, "crossover center loop, crossover center hook, englische Öse"),
            .. Meaning(ExtensionEnds.CrossoverLoop, "boucle anglaise, anneau anglais, crochet anglais"),
            .. Meaning(ExtensionEnds.SideLoop, "side, side hook, seitliche Öse, Öse seitlich, boucle latérale"),
            .. Meaning(ExtensionEnds.SideLoop, "deutsche Öse seitlich, ganze deutsche Öse seitlich hochgestellt"),
            .. Meaning(ExtensionEnds.None, "no hook, no loop, ohne Öse, sans boucle"),
        ];

    public static (string, Legs)[] OfLegs() =>
        [.. Meaning(Legs.Tangential, "straight, tangent, gerade, droites, tangentielles")];

    /// <summary>Reduces a phrase to its telling letters, without accents, idle words or plurals.</summary>
    public static string Gist(string phrase) =>
        string.Concat(Spelling.WordsOf(phrase, IdleWords).Select(Unaccented).Select(Singular));

    private static string Unaccented(string word) =>
        word.Replace("ö", "oe", StringComparison.Ordinal).Replace('é', 'e');

    private static string Singular(string word) =>
        word switch
        {
            "loops" or "hooks" or "boucles" or "crochets" or "allemandes" or "anglaises" => word[..^1],
            "oesen" or "hakenoesen" or "anneaux" or "allemands" => word[..^1],
            _ => word,
        };

    private static (string, T)[] Meaning<T>(T choice, string words) =>
        Array.ConvertAll(words.Split(", "), word => (word, choice));
}
