#include "dsp/source/radio/radio_probe.h"

#include "dsp/source/radio/clock.h"
#include "dsp/source/radio/gain_control.h"
#include "dsp/source/radio/radio_slot.h"
#include "dsp/source/radio/tuning_plan.h"

namespace safet::dsp {
namespace {

constexpr int timedRetunes = 6;
/// Longer than any driver keeps samples of the old setting.
constexpr double drainS = 0.3;
constexpr double noiseSampleS = 0.3;
constexpr double probeGainStepDb = 15;

/// From about here a line counts as a carrier, and can hide a weak beacon.
constexpr double leastSpurDbHz = 27;

class Prober
{
public:
    Prober(std::unique_ptr<RadioDevice> device, const RadioOptions &options, Clock &clock)
        : m_device(std::move(device)),
          m_options(options),
          m_clock(clock),
          m_tuner(*m_device, clock),
          m_timeline(m_device->rateHz()),
          m_gainDb(GainControl(m_tuner.gainRange()).gainDb(options.controls.gainDb))
    {}

    void run(RadioProbe &probe)
    {
        probe.library = m_device->library();
        probe.rateHz = checkedRateHz(*m_device);
        m_device->setBiasTee(m_options.controls.biasTee);
        m_tuner.setGain(m_gainDb);
        std::vector<Band> heard;
        for (const Band band : mainBands) {
            probe.bands[band].refusal =
                m_tuner.refusalOf(centerHz(band), m_options.receiver.frequenciesHz[band][0]);
            if (probe.bands[band].refusal.empty())
                heard.push_back(band);
        }
        if (heard.empty())
            throw SourceError(probe.bands.front().refusal);

        m_device->start();
        const double startS = m_clock.nowS();
        listen(drainS);
        for (int i = 0; i < timedRetunes; ++i) {
            tune(heard[i % heard.size()]);
            listen(drainS / 3);
        }
        for (const Band band : heard)
            measure(band, probe.bands[band]);
        probe.retuneS = m_tuner.retuneS();
        probe.gainChangeS = m_tuner.gainChangeS();
        probe.lostShare = std::max(0.0, m_timeline.lostS() / (m_clock.nowS() - startS));
    }

private:
    double centerHz(Band band) const
    {
        return planTuning(band, m_options.receiver, m_device->rateHz()).centerHz;
    }

    void tune(Band band)
    {
        m_tuner.tune(centerHz(band) / (1 + m_options.controls.ppm * 1e-6));
        m_timeline.noteRetune(m_tuner.retuneS());
    }

    std::vector<Sample> listen(double lengthS)
    {
        const auto wanted = static_cast<std::size_t>(lengthS * m_device->rateHz());
        std::vector<Sample> samples;
        for (double heardS = m_clock.nowS(); samples.size() < wanted;) {
            const RadioDevice::Delivery delivery = m_device->read(0.1);
            if (delivery.overflowed)
                m_timeline.noteOverflow();
            if (!delivery.samples.empty()) {
                heardS = m_clock.nowS();
                m_timeline.noteDelivery(std::ssize(delivery.samples), heardS);
                append(samples, delivery.samples);
            } else if (m_clock.nowS() > heardS + radioLostAfterS) {
                throw SourceError(cause::noSamples);
            }
        }
        samples.resize(wanted);
        return samples;
    }

    std::vector<Sample> listenAt(double gainDb, double lengthS)
    {
        m_tuner.setGain(gainDb);
        listen(drainS);
        return listen(lengthS);
    }

    void measure(Band band, BandProbe &probe)
    {
        tune(band);
        probe.tuning = {m_device->rateHz(), centerHz(band)};
        probe.samples = listenAt(m_gainDb, BandProbe::lengthS);
        // A gain that is set too low to go lower is compared with a higher one.
        const GainRange range = m_tuner.gainRange();
        const double otherDb = m_gainDb - probeGainStepDb >= range.lowestDb
                                 ? m_gainDb - probeGainStepDb
                                 : std::min(m_gainDb + probeGainStepDb, range.highestDb);
        const SteadySpectrum other(listenAt(otherDb, noiseSampleS), probe.tuning);

        GainControl overload;
        overload.observe({probe.samples, probe.tuning}, false);
        probe.clipped = overload.overloaded(0);
        const SteadySpectrum spectrum(probe.samples, probe.tuning);
        probe.gainStepDb = m_tuner.hasGain() ? std::abs(m_gainDb - otherDb) : 0;
        probe.noiseStepDb =
            std::copysign(1, m_gainDb - otherDb) * (spectrum.noiseDb() - other.noiseDb());

        for (const SteadyLine &line : spectrum.linesAbove(leastSpurDbHz)) {
            const auto watches = [&](double hz) {
                return std::abs(line.frequencyHz - hz) < infoOf(band).searchedHz;
            };
            if (std::ranges::any_of(m_options.receiver.frequenciesHz[band], watches))
                probe.spurs.push_back(line);
        }
    }

    std::unique_ptr<RadioDevice> m_device;
    const RadioOptions &m_options;
    Clock &m_clock;
    Tuner m_tuner;
    SampleTimeline m_timeline;
    double m_gainDb;
};

} // namespace

RadioProbe probeRadio(RadioFinder &finder, const FoundRadio &radio, const RadioOptions &options,
                      Clock &clock)
{
    try {
        RadioProbe probe{radio.label, {}};
        Prober(finder.open(radio), options, clock).run(probe);
        return probe;
    } catch (const std::exception &error) {
        return {radio.label, causeOf(error)};
    }
}

} // namespace safet::dsp
