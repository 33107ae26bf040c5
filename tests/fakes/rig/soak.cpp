#include "tests/fakes/rig/soak.h"

#include "core/history/history.h"
#include "dsp/simulate/homer.h"
#include "dsp/simulate/interference.h"
#include "dsp/simulate/pool.h"
#include "tests/fakes/radio/burst_train.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/support/dice.h"
#include "tests/support/homer_sounds.h"

#include <QTemporaryDir>

#include <malloc.h>

namespace safet::test {
namespace {

constexpr double soakHourS = 3600;
constexpr double soakHomerS = 600;

/// The time that a radio is given to come back, once it is well.
constexpr double soakReturnS = 5;

std::size_t heapInUse()
{
    const auto info = mallinfo2();
    return info.uordblks + info.hblkhd;
}

/// Another emitter, for as long as a carrier is on.
class Gated : public dsp::Emitter
{
public:
    Gated(std::shared_ptr<const Emitter> emitter, const dsp::CarrierSignal &time)
        : m_emitter(std::move(emitter)), m_time(time)
    {}

    void addTo(std::span<dsp::Sample> samples, const dsp::AirWindow &window) const override
    {
        if (window.startS >= m_time.startS && window.startS < m_time.stopS
            && window.holds(m_time.frequencyHz))
            m_emitter->addTo(samples, window);
    }

private:
    std::shared_ptr<const Emitter> m_emitter;
    dsp::CarrierSignal m_time;
};

class Soak
{
public:
    Soak(double lengthS, std::uint64_t seed)
        : m_dice(seed),
          m_history(m_folder.filePath("history.sqlite"), History::Access::Write),
          m_rig(makeAir(lengthS), narrowRadio(), narrowOptions(),
                [this](const Event &event) { store(event); })
    {
        m_run.opened = m_run.start = QDateTime::currentDateTimeUtc();
        m_run.id = m_history.addRun(m_run);
        m_rig.setGate([this](const dsp::SampleBlock &block) {
            const auto next = std::ranges::lower_bound(m_startsS, block.startS() - 10);
            return isHomerBand(block) || (next != m_startsS.end() && isNearBurst(block, *next));
        });
    }

    SoakResult run(double lengthS, double meanFaultIntervalS)
    {
        while (m_rig.nowS() < lengthS) {
            m_rig.runUntil(m_rig.nowS() + m_dice.between(0.2, 1.8) * meanFaultIntervalS);
            if (m_rig.nowS() < lengthS / 4)
                m_result.earlyHeapBytes = std::max(m_result.earlyHeapBytes, heapInUse());
            else if (m_rig.nowS() > lengthS * 3 / 4)
                m_result.lateHeapBytes = std::max(m_result.lateHeapBytes, heapInUse());
            causeFault();
        }
        m_rig.runUntil(m_rig.nowS() + 10);
        score(m_history.logs().at(0).bursts);
        return m_result;
    }

private:
    dsp::Air makeAir(double lengthS)
    {
        m_startsS = {m_dice.between(1, 50)};
        while (m_startsS.back() < lengthS - 60)
            m_startsS.push_back(m_startsS.back() + m_dice.between(47.5, 52.5));
        dsp::Air air;
        air.add(std::make_shared<BurstTrain>(poolBurst(45), m_startsS));
        for (int hour = 0; hour * soakHourS < lengthS; ++hour) {
            air.add(std::make_shared<dsp::HomerEmitter>(
                dsp::HomerSignal{.carrier = {.cn0DbHz = 45,
                                             .startS = hour * soakHourS,
                                             .stopS = hour * soakHourS + soakHomerS}}));
            addCovers(air, hour * soakHourS);
        }
        return air;
    }

    /// FM tones, data and an engine's ignition in turn, for 15 s of every 90.
    static void addCovers(dsp::Air &air, double homerS)
    {
        for (unsigned i = 0; i < 6; ++i) {
            const dsp::CarrierSignal cover{121.6505e6, 72, homerS + 40 + 90 * i,
                                           homerS + 55 + 90 * i};
            if (i % 3 == 2)
                air.add(std::make_shared<Gated>(std::make_shared<dsp::ImpulseEmitter>(300, 0.9),
                                                cover));
            else
                air.add(std::make_shared<dsp::AudioEmitter>(
                    cover, i % 3 == 0 ? dsp::steadyTones({410, 930, 1570}) : dataFrames(5, i),
                    dsp::AudioEmitter::Fm{}));
        }
    }

    void store(const Event &event)
    {
        if (!isAnnounced(event))
            return;
        m_history.store(m_run, {&event, 1});
        if (const auto *homer = std::get_if<HomerEvent>(&event)) {
            if (homer->state == HomerState::Ceased
                && std::fmod(homer->reportedS, soakHourS) < soakHomerS)
                ++m_result.falseCeased;
        } else if (const auto *radio = std::get_if<RadioEvent>(&event)) {
            if (radio->state == RadioState::Lost)
                ++m_result.losses;
            else
                m_result.slowestReturnS =
                    std::max(m_result.slowestReturnS, radio->reportedS - m_wellS);
        }
    }

    void causeFault()
    {
        constexpr std::array illnesses = {RadioHealth::Unplugged, RadioHealth::Broken,
                                          RadioHealth::Hung, RadioHealth::Stalled};
        const double fromS = m_rig.nowS();
        const auto kind = static_cast<std::size_t>(m_dice.between(0, illnesses.size() + 2));
        ++m_result.faults;
        if (kind < illnesses.size()) {
            m_rig.setHealth(illnesses.at(kind));
            m_rig.runUntil(fromS + std::exp(m_dice.between(std::log(0.1), std::log(60))));
            m_rig.setHealth(RadioHealth::Sound);
            m_wellS = m_rig.nowS();
            m_outages.push_back({fromS, m_wellS + soakReturnS});
        } else if (kind == illnesses.size()) {
            m_rig.holdUpReader(m_dice.between(0.2, 1.9));
            m_outages.push_back({fromS, m_rig.nowS() + 0.1});
        } else {
            m_rig.holdUpWorker(m_dice.between(0.5, 4)); // No outage: the queue holds it all.
        }
    }

    void score(const std::vector<BurstEvent> &stored)
    {
        m_result.burstsSent = static_cast<int>(m_startsS.size());
        m_result.burstsStored = m_result.wrongRows = static_cast<int>(stored.size());
        for (const double startS : m_startsS) {
            const auto row = std::ranges::find_if(stored, [startS](const BurstEvent &burst) {
                return std::abs(burst.offsetS - startS) < 0.07
                    && burst.message.hexId == "2E1C010002FFBFF";
            });
            m_result.wrongRows -= row != stored.end() ? 1 : 0;
            if (std::ranges::any_of(m_outages, [startS](const dsp::TimeSpan &outage) {
                    return startS + 0.55 > outage.fromS && startS < outage.untilS;
                }))
                continue;
            ++m_result.burstsOutsideOutages;
            if (row == stored.end() || row->message.hex != dsp::PoolRun::message)
                ++m_result.burstsMissing;
        }
    }

    Dice m_dice;
    QTemporaryDir m_folder;
    History m_history;
    Run m_run;
    std::vector<double> m_startsS;
    std::vector<dsp::TimeSpan> m_outages;
    double m_wellS = 0;
    SoakResult m_result;
    SimulatedRig m_rig;
};

} // namespace

SoakResult soak(double lengthS, double meanFaultIntervalS, std::uint64_t seed)
{
    return Soak(lengthS, seed).run(lengthS, meanFaultIntervalS);
}

} // namespace safet::test
