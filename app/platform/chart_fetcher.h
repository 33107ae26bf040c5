#pragma once

#include <QObject>

#include <thread>

namespace safet::app {

/// Gets at a chart on a USB stick, on a thread of its own. A stick does not stay in a boat's unit,
/// so the chart is copied off it.
class ChartFetcher : public QObject
{
    Q_OBJECT

public:
    /// `root` is where /sys, /proc and /media lie.
    ChartFetcher(QString root, QString folder)
        : m_root(std::move(root)), m_folder(std::move(folder))
    {}

    /// mounted() follows, also if there is no stick.
    void mountStick();
    /// If it is on a stick, copied() or failed() follows. Any copy under way is given up.
    void keep(const QString &path);

signals:
    // From its thread.
    void mounted();
    void copied(const QString &from, const QString &to);
    void failed(const QString &why);

private:
    void copy(const QString &path, const std::stop_token &stop);

    QString m_root;
    QString m_folder;
    std::jthread m_mounting;
    std::jthread m_copying;
};

} // namespace safet::app
