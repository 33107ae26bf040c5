#pragma once

#include "app/settings/settings.h"

class QJsonObject;

namespace safet::app {

/// The settings as a JSON file that people may also edit by hand. What cannot be read gives its
/// default and a warning.
class SettingsFile
{
public:
    static constexpr int version = 1;

    explicit SettingsFile(QString path);

    const Settings &settings() const { return m_settings; }
    QStringList warnings() const;

    /// They hold from now on, even if they cannot be saved. A file that was not wholly understood
    /// is kept aside first, and one from a later version is never written.
    void save(const Settings &settings);

private:
    /// The phrase's first value is the path.
    void warn(const Phrase &phrase, const Cause &second = {}, const Cause &third = {});
    void read(QJsonObject json);

    QString m_path;
    Settings m_settings;
    std::vector<Cause> m_warnings;
    bool m_damaged = false;
    bool m_later = false;
};

} // namespace safet::app
