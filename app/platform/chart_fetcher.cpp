#include "app/platform/chart_fetcher.h"

#include "app/platform/usb_saver.h"

#include <QDir>
#include <QSaveFile>
#include <QStorageInfo>

namespace safet::app {

void ChartFetcher::mountStick()
{
    m_mounting = std::jthread([this] {
        mountUsbStick(m_root);
        emit mounted();
    });
}

void ChartFetcher::keep(const QString &path)
{
    m_copying = {};
    const QString inRoot = QDir(m_root).relativeFilePath(path);
    if (inRoot.startsWith("media/") || inRoot.startsWith("run/media/"))
        m_copying = std::jthread([this, path](const std::stop_token &stop) { copy(path, stop); });
}

void ChartFetcher::copy(const QString &path, const std::stop_token &stop)
{
    // The history must still have room.
    constexpr qint64 spareBytes = 200 << 20;
    const auto fail = [&](const QString &why) {
        emit failed(tr("The chart works only while its stick is in: %1").arg(why));
    };
    QFile from(path);
    QSaveFile to(m_folder + '/' + QFileInfo(path).fileName());
    QDir().mkpath(m_folder);
    if (QStorageInfo(m_folder).bytesAvailable() < from.size() + spareBytes)
        return fail(tr("there is no room to copy it"));
    bool sound = from.open(QIODevice::ReadOnly) && to.open(QIODevice::WriteOnly);
    while (sound && !from.atEnd()) {
        if (stop.stop_requested())
            return;
        const QByteArray part = from.read(1 << 20);
        sound = !part.isEmpty() && to.write(part) == part.size();
    }
    if (sound && to.commit())
        emit copied(path, to.fileName());
    else
        fail(from.error() != QFile::NoError ? from.errorString() : to.errorString());
}

} // namespace safet::app
