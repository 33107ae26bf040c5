#include "tests/fakes/rig/live_rig.h"

#include "dsp/simulate/pool.h"
#include "dsp/source/driver/system_radios.h"

namespace safet::test {

std::shared_ptr<dsp::Clock> liveClock()
{
    return std::make_shared<PacedClock>(livePace);
}

LiveRig::LiveRig(const std::vector<std::string> &radios)
    : m_hub(std::make_shared<dsp::RadioHub>(dsp::RadioOptions{radios, {}, {}}, liveClock())),
      m_receiver({}, m_hub->tap(m_log.sink())),
      m_threads(m_hub, std::make_shared<dsp::SystemRadios>(), {m_receiver, m_log.sink(), {}})
{}

double LiveRig::nowS() const
{
    return m_hub->clock().nowS();
}

bool LiveRig::hears(Band band, const std::string &radio) const
{
    const BandStatus shown = status().bands[band];
    return shown.listening && shown.detail.english().find(radio) != std::string::npos;
}

bool LiveRig::warns(const std::string &text) const
{
    return std::ranges::any_of(status().warnings, [&](const Cause &warning) {
        return warning.english().find(text) != std::string::npos;
    });
}

bool LiveRig::saidLost(const std::string &text) const
{
    return std::ranges::any_of(m_log.radios(RadioState::Lost), [&](const RadioEvent &event) {
        return event.detail.english().find(text) != std::string::npos;
    });
}

bool LiveRig::heardBoth() const
{
    return !m_log.homers(HomerState::Present).empty()
        && std::ranges::any_of(m_log.bursts(), [](const BurstEvent &burst) {
               return burst.message.hex == dsp::PoolRun::message;
           });
}

} // namespace safet::test
