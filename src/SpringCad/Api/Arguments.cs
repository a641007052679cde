using System.Runtime.CompilerServices;

namespace SpringCad;

/// <summary>Checks the lists that a program passes in.</summary>
internal static class Arguments
{
    /// <summary>Copies a list, and refuses one that is null or has a null in it.</summary>
    public static T[] WithoutNulls<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "")
        where T : class
    {
        ArgumentNullException.ThrowIfNull(items, name);
        T[] all = [.. items];
        return Array.Exists(all, item => item is null) ? throw new ArgumentException("It holds a null.", name) : all;
    }
}
