using SpringCad.Core.Text;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Sets;

/// <summary>Chooses the hands that were not given, so that neighbours in a nest are wound in opposite hands.</summary>
internal static class NestHands
{
    /// <summary>Gives each spring's hand in the file's order, and notes those that were chosen.</summary>
    public static Hand[] Choose(ResolvedSet set)
    {
        Hand[] hands = [.. set.Members.Select(member => member.Winding.Hand)];
        if (!set.IsNested)
        {
            return hands;
        }

        var nest = SetMember.OutermostFirst(set.Members);
        int[] stated = [.. Enumerable.Range(0, nest.Length).Where(place => HasHand(nest[place]))];
        foreach (var (place, member) in nest.Index())
        {
            // The hands alternate from the nearest spring that has one, or else from a right-hand outer spring.
            var leader = stated.DefaultIfEmpty(0).MinBy(other => Math.Abs(other - place));
            var leading = nest[leader].Winding.Hand;
            hands[member.Index] = (place - leader) % 2 == 0 ? leading : Opposite(leading);
        }

        string[] chosen =
        [
            .. set
                .Members.Where(member => !HasHand(member))
                .Select(member => $"{member.Label} is {hands[member.Index].Word()} hand"),
        ];
        if (chosen.Length > 0)
        {
            set.Input.Notes.Add(
                $"Where no hand is given, it is chosen so that neighbours differ: {string.Join(", ", chosen)}."
            );
        }

        return hands;
    }

    public static Hand Opposite(Hand hand) => hand == Hand.Right ? Hand.Left : Hand.Right;

    private static bool HasHand(SetMember member) => member.Resolved.Input.Find(Keys.Hand) is not null;
}
