#pragma once

#include "core/navigation/navigation.h"
#include "core/search/track.h"

namespace safet {

struct Casualty;
class Search;

/// A place to steer to.
struct Destination
{
    enum class Source { Beacon, Estimate, Alert };

    Source source = Source::Beacon;
    Place place;
    double uncertaintyM = 0; ///< Of a beacon's position, by its coding alone.
    double offsetS = 0;      ///< What its age counts from.
    std::string id{};        ///< Whose it is. Empty if that cannot be told.
    int number = 0;          ///< Of its casualty, if it has one.
    Purpose purpose = Purpose::Distress;
    bool verified = true;
    bool coarse = false;
    std::optional<double> alertAgeS{}; ///< How old an alert's place was by then, if that is known.
};

/// A position that its beacon has verifiably sent comes first. Then comes the surer of its estimate
/// and its alert, and last an unverified position. One who is recovered has none.
std::optional<Destination> destinationOf(const Casualty &casualty);

/// By the bearings and the alert that are nobody's.
std::optional<Destination> unclaimedDestinationOf(const Search &search);

/// The target's, or else that.
std::optional<Destination> destinationOf(const Search &search);

} // namespace safet
