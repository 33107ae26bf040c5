#include "dsp/source/radio/tuner.h"

#include "dsp/source/radio/clock.h"
#include "dsp/source/radio/tuning_plan.h"

#include <cmath>

namespace safet::dsp {
namespace {

/// An RTL-SDR's tuner misses a write now and then.
constexpr int attempts = 3;

/// A coarse tuning step is allowed for; further off, the radio has not obeyed.
constexpr double tuningToleranceHz = 5e3;

/// Longer than between the steps of a rising gain.
constexpr double gainAtRestS = 2;
/// Enough to change each of an RTL-SDR's stages, so that its library writes them all again.
constexpr double gainDetourDb = 6;

void callRadio(Clock &clock, CallTime &time, const std::function<void()> &call)
{
    for (int attempt = 1;; ++attempt) {
        try {
            const double startS = clock.nowS();
            call();
            if (attempt == 1)
                time.note(clock.nowS() - startS);
            return;
        } catch (const std::exception &) {
            if (attempt == attempts)
                throw;
        }
    }
}

} // namespace

Tuner::Tuner(RadioDevice &device, Clock &clock)
    : m_device(device), m_clock(clock), m_range(device.gainRange())
{}

double Tuner::tune(double centerHz)
{
    double tunedHz = 0;
    callRadio(m_clock, m_retune, [&] {
        tunedHz = m_device.tune(centerHz);
        if (!std::isfinite(tunedHz) || std::abs(tunedHz - centerHz) > tuningToleranceHz)
            throw SourceError(cause::tunedElsewhere(megahertzText(tunedHz)));
    });
    return tunedHz;
}

Cause Tuner::refusalOf(double centerHz, double frequencyHz)
{
    try {
        if (!m_device.covers(centerHz))
            throw SourceError(cause::outOfRange);
        tune(centerHz);
        return {};
    } catch (const std::exception &error) {
        Cause known = m_device.refusalOf(frequencyHz);
        return known.empty() ? cause::cannotTune(megahertzText(frequencyHz), causeOf(error))
                             : known;
    }
}

bool Tuner::setGain(double gainDb)
{
    if (!hasGain() || m_gainDb == gainDb)
        return false;
    callRadio(m_clock, m_gainChange, [&] { m_device.setGain(gainDb); });
    m_gainDb = gainDb;
    if (m_device.hidesGainFailure())
        m_confirmAtS = m_clock.nowS() + gainAtRestS;
    return true;
}

void Tuner::confirmGain()
{
    if (!m_gainDb || !m_confirmAtS || m_clock.nowS() < *m_confirmAtS)
        return;
    const double gainDb = *m_gainDb;
    setGain(gainDb + (gainDb - gainDetourDb < m_range.lowestDb ? gainDetourDb : -gainDetourDb));
    setGain(gainDb);
    m_confirmAtS.reset();
}

} // namespace safet::dsp
