#include "app/diagnosis/machine_findings.h"

#include "app/platform/sysfs.h"
#include "widgets/sound/speaker.h"

#include <QDateTime>
#include <QDir>
#include <QStorageInfo>
#include <QTemporaryFile>

namespace safet::app {
namespace {

using Grade = UnitFinding::Verdict;

/// Voice on a watched frequency costs about three times as much as beacons do.
constexpr double ampleSpeed = 4;
constexpr double leastSpeed = 1.5;

/// The bits of a Pi's firmware flags.
constexpr unsigned underVoltageNow = 1U << 0;
constexpr unsigned underVoltageSinceBoot = 1U << 16;

/// A Pi slows down from 80 °C, and a closed case in the sun adds ten.
constexpr double warmC = 70;
constexpr double hotC = 80;

constexpr qint64 ampleDiskMb = 500;
constexpr qint64 leastDiskMb = 20;

/// The first folder under `parent` whose `file` holds one of these names.
QString sensorFolder(const QString &parent, const QString &file, const QByteArrayList &names)
{
    for (const QFileInfo &folder : QDir(parent).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (names.contains(readAttribute(folder.filePath() + '/' + file)))
            return folder.filePath();
    }
    return {};
}

UnitFinding graded(UnitFinding finding, bool warn, bool fail, const QString &remedy)
{
    if (warn || fail) {
        finding.verdict = fail ? Grade::Fail : Grade::Warn;
        finding.remedy = remedy;
    }
    return finding;
}

} // namespace

UnitFinding MachineDiagnosis::processor(double timesRealTime)
{
    return graded({"processor", tr("Processor"), Grade::Pass,
                   tr("It takes both bands at %1 times real time.").arg(timesRealTime, 0, 'f', 1)},
                  timesRealTime < ampleSpeed, timesRealTime < leastSpeed,
                  tr("Close other programs, switch second-generation beacons off, or use a faster "
                     "computer."));
}

UnitFinding MachineDiagnosis::power(const QString &root)
{
    const QByteArray flagsText =
        readAttribute(root + "/sys/devices/platform/soc/soc:firmware/get_throttled");
    const QString sensor = sensorFolder(root + "/sys/class/hwmon", "name", {"rpi_volt"});
    const unsigned flags = flagsText.toUInt(nullptr, 16);
    const bool now = (flags & underVoltageNow) != 0
                  || (!sensor.isEmpty() && readAttribute(sensor + "/in0_lcrit_alarm") == "1");
    const bool before = (flags & underVoltageSinceBoot) != 0;

    QString detail = tr("No under-voltage.");
    if (now || before)
        detail =
            now ? tr("Under-voltage now.") : tr("There has been under-voltage since power-on.");
    else if (flagsText.isEmpty() && sensor.isEmpty())
        detail = tr("Not measured: only a Raspberry Pi reports under-voltage.");
    return graded({"voltage", tr("Power supply"), Grade::Pass, detail}, before, now,
                  tr("Use a stronger supply, and a short, thick cable."));
}

UnitFinding MachineDiagnosis::temperature(const QString &root)
{
    const QString sensor = sensorFolder(root + "/sys/class/thermal", "type",
                                        {"cpu-thermal", "cpu_thermal", "bcm2835_thermal"});
    bool known = false;
    const double celsius =
        sensor.isEmpty() ? 0 : readAttribute(sensor + "/temp").toDouble(&known) / 1000;
    return graded({"temperature", tr("Temperature"), Grade::Pass,
                   known ? QString("%1 °C").arg(qRound(celsius))
                         : tr("Not measured: this is no Raspberry Pi.")},
                  celsius >= warmC, celsius >= hotC,
                  tr("Shade the case, and fit a heat sink or a fan."));
}

UnitFinding MachineDiagnosis::clock(bool set, bool fromGps)
{
    QString detail = tr("It is not set, so times will be wrong.");
    if (set)
        detail = QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd HH:mm:ss 'UTC'");
    else if (fromGps)
        detail = tr("Times come from the GPS.");
    return graded({"clock", tr("Clock"), Grade::Pass, detail}, !set && !fromGps, false,
                  tr("Connect a GPS, or fit a clock with a battery."));
}

UnitFinding MachineDiagnosis::gps(PositionSource source, const QString &warning)
{
    UnitFinding finding{"gps", tr("GPS"), Grade::Pass, tr("It has a fix.")};
    if (!warning.isEmpty()) {
        finding.detail = warning;
        return graded(
            finding, true, source != PositionSource::Typed,
            tr("Check its cable and Settings, Own position, and give it a view of the sky."));
    }
    if (source == PositionSource::Typed)
        finding.detail = tr("None. The own position is typed in.");
    else if (source == PositionSource::None)
        finding.detail = tr("None, so there is no range or bearing.");
    return graded(finding, source == PositionSource::None, false,
                  tr("Choose one in Settings, Own position."));
}

UnitFinding MachineDiagnosis::disk(const QString &dataDir)
{
    QDir().mkpath(dataDir);
    QTemporaryFile trial(dataDir + "/check");
    const bool writable = trial.open() && trial.write("SAFE-T") > 0 && trial.flush();
    const qint64 freeMb = QStorageInfo(dataDir).bytesAvailable() / 1'000'000;
    return graded({"disk", tr("Disk"), Grade::Pass,
                   writable ? tr("%1 MB are free in %2.").arg(freeMb).arg(dataDir)
                            : tr("%1 cannot be written: %2").arg(dataDir, trial.errorString())},
                  freeMb < ampleDiskMb, !writable || freeMb < leastDiskMb,
                  tr("Delete old recordings, or use another card or data folder."));
}

UnitFinding MachineDiagnosis::sound(const Settings &settings)
{
    const QString device = ui::Speaker::deviceName();
    if (device.isEmpty()) {
        return {"sound", tr("Sound"), Grade::Warn,
                tr("There is no sound device, so alarms are silent."), tr("Plug in a speaker.")};
    }
    const bool silent = settings.muted || settings.volumePercent == 0;
    return graded(
        {"sound", tr("Sound"), Grade::Pass, silent ? tr("Muted, so alarms are silent.") : device},
        silent, false, tr("Switch the sound on."));
}

} // namespace safet::app
