#include "tests/fakes/rig/ais_sharing_trial.h"

#include "dsp/simulate/ais.h"
#include "dsp/simulate/homer.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/support/dice.h"

namespace safet::test {

AisSharingTrial tryAisSharing(std::uint64_t seed, bool shares)
{
    Dice dice(seed);
    const double aisS = dice.between(2, 9);
    const double homerS = dice.between(2, 9);
    const double stopS = homerS + dice.between(14, 21);
    dsp::Air air(seed);
    air.add(std::make_shared<dsp::HomerEmitter>(
        dsp::HomerSignal{.carrier = {.cn0DbHz = 45, .startS = homerS, .stopS = stopS}}));
    for (int i = 0; i < 8; ++i) {
        air.add(std::make_shared<dsp::AisEmitter>(
            dsp::AisSignal{.payload = ais::positionReport(972'000'001, false, 52, 3),
                           .startS = aisS + 2 * i,
                           .frequencyHz = i % 2 == 0 ? ais::channelAHz : ais::channelBHz,
                           .cn0DbHz = 55}));
    }
    // The bursts' own radio is left out, by putting them beyond this one's reach.
    dsp::RadioOptions options = narrowOptions();
    options.receiver.frequenciesHz[Band::Burst] = {1e6};
    options.controls.sharesAis = shares;

    AisSharingTrial trial;
    SimulatedRig rig(air, {.rateHz = 256e3}, options, [&](const Event &event) {
        if (std::holds_alternative<AisEvent>(event) && trial.aisMessages++ == 0)
            trial.firstFixAfterS = reportedOf(event) - aisS;
        const auto *homer = std::get_if<HomerEvent>(&event);
        if (!homer || (homer->state == HomerState::Carrier && !trial.presentAfterS))
            return;
        if (homer->state == HomerState::Present && !trial.presentAfterS)
            trial.presentAfterS = homer->reportedS - homerS;
        else if (homer->state == HomerState::Ceased && homer->reportedS > stopS)
            trial.ceasedAfterS = homer->reportedS - stopS;
        else
            ++trial.wrongEvents;
    });
    rig.runUntil(stopS + 12);
    return trial;
}

} // namespace safet::test
