#pragma once

#include "dsp/burst/decode/frame_decoder.h"
#include "dsp/measure/figures.h"
#include "dsp/schedule/time_span.h"

namespace safet::dsp {

/// Measures a first-generation burst that has been read, as far as its strength allows.
class BurstMeter
{
public:
    /// Of every block that goes into the timeline, to tell a burst's ends from the input's.
    void noteHeard(const SampleBlock &block);

    /// Improves on the demodulator's rough figures in `measured`.
    void measure(const Timeline &timeline, const DecodedBurst &burst, const BurstPlace &place,
                 BurstMeasurements &measured);

private:
    std::deque<TimeSpan> m_heard;
    Excerpt m_excerpt;
};

} // namespace safet::dsp
