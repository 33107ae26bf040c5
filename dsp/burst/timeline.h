#pragma once

#include "dsp/channel/downconverter.h"
#include "dsp/channel/sample_ring.h"

#include <functional>

namespace safet::dsp {

/// The last seconds of one channel, unbroken: what the radio missed is filled with zeros, so that
/// a burst keeps its timing across a gap. It grows in hops of a fixed size, whatever the blocks.
class Timeline
{
public:
    struct Layout
    {
        Downconverter::Design channel;
        int hopSize = 0;
        double keepS = 0;
        /// Silence of this length settles everything that the owner has pending.
        double drainS = 0;
    };

    /// Called with each new hop, which it may clean in place.
    using HopHandler = std::function<void(std::span<Sample>)>;

    Timeline(const Layout &layout, double startS, HopHandler onHop);

    /// Whether the block can go on here: not after a seek backwards or a long silence.
    bool canTake(const SampleBlock &block) const;
    void append(const SampleBlock &block);
    void advanceTo(double nowS);
    void finish();

    double rateHz() const { return m_layout.channel.outputRateHz; }
    double timeOf(std::int64_t index) const
    {
        return m_originS + static_cast<double>(index) / rateHz();
    }
    std::int64_t indexAt(double timeS) const;

    /// The end of the last hop.
    std::int64_t end() const { return m_hopsEnd; }
    /// Whether this many samples before that are all of a gap.
    bool endsInGap(int count) const { return !m_inStretch && m_hopsEnd - count >= m_gapStart; }
    /// How far the input has run.
    double nowS() const { return std::min(timeOf(m_hopsEnd), m_finishedS); }

    const SampleRing &samples() const { return m_samples; }

private:
    std::int64_t filled() const { return m_samples.end(); }
    bool isScrap() const;
    void makeRoom();
    void push(std::span<const Sample> samples);
    void fillSilence(double untilS);

    Layout m_layout;
    double m_originS;
    HopHandler m_onHop;
    Downconverter m_converter;
    SampleRing m_samples;
    std::int64_t m_hopsEnd = 0;
    std::int64_t m_overlap = 0; ///< Samples still to drop where a stretch began too early.
    std::int64_t m_gapStart = 0;
    double m_heardUntilS;
    double m_finishedS;
    bool m_inStretch = false;
};

} // namespace safet::dsp
