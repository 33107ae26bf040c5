#include "tests/trials/crowd_trials.h"

#include "tests/support/homer_sounds.h"
#include "tests/support/speech.h"

namespace safet::test {
namespace {

dsp::Audio someSpeech(unsigned seed)
{
    static const std::array all{speech(25, {"en", 40, 170, 1}), speech(25, {"fr", 75, 150, 2})};
    return {all.at(seed % all.size()), speechRateHz};
}

/// Raises the noise, evenly or in clicks, by as much as the cover stands above 45 dB-Hz.
void addNoise(HomerRig &rig, const dsp::CarrierSignal &cover, unsigned seed, double clicksPerS)
{
    const double share = clicksPerS > 0 ? clicksPerS / rig.tuning.rateHz : 1;
    const auto rms = static_cast<float>(dsp::Air::amplitudeFor(cover.cn0DbHz - 45)
                                        * std::sqrt(rig.tuning.rateHz / share / 2));
    rig.distort = [&rig, cover, share, rms,
                   random = std::mt19937(seed)](std::span<dsp::Sample> samples) mutable {
        std::normal_distribution<float> normal(0, rms);
        for (dsp::Sample &sample : samples) {
            if (rig.nowS >= cover.startS && rig.nowS < cover.stopS && random() / 0x1p32 < share)
                sample += dsp::Sample(normal(random), normal(random));
        }
    };
}

dsp::HomerSignal drawnWithCarrier(HomerRig &rig)
{
    dsp::HomerSignal homer =
        dsp::homerKinds().at(static_cast<std::size_t>(rig.between(0, 4))).signal;
    const double lowHz = rig.between(300, 700);
    const double highHz = rig.between(lowHz + 700, 1600);
    const bool down = homer.fromHz > homer.toHz;
    homer.fromHz = down ? highHz : lowHz;
    homer.toHz = down ? lowHz : highHz;
    homer.rateHz = rig.between(2, 4);
    homer.sweepPhase = rig.between(0, 1);
    return homer;
}

std::vector<dsp::HomerSignal> drawCrowd(HomerRig &rig, const CrowdKind &kind)
{
    const double middleHz = orionHz + rig.between(-3000, 3000);
    std::vector<dsp::HomerSignal> homers;
    while (std::ssize(homers) < kind.homers) {
        dsp::HomerSignal homer = drawnWithCarrier(rig);
        homer.carrier = {.frequencyHz = middleHz + rig.between(-0.5, 0.5) * kind.spanHz,
                         .cn0DbHz = kind.weakestDbHz + rig.between(0, kind.spreadDb),
                         .startS = 0.5,
                         .driftHzPerS = rig.between(-0.2, 0.2),
                         .fading = {rig.between(0.15, 0.4), kind.fadingDb, rig.between(0, 7)}};
        homer.pauses = {{rig.between(12, 19), rig.between(0.6, 2)}};
        if (std::ranges::none_of(homers, [&](const dsp::HomerSignal &other) {
                return std::abs(other.carrier.frequencyHz - homer.carrier.frequencyHz) < 100;
            }))
            homers.push_back(homer);
        else
            homers.clear();
    }
    return homers;
}

} // namespace

std::span<const CoverKind> coverKinds()
{
    using Emitter = dsp::AudioEmitter;
    using Carrier = const dsp::CarrierSignal &;
    static const std::array all = std::to_array<CoverKind>({
        {"FM voice", [](HomerRig &rig, Carrier cover,
                        unsigned seed) { rig.add(cover, someSpeech(seed), Emitter::Fm{}); }},
        {"AM voice", [](HomerRig &rig, Carrier cover,
                        unsigned seed) { rig.add(cover, someSpeech(seed), Emitter::Am{}); }},
        {"Data", [](HomerRig &rig, Carrier cover,
                    unsigned seed) { rig.add(cover, dataFrames(25, seed), Emitter::Fm{2400}); }},
        {"A bare carrier", [](HomerRig &rig, Carrier cover, unsigned) { rig.add(cover); }},
        {"Noise",
         [](HomerRig &rig, Carrier cover, unsigned seed) { addNoise(rig, cover, seed, 0); }},
        {"Ignition", [](HomerRig &rig, Carrier cover,
                        unsigned seed) { addNoise(rig, cover, seed, rig.between(20, 300)); }},
    });
    return all;
}

CoverTally tallyCovers(const CoverKind &kind, int runs, bool sharedRadio)
{
    CoverTally tally{runs};
    for (int seed = 0; seed < 2 * runs; ++seed) {
        HomerRig rig(seed);
        const bool stops = seed % 2 == 1;
        dsp::HomerSignal homer =
            rig.placed(dsp::homerKinds().at(seed / 2 % dsp::homerKinds().size()).signal, 45);
        const double fromS = rig.between(10, 14);
        const double untilS = fromS + rig.between(10, 20);
        if (stops)
            homer.carrier.stopS = fromS + 5;
        rig.add(homer);
        kind.add(rig,
                 {homer.carrier.frequencyHz + rig.between(-1500, 1500), rig.between(55, 80), fromS,
                  untilS},
                 seed);
        sharedRadio ? rig.shareRadioUntil(untilS + 10, slowLooks) : rig.listenUntil(untilS + 10);

        const HomerEvent *ceased = rig.first(HomerState::Ceased);
        tally.falselyCeased += ceased && ceased->reportedS < homer.carrier.stopS ? 1 : 0;
        if (stops) {
            tally.ceasedAfter += ceased ? 1 : 0;
            continue;
        }
        const auto begins = [](const HomerEvent &event) {
            return event.state == HomerState::Present && !event.resumed;
        };
        tally.covered +=
            std::ranges::any_of(rig.events,
                                [](const HomerEvent &event) { return event.cover.has_value(); })
                ? 1
                : 0;
        tally.goneOn += std::ranges::count_if(rig.events, begins) == 1
                             && rig.events.back().state == HomerState::Present
                          ? 1
                          : 0;
    }
    return tally;
}

CrowdTally tallyCrowds(const CrowdKind &kind, int runs)
{
    constexpr std::array changesS{0.5, 22.0, 36.0, 50.0};
    constexpr double allowedS = 10;
    CrowdTally tally{runs};
    for (int seed = 0; seed < runs; ++seed) {
        HomerRig rig(seed);
        std::vector<dsp::HomerSignal> homers = drawCrowd(rig, kind);
        dsp::HomerSignal again = homers.front();
        homers.front().carrier.stopS = changesS[1];
        again.carrier.startS = changesS[2];
        rig.add(again);
        for (const dsp::HomerSignal &homer : homers)
            rig.add(homer);
        rig.listenUntil(changesS.back());

        bool right = true;
        double slowestS = 0;
        for (std::size_t change = 0; change + 1 < changesS.size(); ++change) {
            std::ptrdiff_t count = 0;
            double settledS = 0;
            for (const HomerCount &told : rig.counts) {
                if (told.offsetS < changesS.at(change + 1)
                    && std::exchange(count, std::ssize(told.homers)) != std::ssize(told.homers))
                    settledS = told.offsetS - changesS.at(change);
            }
            right = right && count == kind.homers - (change == 1 ? 1 : 0) && settledS <= allowedS;
            slowestS = std::max(slowestS, settledS);
        }
        tally.right += right ? 1 : 0;
        tally.slowestS = std::max(tally.slowestS, right ? slowestS : 0);
        tally.tooMany += std::ranges::any_of(rig.counts,
                                             [&](const HomerCount &told) {
                                                 return std::ssize(told.homers) > kind.homers;
                                             })
                           ? 1
                           : 0;
        tally.falselyCeased += rig.first(HomerState::Ceased) ? 1 : 0;
        for (const dsp::HomerSignal &homer : homers) {
            ++tally.pauses;
            tally.pausesTimed +=
                std::ranges::any_of(rig.gaps,
                                    [&](const HomerGap &gap) {
                                        return std::abs(gap.offsetS - homer.pauses[0].startS) < 0.2
                                            && std::abs(gap.lengthS - homer.pauses[0].lengthS)
                                                   < 0.3;
                                    })
                    ? 1
                    : 0;
        }
    }
    return tally;
}

int mostCountedOfOne(unsigned seed)
{
    HomerRig rig(seed);
    dsp::HomerSignal homer = rig.placed(
        dsp::homerKinds().at(seed % dsp::homerKinds().size()).signal, rig.between(40, 100));
    homer.carrier.fading = {rig.between(0.15, 0.5), rig.between(0, 20), rig.between(0, 7)};
    const dsp::CarrierSignal beside{homer.carrier.frequencyHz + rig.between(100, 2000),
                                    homer.carrier.cn0DbHz + rig.between(-15, 5)};
    const unsigned variant = seed / dsp::homerKinds().size() % 6;
    if (variant == 1) {
        // Near the radio's centre, so that the copies fall into the channel.
        homer.carrier.frequencyHz = *rig.tuning.centerHz + rig.between(200, 3000);
        rig.clipAfter(rig.between(1, 8) / dsp::Air::amplitudeFor(homer.carrier.cn0DbHz));
    } else if (variant == 2) {
        rig.add(beside);
    } else if (variant > 2) {
        rig.add(beside,
                variant == 3   ? someSpeech(seed)
                : variant == 4 ? dsp::steadyTones({700, 1100})
                               : dataFrames(25, seed),
                dsp::AudioEmitter::Am{});
    }
    rig.add(homer);
    rig.listenUntil(25);
    std::size_t most = 0;
    for (const HomerCount &told : rig.counts)
        most = std::max(most, told.homers.size());
    return static_cast<int>(most);
}

} // namespace safet::test
