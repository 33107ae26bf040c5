#include "app/diagnosis/measurements.h"

#include "dsp/simulate/pool.h"
#include "dsp/source/driver/system_radios.h"
#include "dsp/source/radio/driver_job.h"
#include "dsp/source/radio/tuning_plan.h"

#include <list>

namespace safet::app {
namespace {

constexpr double searchEndsS = 8;
constexpr double probesEndS = 21;
constexpr double speedTrialEndsS = 25;

/// Those named, or all. One that is named and not found has that as its obstacle.
std::vector<dsp::FoundRadio> radiosToProbe(const std::vector<std::string> &named)
{
    if (named.empty())
        return dsp::SystemRadios().find({});
    std::vector<dsp::FoundRadio> radios;
    for (const std::string &text : named) {
        const auto found = dsp::SystemRadios().find(dsp::parseRadioArguments(text));
        const auto free = std::ranges::find_if(found, [&](const dsp::FoundRadio &radio) {
            return std::ranges::count(radios, radio.key(), &dsp::FoundRadio::key) == 0;
        });
        radios.push_back(
            free != found.end() ? *free : dsp::FoundRadio{text, {{"label", text}}, cause::noRadio});
    }
    return radios;
}

/// On the start of a pool test, as two RTL-SDRs would hear it. Making the samples does not count.
double measureSpeed(const dsp::ReceiverSettings &settings, dsp::Clock &clock, double deadlineS)
{
    constexpr double rateHz = 1.024e6;
    constexpr int blockSize = 32768;
    constexpr int blocks = 100;
    dsp::Air air = dsp::poolAir({.firstBurstS = 1,
                                 .burstHz = settings.frequenciesHz[Band::Burst].at(0) - 25e3,
                                 .homerHz = settings.frequenciesHz[Band::Homer].at(0)});
    dsp::Receiver receiver(settings, [](const Event &) {});
    std::vector<dsp::Sample> samples(blockSize);
    const dsp::SteadyClock stopwatch;
    double spentS = 0;
    std::int64_t index = 0;
    do {
        for (const Band band : mainBands) {
            const double centerHz = dsp::planTuning(band, settings, rateHz).centerHz;
            const dsp::SampleBlock block{samples, {rateHz, centerHz}, 0, index};
            air.render(samples, {block.startS(), rateHz, centerHz});
            const double beforeS = stopwatch.nowS();
            receiver.process(block);
            spentS += stopwatch.nowS() - beforeS;
        }
        index += blockSize;
    } while (index < blocks * blockSize && clock.nowS() < deadlineS);
    return static_cast<double>(index) / rateHz / spentS;
}

} // namespace

UnitMeasurements measureUnit(const dsp::RadioOptions &options,
                             const std::shared_ptr<dsp::Clock> &clock)
{
    const double startS = clock->nowS();
    UnitMeasurements measured;
    std::vector<dsp::FoundRadio> radios;
    try {
        radios = dsp::DriverJob<std::vector<dsp::FoundRadio>>([options] {
                     return radiosToProbe(options.radios);
                 }).resultBy(startS + searchEndsS, *clock);
    } catch (const std::exception &error) {
        measured.radios.push_back({{}, causeOf(error)});
    }
    measured.searchWarnings = dsp::duplicateSerialWarnings(radios);
    const auto twins = [](const auto &a, const auto &b) { return a.key() == b.key(); };
    radios.erase(std::unique(radios.begin(), radios.end(), twins), radios.end());

    std::list<dsp::DriverJob<dsp::RadioProbe>> jobs;
    for (const dsp::FoundRadio &radio : radios) {
        jobs.emplace_back([radio, options, clock] {
            dsp::SystemRadios finder;
            return dsp::probeRadio(finder, radio, options, *clock);
        });
    }
    for (const dsp::FoundRadio &radio : radios) {
        try {
            measured.radios.push_back(jobs.front().resultBy(startS + probesEndS, *clock));
        } catch (const std::exception &error) {
            measured.radios.push_back({radio.label, causeOf(error)});
        }
        jobs.pop_front();
    }
    measured.timesRealTime = measureSpeed(options.receiver, *clock, startS + speedTrialEndsS);
    return measured;
}

} // namespace safet::app
