#pragma once

// The events of a search that no radio reports. Directions are true.

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace safet {

constexpr double metresPerNauticalMile = 1852;

struct Place
{
    double latitudeDeg = 0;
    double longitudeDeg = 0;

    bool operator==(const Place &) const = default;
};

/// How loud a homer is, some twenty times a second. Not stored or printed.
struct HomerLevel
{
    double offsetS = 0;
    std::optional<double> channelHz;
    double levelDb = 0; ///< From full scale, less the radio's gain.
    double cn0DbHz = 0;
    bool sweepHeard = false; ///< Otherwise this is whatever is on its frequency.
    bool clipped = false;    ///< It is louder than that.
    /// 0 for all that is on the frequency. Among several homers each has its own too, by this.
    int number = 0;

    bool operator==(const HomerLevel &) const = default;
};

enum class BearingSource { Typed, Antenna, Kraken };

struct BearingEvent
{
    /// Of people's hand bearings in a forest, two in three lay within this.
    static constexpr double usualErrorDeg = 20;

    double offsetS = 0;
    double reportedS = 0;
    std::optional<Place> place; ///< That it was taken from.
    double bearingDeg = 0;
    double errorDeg = 0; ///< One standard deviation.
    BearingSource source = BearingSource::Typed;
    std::string team{};         ///< Empty for the own one.
    std::string id{};           ///< By which it is removed.
    std::string casualtyId{};   ///< Whose it was said to be. Empty if nobody said.
    bool errorStated = true;    ///< Otherwise it is the usual one, which disagreement widens.
    bool givenMagnetic = false; ///< It was typed so.

    bool operator==(const BearingEvent &) const = default;
};

/// An ellipse that holds the beacon in 95 cases of 100.
struct Region
{
    Place centre;
    double semiMajorM = 0;
    double semiMinorM = 0;
    double orientationDeg = 0; ///< Of the major axis, from 0 to 180.

    bool operator==(const Region &) const = default;
};

/// How one bearing stands to what they say together.
struct BearingVerdict
{
    enum class Use { Used, Reversed, Rejected };

    std::string id;
    Use use = Use::Rejected;
    /// Clockwise from the right one, after any reversal. Absent if there is no right one.
    std::optional<double> residualDeg{};

    bool operator==(const BearingVerdict &) const = default;
};

/// What the bearings say together: a region if they cross, or else a direction, or nothing if
/// they disagree.
struct CrossFix
{
    double offsetS = 0; ///< Of the newest.
    double reportedS = 0;
    int bearingsUsed = 0; ///< Without the wild ones.
    std::optional<Region> region{};
    std::optional<BearingEvent> direction{};
    std::string casualtyId{};               ///< Empty for the search's own bearings.
    std::vector<BearingVerdict> verdicts{}; ///< For each that was given, in their order.
    double driftKn = 0;                     ///< How fast the beacon was taken to move.
    bool driftChosen = false;               ///< By the user. Otherwise by the chart: land or sea.
    bool moved = false; ///< Earlier bearings cross elsewhere, and were left out.

    /// Null if that bearing was not among them.
    const BearingVerdict *verdictOn(const std::string &id) const
    {
        const auto found = std::ranges::find(verdicts, id, &BearingVerdict::id);
        return id.empty() || found == verdicts.end() ? nullptr : &*found;
    }
    bool disagrees() const { return !region && !direction && !verdicts.empty(); }

    bool operator==(const CrossFix &) const = default;
};

/// A point of the own track. Stored, but not printed.
struct OwnPoint
{
    double offsetS = 0;
    Place place;
    std::optional<double> levelDb{}; ///< The homer's, at its loudest.

    bool operator==(const OwnPoint &) const = default;
};

/// What the operator did, or the unit decided from what no event tells. Stored, but not printed.
struct Action
{
    enum class Kind {
        Choose, ///< With no id, the choice is automatic again.
        AcknowledgeDistress,
        AcknowledgeCancellation,
        SetAlert, ///< With no id, it is the search's.
        RemoveAlert,
        RemoveBearing, ///< The id is the bearing's.
        AssignBearing, ///< So it is here. The text is its casualty's id, or empty.
        SetDrift,      ///< The text is the knots, or empty for land or sea to decide.
        Name,          ///< The text is the name.
        Recover,
        UndoRecovery,
        HeardElsewhere, ///< A recovered beacon, which is then sought again.
        Finish,
        Close, ///< As Finish, after a day in which nothing happened.
        Reopen,
        LeftOut, ///< Of a long record: this beacon's messages up to here. Never stored.
    };

    double offsetS = 0;
    Kind kind = Kind::Choose;
    std::string id{};             ///< A hex id or an MMSI.
    std::optional<Place> place{}; ///< Of an alert or a recovery.
    std::string text{};
    /// Of an alert's place, where they are stated. The age is that at `offsetS`.
    std::optional<double> errorM{};
    std::optional<double> ageS{};

    bool endsSearch() const { return kind == Kind::Finish || kind == Kind::Close; }

    bool operator==(const Action &) const = default;
};

} // namespace safet
