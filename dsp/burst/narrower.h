#pragma once

#include "dsp/channel/downconverter.h"

namespace safet::dsp {

/// Brings a fast input down to the burst band once, for the receivers of both generations.
class Narrower
{
public:
    static constexpr double rateHz = 256e3;
    /// All of T.018's mask.
    static constexpr double passbandHz = 64.6e3;

    explicit Narrower(double bandCenterHz) : m_bandCenterHz(bandCenterHz) {}

    /// The block itself, unless it is fast and holds all of the band. Valid until the next call.
    SampleBlock narrow(const SampleBlock &block);

private:
    double m_bandCenterHz;
    Tuning m_tuning;
    std::optional<Downconverter> m_converter;
    SampleBlock m_last;   ///< Its samples are gone.
    SampleBlock m_output; ///< Likewise.
};

} // namespace safet::dsp
