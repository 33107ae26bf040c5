#pragma once

#include "core/situation/run_log.h"

#include <QObject>

#include <future>

namespace safet::app {

struct UsbResult
{
    bool saved = false;
    bool safeToPull = false;
    QString text; ///< For the operator, translated.
};

/// Mounts the largest volume of the first stick, if nothing has. It may take seconds.
void mountUsbStick(const QString &root);

/// Saves a file to a USB stick on a thread of its own: mounts the stick if nothing has, writes,
/// syncs and unmounts it.
class UsbSaver : public QObject
{
    Q_OBJECT

public:
    /// `root` is where /sys, /proc, /media and /usr/bin/udisksctl lie.
    explicit UsbSaver(QString root = "/");

    bool busy() const { return m_job.valid(); }
    /// finished() follows, also when there is no stick. Does nothing while busy.
    /// `write` is given the path, on that thread, and may throw.
    void save(const QString &name, std::function<void(const QString &)> write);
    /// As KML.
    void save(std::vector<RunLog> runs);

signals:
    void finished(const safet::app::UsbResult &result);
    /// From the saving thread.
    void jobEnding(QPrivateSignal);

private:
    QString m_root;
    std::future<UsbResult> m_job;
};

} // namespace safet::app
