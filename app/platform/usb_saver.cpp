#include "app/platform/usb_saver.h"

#include "app/platform/usb_sticks.h"
#include "core/export/export.h"

#include <QDir>
#include <QProcess>

namespace safet::app {
namespace {

using FileWriter = std::function<void(const QString &)>;

/// UDisks lets an unprivileged user mount a stick. Returns why it failed, or nothing.
QString askUdisks(const QString &verb, const QString &volume, const QString &root)
{
    QProcess tool;
    tool.start(root + "/usr/bin/udisksctl",
               {verb, "--no-user-interaction", "--block-device", volume});
    if (!tool.waitForStarted())
        return UsbSaver::tr("udisks2 is not installed");
    if (!tool.waitForFinished())
        return UsbSaver::tr("udisks2 does not answer");
    if (tool.exitStatus() == QProcess::NormalExit && tool.exitCode() == 0)
        return {};
    const QString said = QString::fromLocal8Bit(tool.readAllStandardError()).simplified();
    return said.isEmpty() ? UsbSaver::tr("udisks2 failed") : said;
}

QString stickFileName(const std::vector<RunLog> &runs)
{
    if (runs.size() == 1)
        return exportFileName(runs.front().run);
    return QDateTime::currentDateTimeUtc().toString("'safe-t-'yyyyMMdd-HHmmss'Z-history.kml'");
}

/// Returns why it failed, or nothing.
QString writeToVolume(const FileWriter &write, const QString &name, const QString &volume,
                      const QString &root)
{
    if (mountPointOf(volume, root).isEmpty()) {
        const QString fault = askUdisks("mount", volume, root);
        if (mountPointOf(volume, root).isEmpty())
            return UsbSaver::tr("Cannot mount %1: %2").arg(volume, fault);
    }
    try {
        write(QDir::cleanPath(root + mountPointOf(volume, root) + '/' + name));
        return {};
    } catch (const std::exception &error) {
        return error.what();
    }
}

/// Returns why it failed, or nothing.
QString unmountStick(const UsbStick &stick, const QString &root)
{
    for (const QString &volume : stick.volumes) {
        if (mountPointOf(volume, root).isEmpty())
            continue;
        if (QString fault = askUdisks("unmount", volume, root); !fault.isEmpty())
            return fault;
    }
    return {};
}

UsbResult saveToStick(const QString &name, const FileWriter &write, const QString &root)
{
    const std::vector<UsbStick> sticks = findUsbSticks(root);
    if (sticks.empty())
        return {false, false, UsbSaver::tr("No USB stick found. Plug one in and try again.")};

    // Only the largest volume: a file on any other would not be found by whoever takes the stick.
    const UsbStick &stick = sticks.front();
    const QString writeFault = writeToVolume(write, name, stick.volumes.first(), root);
    const QString unmountFault = unmountStick(stick, root);
    if (!writeFault.isEmpty())
        return {false, unmountFault.isEmpty(), UsbSaver::tr("Not saved. %1").arg(writeFault)};
    if (unmountFault.isEmpty())
        return {true, true, UsbSaver::tr("Saved %1. It is safe to pull the stick.").arg(name)};
    return {
        true, false,
        UsbSaver::tr("Saved %1, but the stick is still mounted (%2). Eject it before you pull it.")
            .arg(name, unmountFault)};
}

} // namespace

void mountUsbStick(const QString &root)
{
    const std::vector<UsbStick> sticks = findUsbSticks(root);
    if (!sticks.empty() && mountPointOf(sticks.front().volumes.first(), root).isEmpty())
        askUdisks("mount", sticks.front().volumes.first(), root);
}

UsbSaver::UsbSaver(QString root) : m_root(std::move(root))
{
    const auto report = [this] { emit finished(m_job.get()); };
    connect(this, &UsbSaver::jobEnding, this, report, Qt::QueuedConnection);
}

void UsbSaver::save(const QString &name, FileWriter write)
{
    if (busy())
        return;
    m_job = std::async(std::launch::async, [this, name, write = std::move(write)] {
        UsbResult result;
        try {
            result = saveToStick(name, write, m_root);
        } catch (const std::exception &error) {
            result.text = tr("Not saved. %1").arg(error.what());
        }
        emit jobEnding(QPrivateSignal());
        return result;
    });
}

void UsbSaver::save(std::vector<RunLog> runs)
{
    const QString name = stickFileName(runs);
    save(name, [logs = std::move(runs)](const QString &path) {
        exportRuns(logs, path, ExportFormat::Kml);
    });
}

} // namespace safet::app
