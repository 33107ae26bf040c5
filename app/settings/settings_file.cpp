#include "app/settings/settings_file.h"

#include "app/platform/keep_aside.h"
#include "app/settings/settings_keys.h"
#include "core/export/atomic_file.h"
#include "core/export/export.h"
#include "core/situation/wording.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

namespace safet::app {
namespace {

constexpr qint64 largestSettingsBytes = 1 << 20;

/// Editors on Windows save a byte-order mark, or UTF-16.
QByteArray settingsAsUtf8(const QByteArray &bytes)
{
    QStringDecoder decoder(
        QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    const QString text = decoder(bytes);
    return decoder.hasError() ? bytes : text.toUtf8();
}

QJsonObject objectInFile(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile())
        throw Failure(Phrase("Settings", "it is not a plain file"));
    if (!file.open(QIODevice::ReadOnly))
        throw Failure(file.errorString().toStdString());
    const QByteArray text = settingsAsUtf8(file.read(largestSettingsBytes));
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        throw Failure(Phrase("Settings", "%1 in line %2")(
            error.errorString().toStdString(), text.left(error.offset - 1).count('\n') + 1));
    }
    if (!document.isObject())
        throw Failure(Phrase("Settings", "it is not a JSON object"));
    return document.object();
}

} // namespace

SettingsFile::SettingsFile(QString path) : m_path(std::move(path))
{
    try {
        if (QFileInfo::exists(m_path))
            read(objectInFile(m_path));
    } catch (const Failure &error) {
        warn(Phrase("Settings", "The settings file %1 is damaged (%2): using the defaults"),
             error.cause);
    }
    m_damaged = !m_warnings.empty();
}

QStringList SettingsFile::warnings() const
{
    QStringList texts;
    std::ranges::transform(m_warnings, std::back_inserter(texts), causeText);
    return texts;
}

void SettingsFile::warn(const Phrase &phrase, const Cause &second, const Cause &third)
{
    m_warnings.push_back(phrase(m_path.toStdString(), second, third));
}

void SettingsFile::save(const Settings &settings)
{
    m_settings = settings;
    if (m_later)
        return;

    QJsonObject json{{"version", version}};
    for (const SettingsKey &key : keysOf(m_settings))
        json.insert(key.name, key.get());

    m_warnings.clear();
    if (m_damaged && QFileInfo::exists(m_path) && keepAside(m_path).isEmpty()) {
        warn(Phrase("Settings", "The settings are not saved: %1 cannot be kept aside"));
        return;
    }
    m_damaged = false;
    try {
        replaceFile(m_path, [&](QIODevice &file) { file.write(QJsonDocument(json).toJson()); });
    } catch (const ExportError &error) {
        warn(Phrase("Settings", "The settings are not saved. %2"), error.what());
    }
}

void SettingsFile::read(QJsonObject json)
{
    m_later = json.take("version").toVariant().toDouble() > version;
    for (const SettingsKey &key : keysOf(m_settings)) {
        if (!json.contains(key.name))
            continue;
        const QJsonValue value = json.take(key.name);
        const QString fault =
            key.faultOf && value.isString() ? key.faultOf(value.toString()) : QString();
        if (!fault.isEmpty())
            warn(Phrase("Settings", "The setting %2 in %1 is ignored: %3"), key.name.toStdString(),
                 fault.toStdString());
        else if (!key.set(value))
            warn(Phrase("Settings", "The setting %2 in %1 is ignored: it takes %3"),
                 key.name.toStdString(), key.expected);
        for (const QString &entry : key.leftOut ? key.leftOut(value) : QStringList())
            warn(Phrase("Settings", "The entry %2 in %1 is ignored: it takes %3"),
                 (key.name + entry).toStdString(), key.expected);
    }
    if (m_later)
        warn(Phrase(
            "Settings",
            "The settings file %1 is from a later version of SAFE-T: changes are not saved"));
    else if (!json.isEmpty())
        warn(Phrase("Settings", "Unknown settings in %1 are ignored: %2"),
             json.keys().mid(0, 5).join(", ").toStdString());
}

} // namespace safet::app
