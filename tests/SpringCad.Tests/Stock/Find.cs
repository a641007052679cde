using System.Text.Json.Nodes;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

/// <summary>Runs the find command, and reads its JSON.</summary>
internal static class Find
{
    public static readonly string Sample = Repository.PathOf("samples/stock.csv");

    public static Run In(string table, string keys, params string[] more) =>
        Run.Of(["find", .. Make.Flags(keys), "--in", table, .. more]);

    public static JsonNode Json(string table, string keys, params string[] more) =>
        In(table, keys, [.. more, "--json"]).Json;

    public static string[] Names(this JsonNode answer, string list = "candidates") =>
        [.. answer[list]!.AsArray().Select(spring => (string)spring!["name"]!)];

    public static JsonNode Named(this JsonNode answer, string name, string list = "candidates") =>
        Assert.Single(answer[list]!.AsArray(), spring => (string)spring!["name"]! == name)!;

    public static double Value(this JsonNode report, string name) => (double)report["values"]![name]!;

    public static string[] MissIds(this JsonNode spring) =>
        [.. spring["misses"]!.AsArray().Select(miss => (string)miss!["id"]!)];

    public static string Joined(this JsonNode node, string list) =>
        string.Join(' ', node[list]!.AsArray().Select(text => (string)text!));
}
