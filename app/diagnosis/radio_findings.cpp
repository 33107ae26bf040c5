#include "app/diagnosis/radio_findings.h"

#include "core/situation/wording.h"
#include "dsp/schedule/band_schedule.h"

#include <QCoreApplication>

namespace safet::app {
namespace {

using enum UnitFinding::Verdict;

/// A tenth of a percent is enough to break bursts.
constexpr double mostLostShare = 0.001;
constexpr double uselessLostShare = 0.02;
/// The converter's own noise takes a part of any step.
constexpr double leastNoiseShareOfStep = 0.25;

class RadioCheck
{
    Q_DECLARE_TR_FUNCTIONS(RadioCheck)

public:
    static UnitFinding noRadio()
    {
        return {
            "radio", tr("Radio"), Fail, causeText(cause::noRadio),
            tr("Plug one in. Any but an RTL-SDR or a Pluto needs its SoapySDR module installed.")};
    }

    static UnitFinding searchWarning(const Cause &warning)
    {
        return {"radio", tr("Radio"), Warn, causeText(warning),
                tr("Use radios that differ in their serial numbers.")};
    }

    static UnitFinding radio(const dsp::RadioProbe &probe)
    {
        if (!probe.fault.empty()) {
            return {"radio", tr("Radio"), Fail, causeText(probe.fault),
                    tr("Close other programs that use it, and try another USB socket or cable.")};
        }
        return {"radio", tr("Radio"), Pass,
                tr("%1 MS/s, through %2")
                    .arg(probe.rateHz / 1e6)
                    .arg(QString::fromStdString(probe.library))};
    }

    static UnitFinding retune(const dsp::RadioProbe &probe, bool shared)
    {
        const QString times = tr("%1 ms, and %2 ms to change the gain.")
                                  .arg(qRound(1000 * probe.retuneS))
                                  .arg(qRound(1000 * probe.gainChangeS));
        UnitFinding finding{"retune", tr("Retune time"), Pass, {}};
        QString meaning = tr("It can serve both bands and lose no burst.");
        if (!shared) {
            meaning = tr("It stays on one band, so that does not matter.");
        } else if (!dsp::BandSchedule::isLossless(probe.retuneS)) {
            finding.verdict = Warn;
            meaning = tr("It may miss a new beacon's first burst, and news of the homer is slow.");
            finding.remedy = tr("Add a second radio.");
        } else if (!dsp::BandSchedule::isLossless(probe.retuneS + probe.gainChangeS)) {
            meaning = tr("It can serve both bands with one gain, and lose no burst.");
        }
        finding.detail = times + u' ' + meaning;
        return finding;
    }

    static UnitFinding lostSamples(const dsp::RadioProbe &probe)
    {
        UnitFinding finding{"lost_samples", tr("Lost samples"), Pass, tr("None")};
        if (probe.lostShare > mostLostShare) {
            finding.verdict = probe.lostShare > uselessLostShare ? Fail : Warn;
            finding.detail = tr("%1 %, which breaks bursts.").arg(100 * probe.lostShare, 0, 'f', 1);
            finding.remedy =
                tr("Plug it in directly, with a short cable, and close other programs.");
        }
        return finding;
    }

    static UnitFinding unheardBand(Band band, const dsp::BandProbe &probe, bool heardByAnother)
    {
        return {"band", causeText(infoOf(band).phrase), heardByAnother ? Pass : Fail,
                causeText(probe.refusal),
                heardByAnother ? QString() : tr("Add a radio that covers this band.")};
    }

    static UnitFinding gain(Band band, const dsp::BandProbe &probe)
    {
        UnitFinding finding{"gain", tr("Noise and gain, %1").arg(causeText(infoOf(band).phrase)),
                            Pass,
                            tr("A step of %1 dB in gain moves the noise by %2 dB.")
                                .arg(qRound(probe.gainStepDb))
                                .arg(qRound(probe.noiseStepDb))};
        if (probe.gainStepDb == 0) {
            finding.detail = tr("The radio has no gain to set.");
        } else if (probe.clipped) {
            finding.verdict = Warn;
            finding.detail = tr("A strong signal overloads the radio, and hides the noise.");
            finding.remedy = tr("Check again with no transmitter near.");
        } else if (probe.noiseStepDb < leastNoiseShareOfStep * probe.gainStepDb) {
            finding.verdict = Fail;
            finding.remedy = tr("It may be deaf. Set the gain to automatic, plug it in anew, or "
                                "try another radio.");
        }
        return finding;
    }

    static UnitFinding spurs(Band band, const dsp::BandProbe &probe)
    {
        UnitFinding finding{"spurs", tr("Spurs, %1").arg(causeText(infoOf(band).phrase)), Pass,
                            tr("None")};
        if (!probe.spurs.empty()) {
            finding.verdict = Warn;
            finding.detail = tr("Steady signals: %1. The strongest has %2 dB-Hz, on %3 MHz.")
                                 .arg(probe.spurs.size())
                                 .arg(qRound(probe.spurs[0].cn0DbHz))
                                 .arg(probe.spurs[0].frequencyHz / 1e6, 0, 'f', 4);
            finding.remedy = tr("Unless a beacon is on, move the antenna and the radio away from "
                                "the computer and its screen.");
        }
        return finding;
    }
};

} // namespace

UnitFindings radioFindings(const std::vector<dsp::RadioProbe> &probes,
                           const std::vector<Cause> &warnings)
{
    const auto hearing = [&](Band band) {
        return std::ranges::count_if(probes, [&](const dsp::RadioProbe &probe) {
            return probe.fault.empty() && probe.bands[band].refusal.empty();
        });
    };
    const bool shared = std::ranges::count(probes, Cause(), &dsp::RadioProbe::fault) == 1
                     && std::ranges::count_if(mainBands, hearing) > 1;

    UnitFindings all;
    if (probes.empty())
        all << RadioCheck::noRadio();
    for (const dsp::RadioProbe &probe : probes) {
        UnitFindings own{RadioCheck::radio(probe)};
        if (probe.fault.empty()) {
            own << RadioCheck::retune(probe, shared) << RadioCheck::lostSamples(probe);
            for (const Band band : mainBands) {
                const dsp::BandProbe &heard = probe.bands[band];
                if (heard.refusal.empty())
                    own << RadioCheck::gain(band, heard) << RadioCheck::spurs(band, heard);
                else
                    own << RadioCheck::unheardBand(band, heard, hearing(band) > 0);
            }
        }
        for (UnitFinding &finding : own)
            finding.radio = QString::fromStdString(probe.label);
        all << own;
    }
    for (const Cause &warning : warnings)
        all << RadioCheck::searchWarning(warning);
    return all;
}

} // namespace safet::app
