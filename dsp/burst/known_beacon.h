#pragma once

#include "dsp/burst/decode/identity_match.h"

#include <algorithm>

namespace safet::dsp {

/// A beacon of either generation that has been read, and whose faint bursts are listened for.
struct KnownBeacon
{
    static constexpr double shortestPeriodS = 1.5;

    std::string hexId;
    IdentityMatch identity;
    double heardS = 0; ///< When its last burst began.
};

/// A new one takes the place of the one heard longest ago, if there are already `most`.
template <class Beacon>
Beacon &entryFor(std::vector<Beacon> &known, const std::string &hexId, std::size_t most)
{
    if (const auto entry = std::ranges::find(known, hexId, &Beacon::hexId); entry != known.end())
        return *entry;
    if (known.size() == most)
        known.erase(std::ranges::min_element(known, {}, &Beacon::heardS));
    known.emplace_back().hexId = hexId;
    return known.back();
}

template <class Beacon>
std::vector<const IdentityMatch *> identitiesOf(const std::vector<Beacon> &known)
{
    std::vector<const IdentityMatch *> identities(known.size());
    std::ranges::transform(known, identities.begin(),
                           [](const Beacon &beacon) { return &beacon.identity; });
    return identities;
}

} // namespace safet::dsp
