#include "tests/trials/homer_nuisances.h"

#include "tests/support/homer_sounds.h"
#include "tests/support/speech.h"

namespace safet::test {
namespace {

/// Anywhere in the channel, from the threshold to very strong.
dsp::CarrierSignal drawnCarrier(HomerRig &rig)
{
    return {orionHz + rig.between(-9e3, 9e3), rig.between(24, 80), rig.between(0, 1)};
}

void addModulated(HomerRig &rig, const dsp::Audio &sound)
{
    rig.add(drawnCarrier(rig), sound, dsp::AudioEmitter::Am{});
}

void addBareCarriers(HomerRig &rig, unsigned spell)
{
    for (unsigned i = 0; i <= spell % 4; ++i) {
        dsp::CarrierSignal carrier = drawnCarrier(rig);
        carrier.driftHzPerS = rig.between(-10, 10);
        rig.add(carrier);
    }
}

void addAmTones(HomerRig &rig, unsigned spell)
{
    std::vector<double> tonesHz(1 + spell % 2);
    std::ranges::generate(tonesHz, [&] { return std::round(rig.between(300, 1600)); });
    addModulated(rig, dsp::steadyTones(tonesHz));
}

} // namespace

void addDataFrames(HomerRig &rig, unsigned spell)
{
    const dsp::Audio data = dataFrames(nuisanceSpellS, spell);
    if (spell % 3 == 0)
        rig.add(drawnCarrier(rig), data, dsp::AudioEmitter::Fm{2400});
    else
        addModulated(rig, data);
}

void addAmSpeech(HomerRig &rig, unsigned spell)
{
    constexpr std::array voices{"en", "en-us+f3", "fr", "es+f2", "en+m7", "de+f5"};
    const Voice voice{voices.at(spell % voices.size()), static_cast<int>(rig.between(10, 99)),
                      static_cast<int>(rig.between(130, 230)), spell};
    addModulated(rig, {speech(nuisanceSpellS, voice), speechRateHz});
}

std::span<const HomerNuisance> homerNuisances()
{
    static const std::array all = std::to_array<HomerNuisance>({
        {"noise", [](HomerRig &, unsigned) {}},
        {"one to four carriers", addBareCarriers},
        {"steady AM tones", addAmTones},
        {"AM speech", addAmSpeech},
        {"AM whistling",
         [](HomerRig &rig, unsigned spell) {
             addModulated(rig, whistling(nuisanceSpellS, spell));
         }},
        {"AM tunes",
         [](HomerRig &rig, unsigned spell) { addModulated(rig, tune(nuisanceSpellS, spell)); }},
        {"repeating data frames", addDataFrames},
    });
    return all;
}

} // namespace safet::test
