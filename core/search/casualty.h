#pragma once

#include "core/search/beacon.h"
#include "core/search/leads.h"

namespace safet {

struct Recovery
{
    double offsetS = 0;
    std::optional<Place> place; ///< The boat's, or else where the casualty was thought to be.
};

/// Someone or something to find. It has a beacon that was heard, an alert with an id, or both.
struct Casualty
{
    enum class State { Sought, Recovered, Cancelled };

    int number = 0;
    double sinceS = 0;
    std::string name{}; ///< As given on the screen.
    std::optional<Beacon> beacon{};
    Leads leads{};
    std::optional<Recovery> recovery{};
    std::optional<double> cancelledS{};

    State state() const
    {
        return recovery ? State::Recovered : cancelledS ? State::Cancelled : State::Sought;
    }
    bool isSought() const { return state() == State::Sought; }
    /// Its hex id, or its MMSI while it has been heard only by AIS.
    const std::string &id() const { return beacon ? beacon->id() : leads.alert()->hexId; }
    bool hasId(const std::string &other) const;
    /// A test-coded beacon stays a test, whatever an alert says.
    bool isTest() const
    {
        return beacon && beacon->latest().message.testCoded
            && (beacon->verified() || !leads.alert());
    }
    /// By a verified message, or by an alert.
    bool inDistress() const
    {
        return isSought() && (leads.alert() || (beacon && beacon->inVerifiedDistress()));
    }
};

/// One of the crew's or the harbour's own beacons.
struct NamedBeacon
{
    std::string id; ///< A hex id, or the nine digits of an MMSI.
    std::string name;

    bool operator==(const NamedBeacon &) const = default;
};

} // namespace safet
