#include "dsp/burst/narrower.h"

#include <utility>

namespace safet::dsp {

SampleBlock Narrower::narrow(const SampleBlock &block)
{
    const Tuning &tuning = block.tuning;
    const double shiftHz = m_bandCenterHz - tuning.centerHz.value_or(0);
    if (tuning.kind != SampleKind::Iq || !tuning.centerHz || tuning.rateHz < 2 * rateHz
        || std::abs(shiftHz) + passbandHz > tuning.rateHz / 2)
        return block;
    if (std::exchange(m_tuning, tuning) != tuning)
        m_converter.emplace(Downconverter::Design{tuning.rateHz, shiftHz, rateHz, passbandHz});
    // What the filter still holds of the last stretch is some microseconds, and is let go.
    if (!block.follows(std::exchange(m_last, block))) {
        m_converter->reset();
        m_output = {
            {}, {rateHz, m_bandCenterHz, SampleKind::Iq, tuning.rateHz, -shiftHz}, block.startS()};
    }
    m_output.firstIndex += std::ssize(m_output.samples);
    m_output.samples = m_converter->process(block.samples);
    return m_output;
}

} // namespace safet::dsp
