#include "tests/fakes/rig/overload_trial.h"

#include "tests/fakes/radio/simulated_radio.h"
#include "tests/support/homer_rig.h"

namespace safet::test {

OverloadTrial::Result OverloadTrial::run(std::uint64_t seed) const
{
    HomerRig rig(seed);
    rig.tuning = {1.024e6, 121.7e6};
    // The noise is from far less than a step of the converter up to one.
    const double gainDb = rig.between(-40, 0);
    rig.distort = [gain = std::pow(10.0F, gainDb / 20)](std::span<dsp::Sample> samples) {
        digitise(samples, gain);
    };

    const auto &kinds = dsp::homerKinds();
    dsp::HomerSignal first = kinds[seed % kinds.size()].signal;
    first.rateHz = rig.between(2, 4);
    // On frequency, the fourth harmonic is on 121.5 MHz.
    const double errorHz = seed % 3 == 0 ? rig.between(-6000, 6000) : rig.between(-1500, 1500);
    first.carrier = {homerHz + errorHz, 100 - gainDb + overFullScaleDb, rig.between(0, 2)};
    first.carrier.fading = {0.3, !secondBelowDb && seed % 4 < 2 ? 10.0 : 0.0, rig.between(0, 7)};
    first.pauses = {{lengthS / 2, 1}};
    rig.add(first);
    if (secondBelowDb) {
        dsp::HomerSignal second = sameSweep ? first : dsp::HomerSignal();
        second.carrier = {distressHz + rig.between(-3000, 3000),
                          first.carrier.cn0DbHz - *secondBelowDb, first.carrier.startS};
        second.pauses = {};
        second.sweepPhase = rig.between(0.2, 0.3);
        if (!sameSweep)
            second.rateHz =
                first.rateHz * (first.rateHz < 3 ? rig.between(1.1, 1.3) : rig.between(0.7, 0.9));
        rig.add(second);
    }
    if (seed % 2 == 0)
        rig.listenUntil(lengthS);
    else
        rig.shareRadioUntil(lengthS, slowLooks);

    Result result;
    for (const HomerEvent &event : rig.events) {
        const bool own = event.reading.channelHz == homerHz;
        bool &heard = own ? result.firstHeard : result.secondHeard;
        if (!heard && event.state == HomerState::Present && (own || secondBelowDb))
            heard = true;
        else if (heard || event.state != HomerState::Carrier || !(own || secondBelowDb))
            ++result.wrongEvents;
    }
    return result;
}

} // namespace safet::test
