#pragma once

#include "core/situation/situation.h"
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

/// The situation of a boat at 38.95 N 74.1 W.
class Story : public Situation
{
public:
    Story()
    {
        begin(sampleRun());
        OwnFix own;
        own.coordinate = {38.95, -74.1};
        own.typed = true;
        setOwnFix(own);
        connect(this, &Situation::noticeRaised, this, [this] { ++raised; });
    }

    std::string targetId() const { return target() ? target()->hexId() : ""; }
    BeaconStatus status() const { return statusOf(*target()); }
    void acknowledgeAll()
    {
        while (!notices().empty())
            acknowledge(notices().front().id);
    }

    int raised = 0;
};

} // namespace safet::test
