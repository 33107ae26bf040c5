#include "app/settings/settings_keys.h"

#include "app/links/link_address.h"
#include "core/message/hex_finder.h"
#include "core/situation/names.h"
#include "core/typed/position_text.h"
#include "dsp/source/recording/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

namespace safet::app {
namespace {

struct Limits
{
    double lowest;
    double highest;

    bool hold(const QJsonValue &json) const
    {
        return json.isDouble() && json.toDouble() >= lowest && json.toDouble() <= highest;
    }
    Cause text() const
    {
        return Phrase("Settings", "a number from %1 to %2")(dsp::numberText(lowest),
                                                            dsp::numberText(highest));
    }
};

/// Wide enough for training beacons, and narrow enough to catch megahertz typed for hertz.
constexpr Limits radioHz{50e6, 1000e6};

/// `accepts` and `convert` take the JSON value; `toJson` takes the member.
template <typename Value>
SettingsKey boundKey(const char *name, const Cause &expected, Value &member, auto toJson,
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
    return boundKey(name, Phrase("Settings", "text in quotes"), member, std::identity(),
                    std::mem_fn(&QJsonValue::isString),
                    [](const QJsonValue &json) { return json.toString().trimmed(); });
}

SettingsKey linkKey(const char *name, QString &member)
{
    const auto text = [](const QJsonValue &json) { return json.toString().trimmed(); };
    return boundKey(
        name, Phrase("Settings", "udp://HOST:PORT, tcp://HOST:PORT or a serial device"), member,
        std::identity(),
        [text](const QJsonValue &json) {
            return json.isString() && (text(json).isEmpty() || LinkAddress::parse(text(json)));
        },
        text);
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
        name, Phrase("Settings", "%1, null")(limits.text()), member,
        [](const std::optional<double> &value) { return value ? *value : QJsonValue(); },
        [limits](const QJsonValue &json) { return json.isNull() || limits.hold(json); },
        [](const QJsonValue &json) {
            return json.isNull() ? std::nullopt : std::optional(json.toDouble());
        });
}

/// A number, or text as on the keypad.
SettingsKey angleKey(const char *name, std::optional<double> &member, double limitDeg, auto read)
{
    SettingsKey key = optionalKey(name, member, {-limitDeg, limitDeg});
    key.set = [setNumber = key.set, read](const QJsonValue &json) {
        const Reading<double> degrees = read(json.toString(), Hemispheres());
        return setNumber(degrees ? QJsonValue(*degrees) : json);
    };
    key.faultOf = [read](const QString &text) { return read(text, Hemispheres()).cause; };
    return key;
}

/// The two functions turn a value into its place among the names, and back.
template <typename Value>
SettingsKey choiceKey(const char *name, Value &member, const QStringList &names, auto placeOf,
                      auto valueAt)
{
    const auto place = [names](const QJsonValue &json) {
        return static_cast<int>(names.indexOf(json.toString().trimmed().toLower()));
    };
    return boundKey(
        name, ('"' + names.join("\", \"") + '"').toStdString(), member,
        [=](Value value) { return names.at(static_cast<int>(placeOf(value))); },
        [place](const QJsonValue &json) { return place(json) >= 0; },
        [=](const QJsonValue &json) { return valueAt(place(json)); });
}

template <typename Enum>
SettingsKey choiceKey(const char *name, Enum &member, const QStringList &names)
{
    return choiceKey(name, member, names, std::identity(), std::identity());
}

bool isListOf(const QJsonValue &json, qsizetype most, auto accepts)
{
    const QJsonArray list = json.toArray();
    return json.isArray() && list.size() <= most && std::all_of(list.begin(), list.end(), accepts);
}

SettingsKey bandKey(const char *name, std::optional<Band> &member)
{
    QStringList names{"none"};
    std::ranges::transform(allBands, std::back_inserter(names), qNameOf<Band>);
    return choiceKey(name, member, names, placeOfPin, pinAt);
}

SettingsKey radiosKey(const char *name, std::vector<std::string> &member)
{
    const auto named = [](const QJsonValue &json) { return !json.toString().isEmpty(); };
    return boundKey(
        name, Phrase("Settings", "a list of at most %1 texts")(allBands.size()), member,
        [](const auto &radios) { return QJsonArray::fromStringList(toQt(radios)); },
        [named](const QJsonValue &json) { return isListOf(json, allBands.size(), named); },
        [](const QJsonValue &json) { return fromQt(json.toVariant().toStringList()); });
}

SettingsKey frequenciesKey(const char *name, std::vector<double> &member)
{
    return boundKey(
        name, Phrase("Settings", "a list of one to eight, each %1")(radioHz.text()), member,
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

/// Empty if it is none. A whole message must be verified, since a slip in it would name another.
std::string beaconIdIn(const QJsonValue &json)
{
    const QString text =
        json.isDouble() ? QString::number(json.toDouble(), 'g', 12) : json.toString().simplified();
    const QString digits = QString(text).remove(QRegularExpression("[ -]"));
    if (digits.contains(QRegularExpression("^[0-9]{9}$")))
        return digits.toStdString();
    const std::optional<Message> message = tryHex(json.toString().toStdString()).message;
    const bool sure =
        message && (writtenFormOf(*message).empty() || message->integrity != Integrity::None);
    return sure ? message->sender() : std::string();
}

struct BeaconEntries
{
    std::vector<NamedBeacon> taken;
    QStringList leftOut;
};

BeaconEntries beaconEntriesIn(const QJsonValue &json)
{
    constexpr qsizetype longestQuote = 80;
    BeaconEntries entries;
    for (const QJsonValue entry : json.toArray()) {
        QString name = entry["name"].toVariant().toString().simplified();
        name.removeIf([](QChar c) { return c.category() == QChar::Other_Control; });
        const NamedBeacon beacon{beaconIdIn(entry["id"]), name.toStdString()};
        const auto same = std::ranges::find(entries.taken, beacon.id, &NamedBeacon::id);
        if (same == entries.taken.end() && !beacon.id.empty() && !beacon.name.empty())
            entries.taken.push_back(beacon);
        else if (same == entries.taken.end() || *same != beacon)
            entries.leftOut << QString(
                                   QJsonDocument(QJsonArray{entry}).toJson(QJsonDocument::Compact))
                                   .left(longestQuote);
    }
    return entries;
}

SettingsKey beaconsKey(const char *name, std::vector<NamedBeacon> &member)
{
    SettingsKey key = boundKey(
        name,
        Phrase("Settings",
               "a list of beacons, each once, with an id (a hex id or an MMSI) and a name"),
        member,
        [](const std::vector<NamedBeacon> &beacons) {
            QJsonArray list;
            for (const NamedBeacon &beacon : beacons)
                list << QJsonObject{{"id", beacon.id.c_str()}, {"name", beacon.name.c_str()}};
            return list;
        },
        std::mem_fn(&QJsonValue::isArray),
        [](const QJsonValue &json) { return beaconEntriesIn(json).taken; });
    key.leftOut = [](const QJsonValue &json) { return beaconEntriesIn(json).leftOut; };
    return key;
}

} // namespace

std::vector<SettingsKey> keysOf(Settings &settings)
{
    dsp::ReceiverSettings &receiver = settings.reception.receiver;
    dsp::RadioControls &controls = settings.reception.controls;
    PositionSettings &position = settings.position;
    return {
        radiosKey("radios", settings.reception.radios),
        numberKey("ppm", controls.ppm, {-1000, 1000}),
        numberKey("clock_tolerance_ppm", settings.clockTolerancePpm, {0, mostClockPpm}),
        optionalKey("gain_db", controls.gainDb, {-20, 120}),
        flagKey("bias_tee", controls.biasTee),
        numberKey("burst_center_hz", receiver.frequenciesHz[Band::Burst].at(0), radioHz),
        frequenciesKey("homer_hz", receiver.frequenciesHz[Band::Homer]),
        flagKey("second_generation", receiver.secondGeneration),
        bandKey("pinned_band", controls.pinned),
        flagKey("share_ais", controls.sharesAis),
        choiceKey("position_source", position.source, {"none", "typed", "serial", "gpsd"}),
        angleKey("latitude", position.latitudeDeg, 90, readLatitude),
        angleKey("longitude", position.longitudeDeg, 180, readLongitude),
        textKey("serial_device", position.serialDevice),
        numberKey("serial_baud", position.serialBaud, {1200, 921600}),
        textKey("gpsd_host", position.gpsdHost),
        numberKey("gpsd_port", position.gpsdPort, {1, 65535}),
        choiceKey("exercise", settings.exercise, {"off", "france", "north-america"}),
        numberKey("exercise_burst_hz", settings.exerciseBurstHz, radioHz),
        beaconsKey("known_beacons", settings.knownBeacons),
        choiceKey("antenna", settings.antenna, {"fixed", "turned"}),
        linkKey("compass_input", settings.compassInput),
        linkKey("ais_input", settings.aisInput),
        textKey("kraken", settings.kraken),
        linkKey("nmea_output", settings.nmeaOutput),
        linkKey("cot_output", settings.cotOutput),
        textKey("lamp_listening", settings.lamps.listening),
        textKey("lamp_homer", settings.lamps.homer),
        textKey("lamp_burst", settings.lamps.burst),
        choiceKey("coordinates", settings.units.coordinates,
                  {"degrees", "minutes", "seconds", "utm", "mgrs"}),
        flagKey("magnetic_bearings", settings.units.magnetic),
        choiceKey("distance", settings.units.distance, {"nm", "km"}),
        choiceKey("theme", settings.theme, {"day", "dark", "night"}),
        textKey("language", settings.language),
        flagKey("muted", settings.muted),
        numberKey("volume_percent", settings.volumePercent, {0, 100}),
        textKey("chart_file", settings.chartFile),
        textKey("tile_folder", settings.tileFolder),
        flagKey("use_tile_server", settings.useTileServer),
        textKey("tile_server", settings.tileServer),
        textKey("tile_attribution", settings.tileAttribution),
        flagKey("keep_bursts", settings.keepBursts),
        numberKey("recordings_quota_mb", settings.keepBurstsQuotaMb, {1, 1e6}),
    };
}

} // namespace safet::app
