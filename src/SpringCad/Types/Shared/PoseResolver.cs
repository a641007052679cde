using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>Refuses a pose that the spring does not have, and says where the model departs from the report.</summary>
internal static class PoseResolver
{
    public static void Settle(KeyValues values, Response response)
    {
        var (spring, show) = (response.Spring, response.Show);
        var pose = spring.Winding.Pose;
        if (pose == Pose.Free)
        {
            return;
        }

        if (pose == Pose.Solid && !spring.StandsOnSeat)
        {
            throw values.Refuse(Keys.Pose, "only a compression spring goes solid; use free, min or max");
        }

        RequirePoint(values, spring.Loads, spring.LoadQuantity);

        values.Locating(() => response.PosedPath);

        var travel = response.PoseTravel;
        var size =
            spring.TravelQuantity == Quantity.Angle
                ? $"wound up by {show.Show(travel, Quantity.Angle)}"
                : $"{show.Length(response.ModelLengthAt(travel))} long";
        var stop = travel > response.SolidTravel ? ", where it goes solid" : "";
        values.Notes.Add(
            $"The model is posed at {pose.Word()}: {size}{stop}. The drawing and the figures are of the free spring."
        );
    }

    public static void RequirePoint(KeyValues values, WorkingLoads loads, Quantity load)
    {
        var pose = values.OrDefault(Keys.Pose);
        if ((pose == Pose.Min && loads.Min is null) || (pose == Pose.Max && loads.Max is null))
        {
            throw values.Refuse(Keys.Pose, $"the spring has no such working point; give {pose.Word()}_{load.Name}");
        }
    }
}
