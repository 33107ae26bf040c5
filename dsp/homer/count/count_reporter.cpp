#include "dsp/homer/count/count_reporter.h"

namespace safet::dsp::homer {

void CountReporter::report(Census &census, const ChannelData &channel,
                           const std::optional<HomerReading> &present, double nowS, double gainDb,
                           bool clips)
{
    const std::vector<Census::Gap> gaps = census.takeGaps();
    if (!present && !m_told)
        m_told.emplace();
    const std::vector<const Census::Line *> lines =
        present ? census.homers() : std::vector<const Census::Line *>();
    std::vector<int> numbers(present && lines.empty() ? 1 : 0);
    for (const Census::Line *line : lines) {
        numbers.push_back(line->number);
        if (lines.size() == 1)
            continue;
        const double power = Census::quickPowerOf(*line, channel);
        m_sink(HomerLevel{nowS - Census::quickFrames * hopS / 2, m_channelHz,
                          10 * std::log10(power) - gainDb,
                          10 * std::log10(power / channel.survey.noise), census.isHeard(*line),
                          clips, line->number});
    }
    if (m_told != numbers) {
        HomerCount count{nowS, m_channelHz, {}};
        for (const Census::Line *line : lines) {
            count.homers.push_back(
                {line->number, readingOf(census.levelOf(*line, channel), channel, m_channelHz)});
            count.homers.back().reading.sweep = line->cycle->sweep;
        }
        if (present && lines.empty())
            count.homers.push_back({0, *present});
        m_told = numbers;
        m_sink(count);
    }
    for (const Census::Gap &gap : gaps)
        m_sink(HomerGap{gap.startS, nowS, m_channelHz, gap.number, gap.lengthS});
}

} // namespace safet::dsp::homer
