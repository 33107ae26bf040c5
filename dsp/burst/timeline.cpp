#include "dsp/burst/timeline.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace safet::dsp {
namespace {

/// A radio's clock and the computer's may differ by this much without there being a gap or a seek.
constexpr double clockSlackS = 0.1;
/// Less than any burst's identity takes. It is not worth the silence that would follow it.
constexpr double scrapS = 0.1;

} // namespace

Timeline::Timeline(const Layout &layout, double startS, HopHandler onHop)
    : m_layout(layout),
      m_originS(startS),
      m_onHop(std::move(onHop)),
      m_converter(layout.channel),
      m_heardUntilS(startS),
      m_finishedS(std::numeric_limits<double>::infinity())
{
    m_samples.restart(layout.hopSize);
}

bool Timeline::isScrap() const
{
    return m_heardUntilS - m_originS < scrapS;
}

/// Only at the end of the first hop, which most scraps never reach.
void Timeline::makeRoom()
{
    const std::span<const Sample> hop = m_samples.latest(m_layout.hopSize);
    SampleRing all;
    all.restart((std::lround(m_layout.keepS * rateHz() / m_layout.hopSize) + 2) * m_layout.hopSize);
    all.append(hop);
    m_samples = std::move(all);
}

std::int64_t Timeline::indexAt(double timeS) const
{
    return std::llround((timeS - m_originS) * rateHz());
}

bool Timeline::canTake(const SampleBlock &block) const
{
    const double gapS = block.startS() - m_heardUntilS;
    return gapS > -clockSlackS && gapS < (isScrap() ? clockSlackS : m_layout.drainS);
}

void Timeline::append(const SampleBlock &block)
{
    if (block.startsStretch() || !m_inStretch) {
        fillSilence(block.startS());
        m_overlap = std::max<std::int64_t>(0, filled() - indexAt(block.startS()));
        m_inStretch = true;
    }
    m_heardUntilS = block.endS();
    // In pieces, so that one huge block needs no huge buffer.
    constexpr std::size_t pieceSize = 16384;
    for (std::size_t at = 0; at < block.samples.size(); at += pieceSize)
        push(m_converter.process(
            block.samples.subspan(at, std::min(pieceSize, block.samples.size() - at))));
}

void Timeline::advanceTo(double nowS)
{
    if (nowS > m_heardUntilS + clockSlackS)
        fillSilence(std::min(nowS, m_heardUntilS + m_layout.drainS));
}

void Timeline::finish()
{
    m_finishedS = std::max(m_heardUntilS, timeOf(m_hopsEnd));
    if (!isScrap())
        fillSilence(m_heardUntilS + m_layout.drainS);
}

void Timeline::fillSilence(double untilS)
{
    static constexpr std::array<Sample, 1024> silence{};
    if (m_inStretch) {
        push(m_converter.flush());
        m_gapStart = filled();
    }
    m_inStretch = false;
    m_overlap = 0;
    for (const std::int64_t until = indexAt(untilS); filled() < until;)
        push(std::span(silence).first(std::min(std::ssize(silence), until - filled())));
}

void Timeline::push(std::span<const Sample> samples)
{
    const std::int64_t dropped = std::min(m_overlap, std::ssize(samples));
    m_overlap -= dropped;
    for (samples = samples.subspan(dropped); !samples.empty();) {
        const std::int64_t count =
            std::min(std::ssize(samples), m_hopsEnd + m_layout.hopSize - filled());
        m_samples.append(samples.first(count));
        samples = samples.subspan(count);
        if (filled() == m_hopsEnd + m_layout.hopSize) {
            if (m_hopsEnd == 0)
                makeRoom();
            m_hopsEnd = filled();
            m_onHop(m_samples.latest(m_layout.hopSize));
        }
    }
}

} // namespace safet::dsp
