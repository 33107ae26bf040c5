#pragma once

#include "core/events/events.h"
#include "dsp/burst/spread/despreader.h"

namespace safet::dsp::spread {

/// Recognises the bursts of a beacon that has been read, far below where they can be read.
class KnownSpread
{
public:
    KnownSpread(const BurstEvent &event, const DespreadBurst &burst);

    const std::string &hexId() const { return m_hexId; }
    /// Whether it is still worth the time, which is more than all the rest takes.
    bool isExpected(double nowS) const;

    /// The best start in the search's last window, if it stands out. That begins at `timeS`.
    std::optional<Candidate> search(CodeSearch &search, double timeS) const;
    /// Once the whole burst is in the stream. The frequency is from the channel.
    std::optional<HeardEvent> confirm(const Candidate &candidate, double timeS,
                                      const ChipStream &stream, Despreader &despreader);

private:
    std::string m_hexId;
    Symbols m_expected{}; ///< Zero for the bits that change.
    Correlator::Spectrum m_opening;
    double m_offsetHz;
    double m_lengthSamples;
    double m_heardS;
    double m_cn0DbHz;
};

} // namespace safet::dsp::spread
