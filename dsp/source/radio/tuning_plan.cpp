#include "dsp/source/radio/tuning_plan.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace safet::dsp {
namespace {

/// How far from the centre a radio's filter is flat enough, as a share of the rate.
constexpr double usableShare = 0.47;

} // namespace

TuningPlan planTuning(Band band, const ReceiverSettings &settings, double rateHz)
{
    const BandInfo &info = infoOf(band);
    const std::vector<double> &channelsHz = settings.frequenciesHz[band];
    const double roomHz = std::max(0.0, usableShare * rateHz - info.passedHz);
    // Where the spike has to lie among the channels, the free middle is best.
    if (info.manyChannels && roomHz <= info.passedHz)
        return {channelsHz.at(0), {}};
    const auto missed = [&](double centerHz, double channelHz) {
        const double offsetHz = std::abs(channelHz - centerHz);
        return offsetHz > roomHz + 1 || offsetHz < std::min(info.passedHz, roomHz) - 1;
    };
    std::vector<double> centersHz;
    centersHz.reserve(2 * channelsHz.size());
    for (const double channelHz : channelsHz)
        centersHz.push_back(channelHz + std::clamp(info.tuningOffsetHz, -roomHz, roomHz));
    std::ranges::sort(centersHz, std::greater());
    for (const double channelHz : channelsHz)
        centersHz.push_back((channelHz + channelsHz.front()) / 2);

    std::optional<TuningPlan> best;
    for (const double centerHz : centersHz) {
        TuningPlan plan{centerHz, {}};
        std::ranges::copy_if(channelsHz, std::back_inserter(plan.leftOutHz),
                             [&](double channelHz) { return missed(centerHz, channelHz); });
        if (!missed(centerHz, channelsHz.front())
            && (!best || plan.leftOutHz.size() < best->leftOutHz.size()))
            best = plan;
    }
    return best.value_or(TuningPlan{channelsHz.front(), {}});
}

std::string megahertzText(double frequencyHz)
{
    std::array<char, 32> digits{};
    char *end = std::to_chars(digits.begin(), digits.end(), std::round(frequencyHz) / 1e6).ptr;
    return std::string(digits.data(), end) + " MHz";
}

} // namespace safet::dsp
