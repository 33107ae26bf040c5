// Drawn in the complex plane, IQ is round: noise has no favoured direction, and a signal turns.
// Audio is flat: it lies along an axis if one channel is silent or louder, and along a diagonal if
// both carry the same. The exception is IQ with a carrier at 0 Hz, which stands still; a burst then
// swings across its carrier, where audio has no carrier or swings along its offset.

#include "dsp/source/recording/stereo_classifier.h"

#include <algorithm>

namespace safet::dsp {
namespace {

using Point = std::complex<double>;

constexpr double judgedWindowS = 0.04;
/// Round noise gives a flatness of about 0.06 over so many samples.
constexpr std::size_t shortestJudgedWindow = 512;
/// One channel 2.7 dB above the other.
constexpr double flatEnough = 0.3;
/// 1.3 dB over the whole file: more than a radio's imbalance between I and Q.
constexpr double flatOnAverage = 0.15;
/// Clicks, and a signal's start and end, do not last so long.
constexpr int windowsInARun = 4;
constexpr int sureAudioWindows = 250;

struct Cloud
{
    Point mean;
    double power = 0;
    Point flatness; ///< Its length is 0 for a circle and 1 for a line, at twice the line's angle.
};

template <class PointAt>
Cloud cloudOf(std::size_t count, const PointAt &pointAt)
{
    Point sum;
    Point squares;
    double energy = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Point point = pointAt(i);
        sum += point;
        squares += point * point;
        energy += std::norm(point);
    }
    const auto size = static_cast<double>(count);
    const Point mean = sum / size;
    const double power = energy / size - std::norm(mean);
    if (power <= 1e-12 * std::norm(mean))
        return {mean, 0, 0};
    return {mean, power, (squares / size - mean * mean) / power};
}

/// Near 1 for a signal that turns one way, at one of several speeds.
double turningOf(std::span<const Sample> window, const Cloud &cloud)
{
    double most = 0;
    for (std::size_t lag = 1; lag < window.size() / 4; lag *= 4) {
        double sum = 0;
        for (std::size_t i = lag; i < window.size(); ++i) {
            sum +=
                ((Point(window[i]) - cloud.mean) * std::conj(Point(window[i - lag]) - cloud.mean))
                    .imag();
        }
        most = std::max(most, std::abs(sum) / static_cast<double>(window.size() - lag));
    }
    return most / cloud.power;
}

/// A burst keeps from an eighth to a third of its power in the carrier.
bool swingsAcrossCarrier(const Cloud &cloud)
{
    const double carrier = std::norm(cloud.mean);
    return carrier > 0.05 * cloud.power && carrier < 2 * cloud.power
        && (cloud.flatness * std::conj(cloud.mean * cloud.mean)).real() < -0.2 * carrier;
}

/// A carrier comes and goes, where a sound card's offset stays.
bool cameLately(Point carrier, std::span<const Point> recentMeans)
{
    return std::ranges::any_of(
        recentMeans, [&](Point mean) { return std::abs((mean / carrier).real() - 1) > 0.5; });
}

} // namespace

StereoClassifier::StereoClassifier(double rateHz)
    : m_windowSize(std::max(shortestJudgedWindow, static_cast<std::size_t>(rateHz * judgedWindowS)))
{}

void StereoClassifier::add(std::span<const Sample> window)
{
    if (window.size() < shortestJudgedWindow)
        return;
    const Cloud cloud = cloudOf(window.size(), [&](std::size_t i) { return Point(window[i]); });
    m_recentMeans.at(m_means++ % m_recentMeans.size()) = cloud.mean;
    if (cloud.power == 0) {
        m_audioRun = m_iqRun = 0;
        return;
    }
    // Steps show channels that are equally loud, but in different parts of the spectrum.
    const Cloud steps =
        cloudOf(window.size() - 1, [&](std::size_t i) { return Point(window[i + 1] - window[i]); });
    const Point flatness =
        std::abs(cloud.flatness) > std::abs(steps.flatness) ? cloud.flatness : steps.flatness;
    const bool flat = std::abs(flatness) > flatEnough;
    const auto recentMeans =
        std::span(m_recentMeans).first(std::min(m_means, m_recentMeans.size()));
    const bool iq = (swingsAcrossCarrier(cloud) && cameLately(cloud.mean, recentMeans))
                 || (!flat && turningOf(window, cloud) > 0.4);
    const bool sameAxis = std::abs(std::arg(flatness * std::conj(m_lastFlatness))) < 0.5;

    m_iqRun = iq ? m_iqRun + 1 : 0;
    m_audioRun = !flat || iq ? 0 : sameAxis ? m_audioRun + 1 : 1;
    m_iqSeen = m_iqSeen || m_iqRun >= windowsInARun;
    m_audioWindows += m_audioRun >= windowsInARun ? 1 : 0;
    m_lastFlatness = flatness;
    m_flatnessSum += cloud.flatness;
    ++m_windows;
}

bool StereoClassifier::isSure() const
{
    return m_iqSeen || m_audioWindows >= sureAudioWindows;
}

std::optional<Content> StereoClassifier::verdict() const
{
    if (m_iqSeen)
        return Content::Iq;
    if (m_audioWindows > 0 || std::abs(m_flatnessSum) > flatOnAverage * m_windows)
        return Content::Audio;
    return std::nullopt;
}

} // namespace safet::dsp
