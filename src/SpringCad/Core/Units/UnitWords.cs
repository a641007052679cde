using System.Text.RegularExpressions;

namespace SpringCad.Core.Units;

/// <summary>Turns a unit that is written out into symbols, so that "pounds per inch" becomes "lb / in".</summary>
internal static partial class UnitWords
{
    private static readonly Dictionary<string, string> Symbols = Index(
        ("/", "per pro je par"),
        ("f", "force"),
        ("mm", "millimetre millimetres millimeter millimeters millimètre millimètres 毫米 ミリ мм"),
        ("cm", "centimetre centimetres centimeter centimeters centimètre centimètres zentimeter 厘米"),
        ("m", "metre metres meter meters mètre mètres"),
        ("µm", "micron microns"),
        ("in", "ins inch inches zoll pouce pouces pulgadas pollici 英寸 インチ"),
        ("ft", "foot feet"),
        ("N", "newton newtons 牛 牛顿 ニュートン Н"),
        ("kN", "kilonewton kilonewtons 千牛"),
        ("lb", "lbs pound pounds 磅 ポンド"),
        ("lbf", "lbsf lbfs"),
        ("oz", "ozs ounce ounces"),
        ("kg", "kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes"),
        ("kg", "公斤 公斤力 千克 千克力 キロ кг кгс"),
        ("g", "gm gms gram grams gramm gramme grammes 克 グラム"),
        ("deg", "degs degree degrees grad degré degrés"),
        ("rad", "radian radians"),
        ("turn", "turns revolution revolutions umdrehung umdr tour tours"),
        ("C", "celsius"),
        ("F", "fahrenheit")
    );

    public static string Abbreviate(string unit)
    {
        var divided = NegativePower().Replace(unit, power => $"/{power.Groups["unit"]}{power.Groups["square"]}");
        var spelt = TenthOfInch().Replace(divided, " tenth in");
        return Word().Replace(spelt, word => Symbols.GetValueOrDefault(word.Value, word.Value));
    }

    /// <summary>Matches "1/10 in" and ".1 in", the deflection at which American die springs are rated.</summary>
    [GeneratedRegex(
        """(?<![0-9.,])(0?[.,]10*|1/10(th)?|tenth)[ _-]*(of an )?(inch\b|in\b\.?|"|'')""",
        RegexOptions.IgnoreCase
    )]
    public static partial Regex TenthOfInch();

    private static Dictionary<string, string> Index(params (string Symbol, string Words)[] rows)
    {
        Dictionary<string, string> symbols = new(StringComparer.OrdinalIgnoreCase) { ["\""] = "in", ["#"] = "lb" };
        foreach (var (symbol, words) in rows)
        {
            foreach (var word in words.Split(' '))
            {
                symbols.Add(word, symbol);
            }
        }

        return symbols;
    }

    /// <summary>Matches the end of "N·mm⁻¹" or of "N mm^-2".</summary>
    [GeneratedRegex(@"[ .*·⋅]?(?<unit>min|mm|cm|in|deg|rad|m|s|°)(⁻|\^?-)([¹1]|(?<square>[²2]))(?![0-9])")]
    private static partial Regex NegativePower();

    [GeneratedRegex("""\p{L}+|["#]""")]
    private static partial Regex Word();
}
