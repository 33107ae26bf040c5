#pragma once

// The tones that one carrier bears, told from those of other homers by their symmetry: a tone's two
// sidebands mirror each other about their own carrier, in strength and in phase, and about no
// other.

#include "core/events/events.h"
#include "dsp/homer/frames/frame.h"

#include <deque>

namespace safet::dsp::homer {

struct OwnTone
{
    double timeS = 0;
    int bin = 0; ///< From the carrier.
};

/// `carrierPower` is what the carrier usually has in its bin.
std::optional<OwnTone> ownToneIn(const Frame &frame, double offsetHz, double carrierPower);

/// The course of a tone through one period.
struct ToneCycle
{
    static constexpr int steps = 16;

    double periodS = 0;
    double originS = 0;
    std::array<int, steps> bins{}; ///< 0 where it was not heard.
    Sweep sweep{};

    bool holds(const OwnTone &tone) const;
};

/// If the tones lie on a sweep that repeats. With a period, only those near it are tried.
std::optional<ToneCycle> cycleOf(const std::deque<OwnTone> &tones, std::optional<double> periodS);

} // namespace safet::dsp::homer
