#include "dsp/burst/iq/spur_canceller.h"

#include "dsp/burst/iq/baseband.h"
#include "dsp/estimates.h"

#include <algorithm>
#include <numbers>

namespace safet::dsp {
namespace {

/// The start of a baseband that no burst on its line has reached, and the same at its end.
constexpr int quietLeadSamples = 2000;
constexpr int quietTailSamples = 500;

/// In the lead's spectrum: a spur of 22 dB-Hz.
constexpr float spurOverNoise = 25;
/// Of the power of all. A weaker one does no harm, and following it would smear the burst's onset.
constexpr float leastSpurShare = 1e-3F;
/// A spur is followed through the burst, so it must not be the carrier that is followed.
constexpr double nearestSpurHz = 14;
constexpr int followedBlock = 64;
constexpr int followedReach = 12;

int heardIn(std::span<const Sample> samples)
{
    return static_cast<int>(std::ssize(samples) - std::ranges::count(samples, Sample()));
}

/// Where the burst is not: before it, or after it if the input has only just begun.
std::span<const Sample> burstlessPart(std::span<const Sample> samples)
{
    const std::span<const Sample> lead = samples.first(quietLeadSamples);
    if (heardIn(lead) >= quietTailSamples)
        return lead;
    const std::span<const Sample> tail = samples.last(quietTailSamples);
    return heardIn(tail) == quietTailSamples ? tail : std::span<const Sample>();
}

std::vector<Sample> toneOf(double hz, std::size_t count)
{
    const std::complex<double> step = std::polar(1.0, 2 * std::numbers::pi * hz / burstRateHz);
    std::complex<double> phasor = 1;
    std::vector<Sample> tone(count);
    for (Sample &sample : tone) {
        sample = Sample(phasor);
        phasor *= step;
    }
    return tone;
}

Sample sumAlong(std::span<const Sample> samples, const Sample *tone)
{
    Sample sum;
    for (std::size_t i = 0; i < samples.size(); ++i)
        sum += samples[i] * std::conj(tone[i]);
    return sum;
}

/// Whether the tone is as strong after the burst as `amplitude` before it, as far as can be told,
/// and is there in between. Another beacon that sends in turn with this one is not.
bool lasts(std::span<const Sample> samples, double hz, double amplitude)
{
    const std::vector<Sample> tone = toneOf(hz, quietTailSamples);
    const auto shareAt = [&](int first) {
        const std::span<const Sample> part = samples.subspan(first, quietTailSamples);
        return heardIn(part) < quietTailSamples
                 ? 1
                 : std::abs(sumAlong(part, tone.data())) / quietTailSamples / amplitude;
    };
    const double after = shareAt(Baseband::size - quietTailSamples);
    // At one time the burst's carrier may cancel it.
    const double during =
        std::max(shareAt(Baseband::lineIndex), shareAt(Baseband::lineIndex + quietTailSamples));
    return after > 0.6 && after < 1.6 && during > 0.4;
}

void followAndCancel(std::span<Sample> samples, double hz)
{
    const std::vector<Sample> tone = toneOf(hz, samples.size());
    const auto blocks = static_cast<int>(samples.size()) / followedBlock;
    const auto blockAt = [&](int block) {
        return samples.subspan(block * followedBlock, followedBlock);
    };
    std::vector<std::pair<Sample, int>> sums(blocks);
    for (int block = 0; block < blocks; ++block)
        sums[block] = {sumAlong(blockAt(block), &tone[block * followedBlock]),
                       heardIn(blockAt(block))};
    for (int block = 0; block < blocks; ++block) {
        Sample sum;
        float count = 0;
        for (int near = std::max(0, block - followedReach);
             near <= std::min(blocks - 1, block + followedReach); ++near) {
            const auto weight = static_cast<float>(followedReach + 1 - std::abs(near - block));
            sum += weight * sums[near].first;
            count += weight * sums[near].second;
        }
        for (int i = block * followedBlock; i < (block + 1) * followedBlock; ++i) {
            if (samples[i] != Sample())
                samples[i] -= sum / count * tone[i];
        }
    }
}

} // namespace

void cancelSpike(std::span<Sample> samples, double toneHz)
{
    const std::span<const Sample> quiet = burstlessPart(samples);
    if (quiet.empty())
        return;
    const std::vector<Sample> tone = toneOf(toneHz, samples.size());
    const Sample sum = sumAlong(quiet, &tone[quiet.data() - samples.data()]);
    constexpr float leastSignificance = 10;
    if (std::norm(sum) <= leastSignificance * sumAlong(quiet, quiet.data()).real())
        return;
    const Sample level = sum / static_cast<float>(heardIn(quiet));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (samples[i] != Sample())
            samples[i] -= level * tone[i];
    }
}

void SpurCanceller::cancel(std::span<Sample> samples, double noiseDensity, double reachHz)
{
    constexpr int mostSpurs = 3;
    const double binHz = burstRateHz / m_fft.size();
    const auto reach = static_cast<int>(reachHz / binHz);
    for (int spur = 0; spur < mostSpurs; ++spur) {
        const std::span<const Sample> quiet = burstlessPart(samples);
        std::fill(std::ranges::copy(quiet, m_fft.input().begin()).out, m_fft.input().end(),
                  Sample());
        const std::span<const Sample> bins = m_fft.run();
        const auto powerAt = [&](int bin) { return std::norm(bins[bin & (m_fft.size() - 1)]); };
        int peak = 0;
        for (int bin = -reach; bin <= reach; ++bin)
            peak = powerAt(bin) > powerAt(peak) ? bin : peak;
        const int heard = heardIn(quiet);
        if (powerAt(peak) <= heard * spurOverNoise * noiseDensity * burstRateHz
            || powerAt(peak) <= leastSpurShare * heard * heard
                                    * sumAlong(samples, samples.data()).real() / samples.size())
            return;
        const double hz =
            binHz * (peak + powerPeakShift(powerAt(peak - 1), powerAt(peak), powerAt(peak + 1)));
        if (std::abs(hz) < nearestSpurHz || !lasts(samples, hz, std::sqrt(powerAt(peak)) / heard))
            return;
        followAndCancel(samples, hz);
    }
}

} // namespace safet::dsp
