#pragma once

// Plays simulated air to the homer detector, for its tests and its benchmark.

#include "dsp/homer/channel_monitor.h"
#include "dsp/homer/homer_detector.h"
#include "dsp/simulate/homer.h"
#include "dsp/simulate/interference.h"

#include <random>

namespace safet::test {

constexpr double orionHz = 121.65e6;
constexpr double distressHz = 121.5e6;

/// A shared radio's, as the schedule makes them.
struct Looks
{
    double lengthS;
    double everyS;
};
constexpr Looks quickLooks{0.09, 0.225}; ///< With 20 ms to retune.
constexpr Looks slowLooks{0.068, 0.275}; ///< With 52 ms.

/// A simulated radio, the detector behind it, and all that this has reported.
class HomerRig
{
public:
    explicit HomerRig(std::uint64_t seed = 1) : air(seed), m_random(seed) {}

    void add(const dsp::HomerSignal &homer) { air.add(std::make_shared<dsp::HomerEmitter>(homer)); }
    void add(const dsp::CarrierSignal &carrier)
    {
        air.add(std::make_shared<dsp::CarrierEmitter>(carrier));
    }
    template <class Modulation>
    void add(const dsp::CarrierSignal &carrier, const dsp::Audio &audio, Modulation modulation)
    {
        air.add(std::make_shared<dsp::AudioEmitter>(carrier, audio, modulation));
    }

    /// Amplifies by this much, and cuts I and Q off at full scale.
    void clipAfter(double gain)
    {
        distort = [by = static_cast<float>(gain)](std::span<dsp::Sample> samples) {
            for (dsp::Sample &sample : samples)
                sample = {std::clamp(by * sample.real(), -1.0F, 1.0F),
                          std::clamp(by * sample.imag(), -1.0F, 1.0F)};
        };
    }

    double between(double low, double high) { return low + (high - low) * m_random() / 0x1p32; }

    /// The homer at a random frequency, start and point of its sweep.
    dsp::HomerSignal placed(dsp::HomerSignal homer, double cn0DbHz)
    {
        homer.carrier = {orionHz + between(-10'000, 10'000), cn0DbHz, between(0.5, 3.5)};
        homer.sweepPhase = between(0, 1);
        return homer;
    }

    /// Adds the homer, and listens until it is reported or the time is up.
    std::optional<double> secondsToFind(const dsp::HomerSignal &homer, double limitS)
    {
        add(homer);
        const double endS = homer.carrier.startS + limitS;
        while (nowS < endS - 1e-3 && !first(HomerState::Present))
            listenUntil(std::min(endS, nowS + 0.1));
        const HomerEvent *present = first(HomerState::Present);
        return present ? std::optional(present->reportedS - homer.carrier.startS) : std::nullopt;
    }

    /// Listens without a break, and goes on from the last call.
    void listenUntil(double endS)
    {
        for (m_originS = m_index == 0 ? nowS : m_originS; nowS < endS - 1e-9;)
            play(std::min(0.05, endS - nowS));
    }

    /// Listens for `lookS` of every `everyS`, each time with another phase.
    void lookUntil(double endS, double lookS, double everyS)
    {
        while (nowS < endS - 1e-9) {
            m_index = 0;
            m_originS = nowS;
            m_turn = dsp::Sample(std::polar(1.0, between(0, 2 * std::numbers::pi)));
            play(lookS);
            skipUntil(m_originS + everyS);
        }
    }

    void shareRadioUntil(double endS, const Looks &looks = quickLooks)
    {
        while (nowS < endS)
            lookUntil(nowS + 0.01, looks.lengthS,
                      between(looks.everyS - 0.025, looks.everyS + 0.025));
    }

    void skipUntil(double endS)
    {
        m_index = 0;
        nowS = endS;
        detector.advanceTo(endS);
    }

    std::vector<HomerState> states() const
    {
        std::vector<HomerState> all(events.size());
        std::ranges::transform(events, all.begin(), &HomerEvent::state);
        return all;
    }

    const HomerEvent *first(HomerState state) const
    {
        const auto found = std::ranges::find(events, state, &HomerEvent::state);
        return found == events.end() ? nullptr : &*found;
    }

    dsp::Air air;
    /// Off the radio's own spike, yet with all of the Orion channel inside.
    dsp::Tuning tuning{32000, orionHz + 1000};
    double airCenterHz = orionHz; ///< Where the radio is, if `tuning` does not say.
    /// What the radio does to the samples.
    std::function<void(std::span<dsp::Sample>)> distort;
    double gainDb = 0; ///< What the blocks say. Only `distort` changes the samples.
    bool doubtful = false;
    double nowS = 0;
    std::vector<HomerEvent> events;
    std::vector<HomerUpdate> updates;
    std::vector<HomerLevel> levels;
    std::vector<HomerLevel> ownLevels; ///< Of each among several.
    std::vector<HomerCount> counts;
    std::vector<HomerGap> gaps;
    dsp::HomerDetector detector{{orionHz, distressHz}, [this](const Event &event) { note(event); }};

private:
    void play(double seconds)
    {
        m_samples.resize(std::max(1L, std::lround(seconds * tuning.rateHz)));
        const dsp::SampleBlock block{m_samples, tuning, m_originS, m_index, gainDb, doubtful};
        air.render(m_samples,
                   {block.startS(), tuning.rateHz, tuning.centerHz.value_or(airCenterHz)});
        for (dsp::Sample &sample : m_samples)
            sample *= m_turn;
        if (distort)
            distort(m_samples);
        detector.process(block);
        m_index += std::ssize(m_samples);
        nowS = block.endS();
    }

    void note(const Event &event)
    {
        if (const auto *change = std::get_if<HomerEvent>(&event))
            events.push_back(*change);
        else if (const auto *level = std::get_if<HomerLevel>(&event))
            (level->number == 0 ? levels : ownLevels).push_back(*level);
        else if (const auto *count = std::get_if<HomerCount>(&event))
            counts.push_back(*count);
        else if (const auto *gap = std::get_if<HomerGap>(&event))
            gaps.push_back(*gap);
        else
            updates.push_back(std::get<HomerUpdate>(event));
    }

    std::mt19937 m_random;
    std::vector<dsp::Sample> m_samples;
    double m_originS = 0;
    std::int64_t m_index = 0;
    dsp::Sample m_turn = 1;
};

} // namespace safet::test
