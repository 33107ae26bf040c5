#pragma once

#include "dsp/burst/decode/repeats.h"

namespace safet::dsp {

struct DecodedBurst
{
    HeardBurst heard;
    Bits frame;
    Integrity integrity = Integrity::None;
    int correctedBits = 0;
    int burstsCombined = 1;
    bool mended = false; ///< The radio had dropped some of its samples.

    double endS() const { return heard.dataStartS + frame.size() / heard.bitRate; }
};

/// Turns soft bits into a frame and says how much of it can be trusted, or gives nothing.
class FrameDecoder
{
public:
    /// `readings` are the rival alignments of one burst.
    std::optional<DecodedBurst> decode(std::span<const HeardBurst> readings);

private:
    std::optional<DecodedBurst> decodeAligned(const HeardBurst &heard,
                                              const ProtectedField::Verdict &identity,
                                              double alignmentDoubt) const;
    void decodeSecondField(DecodedBurst &burst, const Word &identity, double identityDoubt) const;

    Repeats m_repeats;
};

} // namespace safet::dsp
