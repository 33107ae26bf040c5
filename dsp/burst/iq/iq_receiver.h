#pragma once

#include "dsp/burst/burst_reporter.h"
#include "dsp/burst/iq/carrier_fit.h"
#include "dsp/burst/iq/known_beacons.h"
#include "dsp/detector.h"
#include "dsp/measure/burst_meter.h"

namespace safet::dsp {

/// First-generation bursts from IQ, anywhere in the 100 kHz around `bandCenterHz`.
class IqBurstReceiver : public Detector
{
public:
    IqBurstReceiver(double bandCenterHz, EventSink sink);

    void process(const SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void finish() override;

private:
    /// A line that waits until all of its burst can have arrived.
    struct Candidate
    {
        CarrierLine line;
        double firstSeenS = 0;
    };

    void begin(const SampleBlock &block);
    double dcOffsetHz() const { return m_tuning.radioOffsetHz - m_shiftHz; }
    double reachHz() const;
    void onHop(std::span<Sample> hop);
    void note(const CarrierLine &line);
    /// Whether a stronger line that began with it is still to be examined.
    bool isOutshone(const CarrierLine &line) const;
    bool isDue(const Candidate &candidate) const;
    bool isHopeless(const CarrierLine &line) const;
    bool isBusy(const CarrierLine &line) const;
    /// Of a stronger burst that could not be read, as when its sync was missed. A sideband's bits
    /// are sums of the burst's own, which pass a cyclic code: it would be a beacon that does not
    /// exist.
    bool isSideband(const HeardBurst &heard, double timeS) const;
    void examine(const CarrierLine &line);
    void report(const DecodedBurst &burst);
    std::optional<DecodedBurst> readAcrossGap(const Baseband &baseband, const CarrierLine &line,
                                              bool busy);
    std::optional<DecodedBurst> read(const Baseband &baseband, const CarrierFit &carrier,
                                     bool busy = false);

    double m_bandCenterHz;
    Tuning m_tuning;
    double m_shiftHz = 0; ///< From the input's centre to the timeline's.
    std::optional<CarrierFinder> m_finder;
    std::optional<Timeline> m_timeline;
    std::vector<Candidate> m_candidates;
    std::vector<Candidate> m_retries;
    std::deque<CarrierLine> m_barren; ///< The last lines that gave nothing.
    BasebandCutter m_cutter;
    CarrierFitter m_fitter;
    FrameDecoder m_decoder;
    BurstMeter m_meter;
    KnownBeacons m_known;
    BurstReporter m_reporter;
};

} // namespace safet::dsp
