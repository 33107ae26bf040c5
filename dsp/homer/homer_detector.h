#pragma once

#include "core/events/events.h"
#include "dsp/detector.h"

#include <memory>

namespace safet::dsp {

namespace homer {
struct SignalLevel;
}

/// Recognises swept-tone homers, and tells when they cease. docs/homer.md has the method.
///
/// It watches each of `channelsHz` that a block's tuning reaches, the middle of a block whose
/// centre is unknown, and a receiver's audio.
class HomerDetector : public Detector
{
public:
    HomerDetector(const std::vector<double> &channelsHz, EventSink sink);
    ~HomerDetector() override;

    void process(const SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void loseBand(Band band, double nowS) override;
    void finish() override;

private:
    struct Channel;

    void beginStretch(Channel &channel, const SampleBlock &block);
    void endStretches(const std::function<bool(const Channel &)> &hasEnded, double nowS);
    void conclude(std::span<Channel *const> channels, double nowS);
    void followOverloader(const SampleBlock &block, std::int64_t index);
    void giveUpUnheard(double nowS);

    EventSink m_sink;
    std::vector<Channel> m_channels; ///< The last is the overloader's.
    std::vector<Channel *> m_fed;
    std::vector<Channel *> m_ended;
    std::vector<homer::SignalLevel> m_others;
};

} // namespace safet::dsp
