#pragma once

#include "core/events/events.h"
#include "dsp/samples.h"

namespace safet::dsp {

/// Samples in, events out, on one thread. Every detector is given every block, of any tuning, and
/// takes what it can use. How the input is cut into blocks does not change the events.
class Detector
{
public:
    virtual ~Detector() = default;

    virtual void process(const SampleBlock &block) = 0;

    /// No radio has samples on the way from before `nowS`: what is missing until then is a gap.
    virtual void advanceTo(double nowS) = 0;

    /// No radio hears this band any more.
    virtual void loseBand([[maybe_unused]] Band band, [[maybe_unused]] double nowS) {}

    /// The input has ended: reports what is still pending.
    virtual void finish() = 0;
};

} // namespace safet::dsp
