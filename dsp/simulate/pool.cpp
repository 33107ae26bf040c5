#include "dsp/simulate/pool.h"

#include "dsp/simulate/beacon.h"
#include "dsp/simulate/homer.h"

#include <random>

namespace safet::dsp {
namespace {

constexpr double poolPauseLeadS = 0.25;
constexpr double poolPauseS = 1;
constexpr double poolBlockS = 0.025;

} // namespace

Air poolAir(const PoolRun &run)
{
    std::mt19937_64 random(run.seed);
    const auto anyPhase = [&] { return 2 * std::numbers::pi * (random() % 1000) / 1000; };

    Air air(run.seed);
    HomerSignal homer{.carrier = {.frequencyHz = run.homerHz,
                                  .cn0DbHz = run.homerCn0DbHz,
                                  .startS = run.homerStartS,
                                  .stopS = run.homerStopS(),
                                  .fading = {PoolRun::waveHz, run.fadingDb, anyPhase()}}};
    BurstSignal burst;
    burst.frame = Bits::fromHex(PoolRun::message);
    burst.frequencyHz = run.burstHz;
    burst.cn0DbHz = run.burstCn0DbHz;
    burst.fading = {PoolRun::waveHz, run.fadingDb, anyPhase()};
    for (int i = 0; i < PoolRun::bursts; ++i) {
        burst.startS = run.burstStartS(i);
        burst.phaseRad = anyPhase();
        air.add(std::make_shared<BurstEmitter>(burst));
        homer.pauses.push_back({burst.startS - poolPauseLeadS, poolPauseS});
    }
    air.add(std::make_shared<HomerEmitter>(homer));
    return air;
}

std::optional<SampleBlock> PoolSource::read()
{
    const std::int64_t turn = m_blocks / 2;
    AirWindow window = m_blocks % 2 == 0 ? burstWindow : homerWindow;
    window.startS = m_originS + static_cast<double>(turn) * poolBlockS;
    if (window.startS > m_lengthS - poolBlockS / 2)
        return std::nullopt;
    ++m_blocks;
    m_samples.resize(std::lround(poolBlockS * window.rateHz));
    m_air.render(m_samples, window);
    return SampleBlock{
        m_samples, {window.rateHz, window.centerHz}, m_originS, turn * std::ssize(m_samples)};
}

void PoolSource::seek(double timeS)
{
    m_originS = std::floor(std::clamp(timeS, 0.0, m_lengthS) / poolBlockS) * poolBlockS;
    m_blocks = 0;
}

} // namespace safet::dsp
