using SpringCad.Mechanics;
using SpringCad.Mechanics.Sets;
using SpringCad.Springs;
using SpringCad.Types.Compression;

namespace SpringCad.Types.Sets;

/// <summary>One spring of a set, under its share of the set's loads.</summary>
/// <param name="Index">Its place in the file, from 0.</param>
/// <param name="Resolved">The spring, and the keys that it would have by itself.</param>
internal sealed record SetMember(int Index, ResolvedSpring Resolved)
{
    public CompressionResponse Compression => (CompressionResponse)Resolved.Response;

    public Response Response => Resolved.Response;

    public Winding Winding => Response.Winding;

    public string Label => SpringPlace.Label(Index + 1);

    public double FreeLength => Compression.Spring.FreeLength!.Value;

    public double SolidTravel => Response.SolidTravel!.Value;

    public SetPart Part => new(Response.Curve, FreeLength, SolidTravel);

    /// <summary>Puts the springs of a nest in order. Their files may list them in any.</summary>
    public static SetMember[] OutermostFirst(IEnumerable<SetMember> members) =>
        [.. members.OrderByDescending(member => member.Response.Spring.AverageDiameter)];
}
