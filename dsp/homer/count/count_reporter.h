#pragma once

#include "dsp/homer/count/census.h"

namespace safet::dsp::homer {

/// Tells what a census finds: its count when that changes, each homer's level, and their gaps.
class CountReporter
{
public:
    CountReporter(std::optional<double> channelHz, const EventSink &sink)
        : m_channelHz(channelHz), m_sink(sink)
    {}

    /// `present` is the homer that is followed, if there is one. It counts also if the census
    /// cannot see it, as when it is faint or has no steady carrier.
    void report(Census &census, const ChannelData &channel,
                const std::optional<HomerReading> &present, double nowS, double gainDb, bool clips);
    /// The count is not known for now, and is to be told again.
    void forget() { m_told.reset(); }

private:
    std::optional<double> m_channelHz;
    const EventSink &m_sink;
    std::optional<std::vector<int>> m_told = std::vector<int>(); ///< Their numbers.
};

} // namespace safet::dsp::homer
