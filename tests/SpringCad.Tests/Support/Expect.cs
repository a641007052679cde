using System.Text.RegularExpressions;
using SpringCad.Checks;

namespace SpringCad.Tests.Support;

/// <summary>Assertions that name what they compare. A value that is not a number fails every comparison.</summary>
internal static class Expect
{
    /// <summary>The two must agree within a share of the expected value.</summary>
    public static void Near(double expected, double actual, double share, string what = "value") =>
        Within(expected, actual, share * Math.Abs(expected), what);

    // These three run millions of times, so they build their messages only when they fail.
    public static void Within(double expected, double actual, double distance, string what = "value")
    {
        if (!(Math.Abs(actual - expected) <= distance))
        {
            Assert.Fail($"{what}: expected {expected} ± {distance}, got {actual}");
        }
    }

    public static void AtLeast(double least, double actual, string what)
    {
        if (!(actual >= least))
        {
            Assert.Fail($"{what}: expected at least {least}, got {actual}");
        }
    }

    public static void AtMost(double most, double actual, string what)
    {
        if (!(actual <= most))
        {
            Assert.Fail($"{what}: expected at most {most}, got {actual}");
        }
    }

    /// <summary>Two angles in degrees must agree, but for whole turns.</summary>
    public static void SameAngle(double expected, double actual, double distance, string what) =>
        Within(0, Math.IEEERemainder(actual - expected, 360), distance, $"error in the {what}");

    /// <summary>Like Assert.All, but it fails on an empty collection, where Assert.All checks nothing.</summary>
    public static void Each<T>(IEnumerable<T> items, Action<T> check)
    {
        List<T> all = [.. items];
        Assert.NotEmpty(all);
        Assert.All(all, check);
    }

    /// <summary>The report must have each figure, given to five digits, as in "rate=4.8401 mass=12.467".</summary>
    public static void Figures(string figures, Verification report) =>
        Each(Make.Figures(figures), figure => Near(figure.Value, report.Values[figure.Key], 1e-4, figure.Key));

    /// <summary>A check that does not pass must pass once its advice is followed.</summary>
    /// <param name="keys">The spring.</param>
    /// <param name="id">The check.</param>
    /// <param name="advice">A pattern whose first group finds the advised value in the check's message.</param>
    /// <param name="key">The key that takes the advised value.</param>
    public static void AdviceWorks(string keys, string id, string advice, string key)
    {
        var before = Make.Report(keys).Check(id);
        Assert.NotEqual(Status.Pass, before.Status);
        Assert.Matches(advice, before.Message);

        var advised = Regex.Match(before.Message, advice).Groups[1].Value;
        var after = Make.Report($"{keys} {key}={advised}").Check(id);
        Assert.Equal(Status.Pass, after.Status);
    }

    /// <summary>The message must contain each of the phrases, which have | between them.</summary>
    public static void Says(string phrases, string message)
    {
        foreach (var phrase in phrases.Split('|'))
        {
            Assert.False(phrase == "", "An empty phrase is in every message.");
            Assert.True(message.Contains(phrase, StringComparison.Ordinal), $"\"{phrase}\" is not in: {message}");
        }
    }
}
