#pragma once

#include "core/message/ais/reader.h"
#include "core/situation/run_summary.h"
#include "core/situation/situation_wording.h"
#include "tests/support/sample_events.h"

namespace safet::test {

/// A burst of the beacon with this one-letter name, at a latitude or with no position.
inline BurstEvent burstOf(char name, Purpose purpose, double offsetS,
                          std::optional<double> latitudeDeg = 39,
                          Integrity integrity = Integrity::Full)
{
    BurstEvent burst = burstFrom(offsetS, latitudeDeg.value_or(0), -74, integrity);
    burst.message.hexId = {name};
    burst.message.purpose = purpose;
    burst.message.testCoded = purpose == Purpose::Test;
    if (!latitudeDeg)
        burst.message.position.reset();
    return burst;
}

inline AisEvent aisOf(double offsetS, const ais::Payload &payload)
{
    return {sampleBurst(offsetS, ais::readPacket({payload}))};
}

/// One of ±3° from there, towards a place.
inline BearingEvent bearingTo(const Place &to, const Place &from, double offsetS,
                              const std::string &casualtyId = {})
{
    return {.offsetS = offsetS,
            .reportedS = offsetS,
            .place = from,
            .bearingDeg = coordinateOf(from).azimuthTo(coordinateOf(to)),
            .errorDeg = 3,
            .id = std::to_string(offsetS),
            .casualtyId = casualtyId};
}

/// Each lies 300 Hz above the one with the number before.
inline HomerCount sampleCount(double offsetS, const std::vector<int> &numbers)
{
    HomerCount count{offsetS, 121.65e6, {}};
    for (const int number : numbers) {
        HomerReading reading = sampleHomer(offsetS, HomerState::Present).reading;
        reading.frequencyHz = 121.65e6 + 300 * number;
        reading.sweep = Sweep{300, 1600, 3, SweepDirection::Down, 0.35};
        count.homers.push_back({number, reading});
    }
    return count;
}

/// The situation of a boat at 38.95 N 74.1 W.
class Story : public Situation
{
public:
    static constexpr Place start{38.95, -74.1};

    explicit Story(SearchKind kind = SearchKind::Real)
    {
        begin(sampleRun(kind));
        moveTo(start);
        connect(this, &Situation::noticeRaised, this, [this] { ++raised; });
    }

    void moveTo(const Place &place) { setOwnFix(ownFixOf({place}, true)); }
    void chooseTarget(const std::string &id) { act({.kind = Action::Kind::Choose, .id = id}); }
    void recover(const std::string &id) { act({.kind = Action::Kind::Recover, .id = id}); }
    void finish() { act({.kind = Action::Kind::Finish}); }
    void setAlert(const std::string &id, const std::optional<Place> &place)
    {
        act({.kind = Action::Kind::SetAlert, .id = id, .place = place});
    }
    /// Two that cross there at a right angle, a second apart.
    void takeBearingsTo(const Place &to, const std::string &casualtyId = {})
    {
        apply(bearingTo(to, {to.latitudeDeg - 0.02, to.longitudeDeg}, nowS() + 1, casualtyId));
        apply(bearingTo(to, {to.latitudeDeg, to.longitudeDeg - 0.02}, nowS() + 1, casualtyId));
    }

    std::string targetId() const { return search().targetId(); }
    const Beacon *target() const { return search().targetBeacon(); }
    std::vector<const Beacon *> beacons() const { return search().roster().beacons(); }
    BeaconStatus status() const { return statusOf(*target(), *this); }
    std::optional<Destination> destination() const { return destinationOf(search()); }
    RunSummary summary() const { return summaryOf(*this); }

    void acknowledgeAll()
    {
        while (!notices().empty())
            acknowledge(notices().front().id);
    }

    int raised = 0;
};

} // namespace safet::test
