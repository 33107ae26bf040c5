#pragma once

#include "app/settings/settings.h"

#include <QJsonValue>

#include <functional>

namespace safet::app {

/// One name in the settings file, bound to a member of a Settings.
struct SettingsKey
{
    QString name;
    Cause expected; ///< What it takes, in words.
    std::function<QJsonValue()> get;
    /// Returns false, and changes nothing, for a value that it does not take.
    std::function<bool(const QJsonValue &)> set;
    /// Of a list that set() takes in part: the entries that it leaves out, as they were written.
    std::function<QStringList(const QJsonValue &)> leftOut{};
    /// Why set() does not take a text, where there is more to say than what it expects.
    std::function<QString(const QString &)> faultOf{};
};

std::vector<SettingsKey> keysOf(Settings &settings);

} // namespace safet::app
