#pragma once

#include "core/events/events.h"
#include "dsp/burst/known_beacon.h"
#include "dsp/burst/spread/despreader.h"

namespace safet::dsp::spread {

/// Recognises the bursts of a beacon that has been read, far below where they can be read.
class KnownSpread : public KnownBeacon
{
public:
    /// Takes a burst of this beacon that has been read.
    void note(const BurstEvent &event, const DespreadBurst &burst);
    /// The stream begins anew.
    void restart() { m_faint.clear(); }

    /// Whether it is still worth the time.
    bool isExpected(double nowS) const;

    /// Keeps the best start in the search's last window, if it stands out. That begins at `timeS`.
    void search(CodeSearch &search, double timeS);
    /// The earliest start that was kept, if it is before this one.
    std::optional<Candidate> takeBefore(std::int64_t start);
    /// Once the whole burst is in the stream. The frequency is from the channel.
    std::optional<HeardEvent> confirm(const Candidate &candidate, double timeS,
                                      const ChipStream &stream, Despreader &despreader,
                                      const std::vector<KnownSpread> &known);

private:
    Symbols m_expected{}; ///< Zero for the bits that change.
    Correlator::Spectrum m_opening{};
    double m_offsetHz = 0;
    double m_lengthSamples = 0;
    double m_cn0DbHz = 0;
    std::deque<Candidate> m_faint;
};

} // namespace safet::dsp::spread
