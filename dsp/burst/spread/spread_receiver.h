#pragma once

#include "core/events/events.h"
#include "dsp/detector.h"

#include <memory>

namespace safet::dsp {

/// Receives second-generation bursts (C/S T.018) from IQ that holds their channel.
class SpreadReceiver : public Detector
{
public:
    /// Where the input's centre is unknown, the channel is taken to be at its centre.
    SpreadReceiver(double channelHz, EventSink sink);
    ~SpreadReceiver() override;

    void process(const SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void finish() override;

private:
    class Chain;

    double m_channelHz;
    EventSink m_sink;
    std::unique_ptr<Chain> m_chain;    ///< Made for the first tuning that holds the channel.
    std::optional<SampleBlock> m_last; ///< Of the open stretch; its samples are gone.
};

} // namespace safet::dsp
