#include "app/diagnosis/machine_findings.h"
#include "app/diagnosis/radio_findings.h"
#include "dsp/simulate/interference.h"
#include "tests/app/window/case_rig.h"
#include "tests/fakes/radio/simulated_radio.h"
#include "tests/fakes/rig/live_rig.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"

using namespace safet;
using namespace safet::test;

/// The unit's check of itself.
class DiagnosisTest : public QObject
{
    Q_OBJECT

    using Grade = UnitFinding::Verdict;

    /// One radio on simulated time.
    class Bench : public dsp::Clock, public dsp::RadioFinder
    {
    public:
        dsp::Air air;
        RadioModel model{.rateHz = 256e3};

        UnitFinding finding(const QString &key)
        {
            const UnitFindings all =
                app::radioFindings({dsp::probeRadio(*this, {"A", {}}, {}, *this)}, {});
            UnitFinding worst{{}, {}, Grade::Pass, "not checked"};
            for (const UnitFinding &one : all) {
                if (one.key == key && (worst.key.isEmpty() || one.verdict > worst.verdict))
                    worst = one;
            }
            return worst;
        }

        double nowS() const override { return m_nowS; }
        void sleep(double durationS) override { m_nowS += durationS; }
        std::vector<dsp::FoundRadio> find(const dsp::RadioArguments &) override { return {}; }
        std::unique_ptr<dsp::RadioDevice> open(const dsp::FoundRadio &) override
        {
            return std::make_unique<SimulatedRadio>(air, model, *this,
                                                    [] { return RadioHealth::Sound; });
        }

    private:
        double m_nowS = 0;
    };

    static bool says(const UnitFinding &finding, Grade grade, const QString &text)
    {
        const bool right = finding.verdict == grade && finding.detail.contains(text)
                        && finding.remedy.isEmpty() == (grade == Grade::Pass);
        if (!right)
            qWarning() << finding.verdictText() << finding.detail << finding.remedy;
        return right;
    }

private slots:
    void aSoundDonglePasses()
    {
        Bench bench;
        QVERIFY(says(bench.finding("retune"), Grade::Pass,
                     "56 ms, and 20 ms to change the gain. It can serve both bands with one gain"));
        QVERIFY(says(bench.finding("lost_samples"), Grade::Pass, "None"));
        QVERIFY(says(bench.finding("gain"), Grade::Pass, "A step of 15 dB"));
        QVERIFY(says(bench.finding("spurs"), Grade::Pass, "None"));
    }

    void eachFaultOfARadioIsFound()
    {
        Bench bench;
        bench.model.retuneS = 0.1;
        bench.model.shortfall = 0.003;
        bench.model.gainIsStuck = true;
        bench.air.add(std::make_shared<dsp::CarrierEmitter>(dsp::CarrierSignal{406.031e6, 50}));
        bench.air.add(std::make_shared<dsp::CarrierEmitter>(dsp::CarrierSignal{121.6e6, 60}));
        QVERIFY(says(bench.finding("retune"), Grade::Warn, "104 ms"));
        QVERIFY(says(bench.finding("lost_samples"), Grade::Warn, "%, which breaks"));
        QVERIFY(says(bench.finding("gain"), Grade::Fail, "by 0 dB"));
        QVERIFY(says(bench.finding("spurs"), Grade::Warn, "signals: 1. "));
        QVERIFY(says(bench.finding("spurs"), Grade::Warn, "406.0310 MHz"));
        bench.model.lowestHz = 300e6;
        QVERIFY(says(bench.finding("band"), Grade::Fail, "cannot tune 121.65 MHz"));
        QVERIFY(says(app::radioFindings({}, {}).at(0), Grade::Fail, "No radio found"));
    }

    void eachFaultOfTheMachineIsFound()
    {
        using Check = app::MachineDiagnosis;
        const QTemporaryDir root;
        QVERIFY(says(Check::power(root.path()), Grade::Pass, "Not measured"));
        const QString flags = root.filePath("sys/devices/platform/soc/soc:firmware/get_throttled");
        QVERIFY(putFile(flags, "50000\n"));
        QVERIFY(says(Check::power(root.path()), Grade::Warn, "since power-on"));
        QVERIFY(putFile(root.filePath("sys/class/hwmon/hwmon1/name"), "rpi_volt\n"));
        QVERIFY(putFile(root.filePath("sys/class/hwmon/hwmon1/in0_lcrit_alarm"), "1\n"));
        QVERIFY(says(Check::power(root.path()), Grade::Fail, "now"));
        QVERIFY(putFile(root.filePath("sys/class/thermal/thermal_zone0/type"), "cpu-thermal\n"));
        QVERIFY(putFile(root.filePath("sys/class/thermal/thermal_zone0/temp"), "82300\n"));
        QVERIFY(says(Check::temperature(root.path()), Grade::Fail, "82 °C"));
        QVERIFY(says(Check::processor(1.2), Grade::Fail, "1.2 times"));
        QVERIFY(says(Check::clock(false, false), Grade::Warn, "not set"));
        QVERIFY(says(Check::clock(false, true), Grade::Pass, "GPS"));
        QVERIFY(says(Check::gps(app::PositionSource::Serial, "no fix"), Grade::Fail, "no fix"));
        QVERIFY(says(Check::disk(flags), Grade::Fail, "cannot be written"));
    }

    void theCommandSavesAReportThatCanBeScanned()
    {
        const SceneFile scene({"driver=fake,serial=1,rate=256000"}, {}, 1);
        const QTemporaryDir folder;
        const ProgramResult result = runSafet({"check", "--json", "--data-dir", folder.path()});
        QStringList names;
        for (const QJsonObject &finding : result.objects("check"))
            names << finding["name"].toString();
        QCOMPARE(names.join(' '), "radio retune lost_samples gain spurs gain spurs processor "
                                  "voltage temperature clock gps disk sound");
        QCOMPARE(result.status, result.output.contains("\"fail\"") ? 1 : 0);
        QCOMPARE(QProcess::execute("tar",
                                   {"-xf", folder.filePath("unit-check.tar"), "-C", folder.path()}),
                 0);
        QVERIFY(contentsOf(folder.filePath("report.txt"))
                    .contains("Fake radio 1\nPASS  Radio: 0.256 MS/s, through SoapySDR"));
        QCOMPARE(QFileInfo(folder.filePath("radio1-burst.sigmf-data")).size(), 2 * 256000 * 4);
        QVERIFY(runSafet({"scan", folder.filePath("radio1-homer.sigmf-meta")})
                    .output.contains("PRESENT"));
    }

    void theWindowStopsListeningForItAndSavesTheReport()
    {
        const SceneFile scene({});
        CaseRig rig;
        rig.chooseFromMenu("toolsMenu", "Check the unit");
        QVERIFY(rig.station.reception());
        tap(*rig.window, "startCheck");
        QTRY_VERIFY(textOf(*rig.window, "banner").contains("No radio is listening"));
        SAFET_EVENTUALLY(textOf(*rig.window, "checkNote").startsWith("Fail: "));
        QCOMPARE(rig.radioStarts, 2);
        tap(*rig.window, "saveCheck");
        rig.choosePath(rig.root.filePath("report.tar"));
        QVERIFY(
            contentsOf(rig.root.filePath("report.tar")).contains("FAIL  Radio: No radio found"));
    }
};

SAFET_TEST(DiagnosisTest)

#include "diagnosis_test.moc"
