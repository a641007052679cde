using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>A row of a supplier's table.</summary>
/// <param name="Table">The path of its table.</param>
/// <param name="Number">Its number, as a spreadsheet shows it.</param>
/// <param name="Name">Its part number, or else the table's name and its place among the springs.</param>
/// <param name="Read">Gives its keys, or throws to say why it cannot. It may be called on any thread.</param>
internal sealed record StockRow(string Table, int Number, string Name, Func<KeyValues> Read);

/// <summary>A row that describes no spring, and so could not be searched.</summary>
internal sealed record UnreadRow(StockRow Row, Exception Fault);
