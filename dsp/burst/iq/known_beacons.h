#pragma once

#include "dsp/burst/decode/frame_decoder.h"
#include "dsp/burst/iq/carrier_fit.h"
#include "dsp/burst/known_beacon.h"

namespace safet::dsp {

/// Recognises the bursts of beacons that have been read, far below where they can be read.
class KnownBeacons
{
public:
    explicit KnownBeacons(EventSink sink) : m_sink(std::move(sink)) {}

    void note(const DecodedBurst &burst);

    /// To be called with each hop. It keeps far enough behind that what can be read has been.
    void listen(const Timeline &timeline, double centerHz, double dcOffsetHz,
                BasebandCutter &cutter);

    struct Beacon : KnownBeacon
    {
        double frequencyHz = 0;
        double bitRate = 0;
        bool inverted = false;
    };

private:
    struct Carrier
    {
        double power = 0;
        double hz = 0;
        int start = 0;
    };

    std::vector<Carrier> carriersIn(const Baseband &baseband);
    void search(const Baseband &baseband, double centerHz, double nowS, Beacon &beacon);

    EventSink m_sink;
    std::vector<Beacon> m_beacons;
    double m_searchedS = 0;
    Fft m_fft{2048};
};

} // namespace safet::dsp
