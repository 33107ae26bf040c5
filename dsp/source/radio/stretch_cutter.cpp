#include "dsp/source/radio/stretch_cutter.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace safet::dsp {
namespace {

/// How far a stretch's count of samples may stray from the clock before a new stretch sets it
/// right. A crystal 50 ppm off takes ten minutes to stray 30 ms.
constexpr double allowedStrayS = 0.03;

constexpr double forever = std::numeric_limits<double>::infinity();

} // namespace

void StretchCutter::noteRetune(const TimeSpan &away, Band band, const Tuning &tuning)
{
    for (Visit &visit : m_visits)
        visit.span.untilS = std::min(visit.span.untilS, away.fromS);
    m_visits.push_back({{away.untilS, forever}, band, tuning, m_gainDb});
    m_timeline.noteRetune(away.untilS - away.fromS);
}

void StretchCutter::noteGain(double gainDb, double fromS)
{
    m_gainDb = gainDb;
    if (m_visits.empty())
        return;
    Visit &last = m_visits.back();
    last.span.untilS = fromS;
    m_visits.push_back(
        {{std::max(fromS, last.span.fromS), forever}, last.band, last.tuning, gainDb, true});
}

void StretchCutter::noteOverflow()
{
    m_timeline.noteOverflow();
    m_unbroken = false;
}

void StretchCutter::noteDelivery(std::span<const Sample> samples, double arrivalS)
{
    m_delivered = samples;
    m_timeline.noteDelivery(std::ssize(samples), arrivalS);
}

std::optional<StretchCutter::Piece> StretchCutter::next(bool delicate)
{
    while (m_next < m_timeline.count() && !m_visits.empty()) {
        const Visit &visit = m_visits.front();
        const std::int64_t end = m_timeline.indexAt(visit.span.untilS);
        if (end <= m_next) { // Never the last, which has no end.
            m_visits.erase(m_visits.begin());
            m_unbroken = m_unbroken && m_visits.front().continues;
            continue;
        }
        if (std::abs(horizonS() - m_lastEndS) > (delicate ? 2 : 1) * allowedStrayS)
            m_unbroken = false;
        if (m_unbroken) {
            m_last.firstIndex += std::ssize(m_last.samples);
        } else {
            m_next = std::max(m_next, m_timeline.indexAt(std::max(visit.span.fromS, m_lastEndS)));
            if (m_next >= end)
                continue;
            m_last = {{}, visit.tuning, horizonS(), 0};
        }
        m_last.samples = m_delivered.last(m_timeline.count() - m_next).first(end - m_next);
        m_last.gainDb = visit.gainDb;
        m_last.doubtful = !m_timeline.isSure();
        m_lastEndS = m_last.endS();
        m_next = end;
        m_unbroken = true;
        return Piece{visit.band, m_last};
    }
    return std::nullopt;
}

} // namespace safet::dsp
