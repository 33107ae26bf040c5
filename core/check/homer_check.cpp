// The swept tone of ICAO Annex 10.

#include "core/check/check_texts.h"
#include "core/check/checks.h"

namespace safet {
namespace {

constexpr Parameter lowestTone{
    "sweep_low", QT_TRANSLATE_NOOP("Check", "Lowest tone"), "Hz", 0, {.low = 300}};
constexpr Parameter highestTone{
    "sweep_high", QT_TRANSLATE_NOOP("Check", "Highest tone"), "Hz", 0, {.high = 1600}};
constexpr Parameter sweepRange{
    "sweep_range", QT_TRANSLATE_NOOP("Check", "Sweep range"), "Hz", 0, {.low = 700}};
constexpr Parameter sweepRate{
    "sweep_rate", QT_TRANSLATE_NOOP("Check", "Sweep rate"), "Hz", 2, {2, 4}};
constexpr Parameter modulationDuty{
    "modulation_duty", QT_TRANSLATE_NOOP("Check", "Modulation duty"), "%", 1, {.low = 33}};
constexpr Parameter homerOffset{
    "frequency", QT_TRANSLATE_NOOP("Check", "Carrier offset"), "kHz", 2, {-6, 6}};

// The detector's accuracy, to which its tests hold it.
constexpr double strongHomerDbHz = 50;
constexpr double strongToneErrorHz = 15;
constexpr double weakToneErrorHz = 60;
constexpr double sweepRateErrorHz = 0.03;
constexpr double dutyErrorPercent = 1.5;

/// Long enough to show gating of a few seconds.
constexpr double continuousAfterS = 10;

CheckRow directionRow(const std::optional<Sweep> &sweep)
{
    const Rule rule{"sweep_direction", QT_TRANSLATE_NOOP("Check", "Direction"),
                    Check::tr("down or up")};
    if (!sweep)
        return judge(rule, {}, {});
    const QString found = sweep->direction == SweepDirection::Down ? Check::tr("down")
                        : sweep->direction == SweepDirection::Up   ? Check::tr("up")
                                                                   : Check::tr("up and down");
    return judge(rule, found, sweep->direction != SweepDirection::UpAndDown);
}

// T.001 leaves a homer's schedule to national administrations, and approved ones are gated.
CheckRow onOffRow(const HomerEpisode &episode)
{
    const Rule rule{"on_off_duty", QT_TRANSLATE_NOOP("Check", "On/off duty"),
                    Check::tr("continuous")};
    if (const auto &gating = episode.reading.gating) {
        const QString found = Check::tr("%1 %: %2 s on, %3 s off")
                                  .arg(100 * gating->onS / (gating->onS + gating->offS), 0, 'f', 0)
                                  .arg(gating->onS, 0, 'f', 1)
                                  .arg(gating->offS, 0, 'f', 1);
        return judge(rule, found, {}, Doubt::NationalRules);
    }
    if (!episode.intermittent && episode.durationS() >= continuousAfterS)
        return judge(rule, rule.wanted, true);
    return judge(rule, {}, {}, Doubt::Brief);
}

Measurement dutyMeasurement(const HomerReading &reading)
{
    if (reading.sweep && reading.sweep->modulationDuty)
        return {100 * *reading.sweep->modulationDuty, dutyErrorPercent};
    if (!reading.cn0DbHz)
        return {.whyNot = Doubt::Audio};
    // A strong homer without it is not keyed at all, as when it is sent as FM.
    return {.whyNot = *reading.cn0DbHz < strongHomerDbHz ? Doubt::Weak : Doubt::NotMeasured};
}

} // namespace

CheckRows checkHomer(const HomerEpisode &episode, double clockPpm)
{
    const HomerReading &reading = episode.reading;
    const Sweep sweep = reading.sweep.value_or(Sweep());
    const double toneErrorHz =
        reading.cn0DbHz.value_or(0) >= strongHomerDbHz ? strongToneErrorHz : weakToneErrorHz;
    const auto swept = [&](double value, double uncertainty) {
        return reading.sweep ? Measurement{value, uncertainty} : Measurement();
    };
    return {judge(lowestTone, swept(sweep.lowHz, toneErrorHz)),
            judge(highestTone, swept(sweep.highHz, toneErrorHz)),
            judge(sweepRange, swept(sweep.highHz - sweep.lowHz, 2 * toneErrorHz)),
            judge(sweepRate, swept(sweep.rateHz, sweepRateErrorHz)),
            directionRow(reading.sweep),
            judge(modulationDuty, dutyMeasurement(reading)),
            onOffRow(episode),
            judge(homerOffset, carrierMeasurement(reading.frequencyHz,
                                                  reading.channelHz.value_or(0), 1e3, clockPpm))};
}

} // namespace safet
