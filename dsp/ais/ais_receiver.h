#pragma once

#include "dsp/detector.h"

#include <deque>
#include <memory>

namespace safet::dsp {

/// Reads AIS from those of `channelsHz` that the IQ holds, or from a discriminator's audio. IQ of
/// unknown centre is taken to be tuned to a channel, or midway between them.
class AisReceiver : public Detector
{
public:
    AisReceiver(std::vector<double> channelsHz, EventSink sink);
    ~AisReceiver() override;

    void process(const SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void finish() override;

private:
    class Channel;

    std::vector<double> shiftsFor(const Tuning &tuning) const;
    void report(const AisEvent &heard, double chanceWrong);

    std::vector<double> m_channelsHz;
    EventSink m_sink;
    std::vector<std::unique_ptr<Channel>> m_channels;
    std::optional<SampleBlock> m_next; ///< What would go on with the stretch. It has no samples.
    Tuning m_tuning;
    std::deque<AisEvent> m_recent; ///< Of beacons, also the doubtful ones.
};

} // namespace safet::dsp
