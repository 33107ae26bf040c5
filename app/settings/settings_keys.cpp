#include "app/settings/settings_keys.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QLocale>

#include <algorithm>

namespace safet::app {
namespace {

struct KeyWords
{
    Q_DECLARE_TR_FUNCTIONS(KeyWords)
};

struct Limits
{
    double lowest;
    double highest;

    bool hold(const QJsonValue &json) const
    {
        return json.isDouble() && json.toDouble() >= lowest && json.toDouble() <= highest;
    }
    QString text() const
    {
        return KeyWords::tr("a number from %1 to %2")
            .arg(QString::number(lowest, 'f', QLocale::FloatingPointShortest),
                 QString::number(highest, 'f', QLocale::FloatingPointShortest));
    }
};

/// Wide enough for training beacons, and narrow enough to catch megahertz typed for hertz.
constexpr Limits radioHz{50e6, 1000e6};

/// `accepts` and `convert` take the JSON value; `toJson` takes the member.
template <typename Value>
SettingsKey boundKey(const char *name, const QString &expected, Value &member, auto toJson,
                     auto accepts, auto convert)
{
    return {name, expected, [&member, toJson] { return QJsonValue(toJson(member)); },
            [&member, accepts, convert](const QJsonValue &json) {
                const bool accepted = accepts(json);
                if (accepted)
                    member = static_cast<Value>(convert(json));
                return accepted;
            }};
}

SettingsKey flagKey(const char *name, bool &member)
{
    return boundKey(name, "true, false", member, std::identity(), std::mem_fn(&QJsonValue::isBool),
                    [](const QJsonValue &json) { return json.toBool(); });
}

SettingsKey textKey(const char *name, QString &member)
{
    return boundKey(name, KeyWords::tr("text in quotes"), member, std::identity(),
                    std::mem_fn(&QJsonValue::isString),
                    [](const QJsonValue &json) { return json.toString().trimmed(); });
}

template <typename Number>
SettingsKey numberKey(const char *name, Number &member, Limits limits)
{
    return boundKey(
        name, limits.text(), member, std::identity(),
        [limits](const QJsonValue &json) { return limits.hold(json); },
        [](const QJsonValue &json) { return json.toDouble(); });
}

SettingsKey optionalKey(const char *name, std::optional<double> &member, Limits limits)
{
    return boundKey(
        name, limits.text() + ", null", member,
        [](const std::optional<double> &value) { return value ? *value : QJsonValue(); },
        [limits](const QJsonValue &json) { return json.isNull() || limits.hold(json); },
        [](const QJsonValue &json) {
            return json.isNull() ? std::nullopt : std::optional(json.toDouble());
        });
}

/// `names` are in the enumeration's order.
template <typename Enum>
SettingsKey choiceKey(const char *name, Enum &member, const QStringList &names)
{
    const auto place = [names](const QJsonValue &json) {
        return names.indexOf(json.toString().trimmed().toLower());
    };
    return boundKey(
        name, '"' + names.join("\", \"") + '"', member,
        [names](Enum value) { return names.at(static_cast<int>(value)); },
        [place](const QJsonValue &json) { return place(json) >= 0; }, place);
}

bool isListOf(const QJsonValue &json, qsizetype most, auto accepts)
{
    const QJsonArray list = json.toArray();
    return json.isArray() && list.size() <= most && std::all_of(list.begin(), list.end(), accepts);
}

SettingsKey radiosKey(const char *name, QStringList &member)
{
    const auto named = [](const QJsonValue &json) { return !json.toString().isEmpty(); };
    return boundKey(
        name, KeyWords::tr("a list of at most two texts"), member, &QJsonArray::fromStringList,
        [named](const QJsonValue &json) { return isListOf(json, 2, named); },
        [](const QJsonValue &json) { return json.toVariant().toStringList(); });
}

SettingsKey frequenciesKey(const char *name, std::vector<double> &member)
{
    return boundKey(
        name, KeyWords::tr("a list of one to eight, each %1").arg(radioHz.text()), member,
        [](const std::vector<double> &values) {
            return QJsonArray::fromVariantList(QVariantList(values.begin(), values.end()));
        },
        [](const QJsonValue &json) {
            return !json.toArray().isEmpty()
                && isListOf(json, 8, [](const QJsonValue &one) { return radioHz.hold(one); });
        },
        [](const QJsonValue &json) {
            std::vector<double> values;
            for (const auto &one : json.toArray())
                values.push_back(one.toDouble());
            return values;
        });
}

} // namespace

std::vector<SettingsKey> keysOf(Settings &settings)
{
    ReceptionSettings &reception = settings.reception;
    PositionSettings &position = settings.position;
    return {
        radiosKey("radios", reception.radios),
        numberKey("ppm", reception.ppm, {-1000, 1000}),
        numberKey("clock_tolerance_ppm", settings.clockTolerancePpm, {0, mostClockPpm}),
        optionalKey("gain_db", reception.gainDb, {-20, 120}),
        flagKey("bias_tee", settings.biasTee),
        numberKey("burst_center_hz", reception.burstCenterHz, radioHz),
        frequenciesKey("homer_hz", reception.homerHz),
        flagKey("second_generation", reception.secondGeneration),
        choiceKey("pinned_band", settings.pinnedBand, {"none", "burst", "homer"}),
        choiceKey("position_source", position.source, {"none", "typed", "serial", "gpsd"}),
        optionalKey("latitude", position.latitudeDeg, {-90, 90}),
        optionalKey("longitude", position.longitudeDeg, {-180, 180}),
        textKey("serial_device", position.serialDevice),
        numberKey("serial_baud", position.serialBaud, {1200, 921600}),
        textKey("gpsd_host", position.gpsdHost),
        numberKey("gpsd_port", position.gpsdPort, {1, 65535}),
        textKey("lamp_listening", settings.lamps.listening),
        textKey("lamp_homer", settings.lamps.homer),
        textKey("lamp_burst", settings.lamps.burst),
        choiceKey("coordinates", settings.units.coordinates, {"degrees", "minutes", "seconds"}),
        choiceKey("distance", settings.units.distance, {"nm", "km"}),
        choiceKey("theme", settings.theme, {"day", "dark", "night"}),
        textKey("language", settings.language),
        flagKey("muted", settings.muted),
        numberKey("volume_percent", settings.volumePercent, {0, 100}),
        textKey("tile_folder", settings.tileFolder),
        flagKey("use_tile_server", settings.useTileServer),
        textKey("tile_server", settings.tileServer),
        textKey("tile_attribution", settings.tileAttribution),
        flagKey("keep_bursts", settings.keepBursts),
        numberKey("recordings_quota_mb", settings.keepBurstsQuotaMb, {1, 1e6}),
    };
}

} // namespace safet::app
