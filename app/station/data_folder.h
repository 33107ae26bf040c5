#pragma once

#include <QDir>
#include <QStandardPaths>

namespace safet::app {

/// Where everything that the program keeps lies.
class DataFolder
{
public:
    /// Empty means the user's own.
    explicit DataFolder(const QString &path)
        : m_folder(!path.isEmpty()
                       ? QDir(path).absolutePath()
                       : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
                             + "/safe-t")
    {}

    const QString &path() const { return m_folder; }
    QString history() const { return m_folder + "/history.sqlite"; }
    QString locks() const { return m_folder + "/history.lock"; }
    QString settings() const { return m_folder + "/settings.json"; }
    QString kml() const { return m_folder + "/kml"; }
    QString diagnosis() const { return m_folder + "/unit-check.tar"; }
    QString charts() const { return m_folder + "/charts"; }
    QString recordings() const { return m_folder + "/recordings"; }

private:
    QString m_folder;
};

} // namespace safet::app
