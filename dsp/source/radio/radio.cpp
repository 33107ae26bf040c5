#include "dsp/source/radio/radio.h"

#include "dsp/source/radio/clock.h"
#include "dsp/source/radio/tuning_plan.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace safet::dsp {
namespace {

constexpr double timelineErrorS = 0.001;

constexpr double longestReadS = 0.1;
constexpr double shortestReadS = 0.001;
/// A beacon sends AIS every 2 s for 14 s. So each visit gets a message, and each train two visits.
constexpr double aisVisitS = 2.3;
constexpr double aisCycleS = 7;

} // namespace

Radio::Radio(std::unique_ptr<RadioDevice> device, const ReceiverSettings &settings, Clock &clock)
    : m_device(std::move(device)),
      m_clock(clock),
      m_rateHz(checkedRateHz(*m_device)),
      m_tuner(*m_device, clock),
      m_cutter(m_rateHz)
{
    m_gain.fill(GainControl(m_tuner.gainRange()));
    applyGain(Band::Burst);
    std::for_each(mainBands.rbegin(), mainBands.rend(),
                  [&](Band band) { tryBand(band, settings); });
    // Most radios are never asked for AIS. One that reaches the homer reaches that too.
    m_centerHz[Band::Ais] = planTuning(Band::Ais, settings, m_rateHz).centerHz;
    m_abilities.refusals[Band::Ais] = m_abilities.refusals[Band::Homer];
    const auto heard = std::ranges::find_if(m_abilities.refusals, &Cause::empty);
    if (heard == m_abilities.refusals.end())
        throw SourceError(m_abilities.refusals.front());
    tune(allBands.at(heard - m_abilities.refusals.begin()));

    m_activity = std::make_unique<ActivityDetector>(
        m_rateHz, settings.frequenciesHz[Band::Burst].at(0) - m_centerHz[Band::Burst]);
    m_device->start();
}

void Radio::tryBand(Band band, const ReceiverSettings &settings)
{
    if (settings.frequenciesHz[band].empty()) {
        m_abilities.refusals[band] = cause::noFrequency(infoOf(band).phrase);
        return;
    }
    const TuningPlan plan = planTuning(band, settings, m_rateHz);
    m_centerHz[band] = plan.centerHz;
    m_abilities.refusals[band] = m_tuner.refusalOf(plan.centerHz, settings.frequenciesHz[band][0]);
    for (const double frequencyHz : plan.leftOutHz) {
        m_abilities.warnings.push_back(cause::notWatched(
            megahertzText(frequencyHz), megahertzText(settings.frequenciesHz[band][0])));
    }
    if (infoOf(band).manyChannels && m_rateHz < 2 * infoOf(band).passedHz)
        m_abilities.warnings.emplace_back(cause::tooNarrow);
}

void Radio::tune(Band band)
{
    // One crystal drives the tuner and the converter, so both are corrected here, and alike for
    // every driver.
    const double clockRatio = 1 + m_task.controls.ppm * 1e-6;
    const double leftS = m_clock.nowS();
    const double tunedHz = m_tuner.tune(m_centerHz[band] / clockRatio);
    if (band != Band::Burst || !oneGainServesBoth()) // Otherwise coming back must not wait for it.
        applyGain(band);

    const double soundS = m_clock.nowS() + Tuner::settlingS;
    m_cutter.noteRetune({leftS - timelineErrorS, soundS}, band,
                        {m_rateHz * clockRatio, tunedHz * clockRatio});
    m_schedule.noteRetune(oneGainServesBoth() ? m_tuner.retuneS() : soundS - leftS);
    m_schedule.noteArrival(band, soundS);
    m_band = band;
    m_ppm = m_task.controls.ppm;
}

/// Where a change of gain at each look would cost bursts, the homer's gain serves both bands:
/// clipping can hide a sweep, but leaves a burst's phase alone.
bool Radio::oneGainServesBoth() const
{
    return isShared() && !m_gain[Band::Burst].heldDown() && m_tuner.gainChangeS() > Tuner::settlingS
        && !BandSchedule::isLossless(m_tuner.retuneS() + m_tuner.gainChangeS());
}

double Radio::gainDbFor(Band band) const
{
    // No look interrupts the wait for a known beacon, so that has its own gain.
    const bool waiting = m_task.window && m_task.window->holds(m_clock.nowS());
    return m_gain[oneGainServesBoth() && !waiting ? Band::Homer : band].gainDb(
        m_task.controls.gainDb);
}

void Radio::applyGain(Band band)
{
    const double gainDb = gainDbFor(band);
    if (m_tuner.setGain(gainDb))
        m_cutter.noteGain(gainDb, m_clock.nowS());
}

bool Radio::burstLikely(double nowS) const
{
    return m_schedule.burstInProgress(nowS) || (m_task.window && m_task.window->holds(nowS));
}

void Radio::steer()
{
    const double nowS = m_clock.nowS();
    const PerBand<bool> &bands = m_task.bands;
    Band band = m_band;
    if (isShared())
        band = m_schedule.choose({nowS, m_heardUntilS, m_task.window});
    else if (bands[Band::Homer] && bands[Band::Ais])
        band = std::fmod(nowS, aisCycleS) < aisCycleS - aisVisitS ? Band::Homer : Band::Ais;
    else if (const auto only = std::ranges::find(bands, true); only != bands.end())
        band = allBands.at(only - bands.begin());

    const RadioControls &controls = m_task.controls;
    for (const Band each : allBands) {
        if (!controls.gainDb && (each != Band::Burst || !burstLikely(m_heardUntilS)))
            m_gain[each].adjust(nowS);
    }
    // A look is too short to spend on the gain, and a burst must not see it change.
    const bool delicate =
        band == Band::Burst ? m_schedule.burstInProgress(m_heardUntilS) : isShared();
    if (band != m_band || m_ppm != controls.ppm) {
        tune(band);
    } else if (!delicate) {
        applyGain(band);
        if (!burstLikely(nowS))
            m_tuner.confirmGain();
    }
    if (std::exchange(m_biasTee, controls.biasTee) != controls.biasTee)
        m_report.lacksBiasTee = !m_device->setBiasTee(controls.biasTee) && controls.biasTee;
    m_report.serving = bands;
}

void Radio::receive()
{
    const bool looking = m_band != Band::Burst && isShared();
    const double timeoutS = looking ? m_schedule.lookEndS() - m_clock.nowS() : longestReadS;
    const auto delivery = m_device->read(std::clamp(timeoutS, shortestReadS, longestReadS));
    if (delivery.overflowed) {
        ++m_report.overflows;
        m_cutter.noteOverflow();
    }
    if (delivery.samples.empty())
        return;
    const double nowS = m_clock.nowS();
    m_cutter.noteDelivery(delivery.samples, nowS);
    m_report.lastDeliveryS = nowS;
}

void Radio::examine(const StretchCutter::Piece &piece)
{
    const bool burstBand = piece.band == Band::Burst;
    if (burstBand) {
        m_heardUntilS = piece.block.endS();
        m_schedule.noteActivity(m_activity->process(piece.block), m_heardUntilS);
    }
    m_gain[piece.band].observe(piece.block, burstBand && m_schedule.burstInProgress(m_heardUntilS));
    m_report.band = piece.band;
}

std::optional<SampleBlock> Radio::read()
{
    auto piece = m_cutter.next(burstLikely(m_heardUntilS));
    if (!piece) {
        steer();
        receive();
        piece = m_cutter.next(burstLikely(m_heardUntilS));
    }
    if (!piece)
        return SampleBlock{};
    examine(*piece);
    return piece->block;
}

RadioReport Radio::report() const
{
    RadioReport report = m_report;
    report.horizonS = m_cutter.horizonS();
    report.burstInProgress = m_schedule.burstInProgress(report.horizonS);
    report.shortfall = m_cutter.timeline().shortfall();
    report.lostS = m_cutter.timeline().lostS();
    for (const Band band : allBands) {
        report.overloaded[band] = m_gain[band].overloaded(report.horizonS);
        if (m_tuner.hasGain())
            report.gainDb[band] = gainDbFor(band);
    }
    report.slowToRetune = report.serving[Band::Burst] && report.serving[Band::Homer]
                       && !BandSchedule::isLossless(m_schedule.retuneS());
    return report;
}

} // namespace safet::dsp
