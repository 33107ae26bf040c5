#include "app/window/settings_page.h"

#include "app/station/station.h"
#include "app/window/language.h"
#include "app/window/window_actions.h"
#include "core/situation/names.h"
#include "core/situation/wording.h"
#include "core/typed/position_text.h"
#include "widgets/live/spectrum_panel.h"
#include "widgets/map/tile_layer.h"

#include <QFileInfo>

/// A SettingsPage::Member, which unlike a pointer to member reaches into nested structs.
#define SAFET_SETTING(path) (+[](Settings & settings) -> auto & { return settings.path; })

namespace safet::app {

using Keys = ui::Keypad::Keys;

SettingsPage::SettingsPage(Station &station, WindowActions &actions)
    : m_station(station), m_actions(actions)
{
    addDisplay();
    addSoundAndLamps();
    addPosition();
    addInstruments();
    addRadios();
    addFrequencies();
    addMapAndRecording();
}

template <typename Value>
Value SettingsPage::valueOf(Member<Value> member) const
{
    Settings settings = m_station.settings();
    return member(settings);
}

template <typename Value>
void SettingsPage::change(Member<Value> member, const Value &value)
{
    Settings settings = m_station.settings();
    member(settings) = value;
    m_station.setSettings(settings);
}

template <typename Value>
void SettingsPage::addChoice(const QString &caption,
                             const QList<std::pair<QString, Value>> &choices, Member<Value> member)
{
    QStringList names;
    QList<Value> values;
    for (const auto &[name, value] : choices) {
        names << name;
        values << value;
    }
    m_form->addChoice(
        caption, names, [=, this] { return values.indexOf(valueOf(member)); },
        [=, this](int index) { change(member, values.at(index)); });
}

void SettingsPage::addSwitch(const QString &caption, Member<bool> member)
{
    addChoice<bool>(caption, {{tr("Off"), false}, {tr("On"), true}}, member);
}

void SettingsPage::addText(const QString &caption, const QString &hint, Member<QString> member)
{
    m_form->addEntry(
        caption, hint, tr("None"), Keys::Text, [=, this] { return valueOf(member); },
        [=, this](const QString &text) {
            change(member, text);
            return QString();
        });
}

template <typename Value>
void SettingsPage::addNumber(const QString &caption, ui::NumberRange range, Member<Value> member,
                             double unit)
{
    m_form->addNumber(
        caption, range, {}, [=, this] { return valueOf(member) / unit; },
        [=, this](std::optional<double> typed) {
            change(member, static_cast<Value>(typed.value_or(0) * unit));
        });
}

void SettingsPage::addLink(const QString &caption, Member<QString> member)
{
    const QString hint = tr("Such as %1").arg("udp://192.168.1.5:10110, tcp://…, /dev/ttyUSB0");
    m_form->addEntry(
        caption, hint, tr("None"), Keys::Text, [=, this] { return valueOf(member); },
        [=, this](const QString &text) {
            if (!text.isEmpty() && !LinkAddress::parse(text))
                return QString(hint);
            change(member, text);
            return QString();
        });
}

void SettingsPage::beginSection(const QString &title)
{
    m_form = addForm(title);
    connect(&m_station, &Station::settingsChanged, m_form, &ui::Form::refresh);
}

void SettingsPage::addDisplay()
{
    beginSection(tr("Display"));
    addChoice<ui::Theme>(tr("Theme"),
                         {{tr("Day"), ui::Theme::Day},
                          {tr("Dark"), ui::Theme::Dark},
                          {tr("Night"), ui::Theme::Night}},
                         SAFET_SETTING(theme));
    QList<std::pair<QString, QString>> languages{{tr("System"), {}}};
    for (const QString &code : Language::available())
        languages.append({Language::nameOf(code), code});
    addChoice(tr("Language"), languages, SAFET_SETTING(language));
    addChoice<CoordinateFormat>(tr("Coordinates"),
                                {{"38.99889°", CoordinateFormat::Degrees},
                                 {"38°59.933′", CoordinateFormat::DegreesMinutes},
                                 {"38°59′56″", CoordinateFormat::DegreesMinutesSeconds},
                                 {"UTM", CoordinateFormat::Utm},
                                 {"MGRS", CoordinateFormat::Mgrs}},
                                SAFET_SETTING(units.coordinates));
    addChoice<DistanceUnit>(tr("Distances"),
                            {{tr("Nautical miles"), DistanceUnit::NauticalMiles},
                             {tr("Kilometres"), DistanceUnit::Kilometres}},
                            SAFET_SETTING(units.distance));
    addChoice<bool>(tr("Bearings"), {{tr("True"), false}, {tr("Magnetic"), true}},
                    SAFET_SETTING(units.magnetic));
}

void SettingsPage::addSoundAndLamps()
{
    beginSection(tr("Sound, lamps"));
    addChoice<bool>(tr("Sound"), {{tr("Off"), true}, {tr("On"), false}}, SAFET_SETTING(muted));
    QList<std::pair<QString, int>> volumes;
    for (int percent = 20; percent <= 100; percent += 20)
        volumes.append({QString("%1 %").arg(percent), percent});
    addChoice(tr("Volume"), volumes, SAFET_SETTING(volumePercent));
    const QString hint = tr("A name from %1.").arg("/sys/class/leds");
    addText(tr("Listening lamp"), hint, SAFET_SETTING(lamps.listening));
    addText(tr("Homer lamp"), hint, SAFET_SETTING(lamps.homer));
    addText(tr("Burst lamp"), hint, SAFET_SETTING(lamps.burst));
}

void SettingsPage::addRadios()
{
    beginSection(tr("Radios"));
    const auto pinned = SAFET_SETTING(reception.controls.pinned);
    m_form->addChoice(
        tr("One radio listens to"), ui::SpectrumPanel::pinNames(),
        [=, this] { return placeOfPin(valueOf(pinned)); },
        [=, this](int place) { change(pinned, pinAt(place)); });

    const auto radios = SAFET_SETTING(reception.radios);
    for (const Band band : allBands) {
        const auto place = static_cast<int>(band);
        m_form->addEntry(
            tr("%1 radio").arg(causeText(infoOf(band).title)),
            tr("Such as %1").arg("driver=rtlsdr,serial=1"),
            place == 0 ? tr("Any that is found") : tr("None"), Keys::Text,
            [=, this] { return toQt(valueOf(radios)).value(place); },
            [=, this](const QString &text) {
                QStringList chosen = toQt(valueOf(radios));
                chosen.resize(allBands.size());
                chosen[place] = text;
                chosen.removeAll(QString());
                change(radios, fromQt(chosen));
                return QString();
            });
        m_form->onlyWhile([=, this] { return place <= std::ssize(valueOf(radios)); });
    }
    addSwitch(tr("Of two radios, the homer's also visits AIS"),
              SAFET_SETTING(reception.controls.sharesAis));
    const auto gain = SAFET_SETTING(reception.controls.gainDb);
    m_form->addNumber(
        tr("Gain, dB"), {0, 80}, tr("Automatic"), [=, this] { return valueOf(gain); },
        [=, this](std::optional<double> gainDb) { change(gain, gainDb); });
    addSwitch(tr("Power to the antenna (bias tee)"), SAFET_SETTING(reception.controls.biasTee));
    addNumber(tr("Clock error, ppm"), {-200, 200}, SAFET_SETTING(reception.controls.ppm));
    addNumber(tr("Clock known to within, ppm"), {0, mostClockPpm},
              SAFET_SETTING(clockTolerancePpm));
}

void SettingsPage::addFrequencies()
{
    static constexpr ui::NumberRange megahertz{50, 1000};
    beginSection(tr("Frequencies"));
    addChoice<Exercise>(tr("Exercise"),
                        {{tr("Off"), Exercise::Off},
                         {tr("France"), Exercise::France},
                         {tr("North America"), Exercise::NorthAmerica}},
                        SAFET_SETTING(exercise));
    addChoice<double>(tr("Its bursts, MHz"),
                      {{"433.95, 434", Settings().exerciseBurstHz},
                       {"433.025", 433.025e6},
                       {"144.875", 144.875e6}},
                      SAFET_SETTING(exerciseBurstHz));
    m_form->onlyWhile([this] { return m_station.settings().exercise != Exercise::Off; });
    addNumber(tr("Middle of the burst band, MHz"), megahertz,
              SAFET_SETTING(reception.receiver.frequenciesHz[Band::Burst][0]), 1e6);
    const auto homers = SAFET_SETTING(reception.receiver.frequenciesHz[Band::Homer]);
    m_form->addEntry(
        tr("Homers, MHz"), tr("One or more, with spaces between them."), {}, Keys::Number,
        [=, this] {
            QStringList each;
            for (const double hertz : valueOf(homers))
                each << QString::number(hertz / 1e6, 'g', 9);
            return each.join("  ");
        },
        [=, this](const QString &text) {
            std::vector<double> chosen;
            for (const QString &word : text.simplified().split(u' ')) {
                const std::optional<double> value = megahertz.read(word);
                if (!value)
                    return megahertz.complaint();
                chosen.push_back(std::round(*value * 1e6));
            }
            change(homers, chosen);
            return QString();
        });
    addSwitch(tr("Second-generation beacons"), SAFET_SETTING(reception.receiver.secondGeneration));
}

void SettingsPage::addPosition()
{
    beginSection(tr("Instruments"));
    addChoice<PositionSource>(tr("Own position"),
                              {{tr("Nowhere"), PositionSource::None},
                               {tr("Typed"), PositionSource::Typed},
                               {tr("Serial GPS"), PositionSource::Serial},
                               {"gpsd", PositionSource::Gpsd}},
                              SAFET_SETTING(position.source));
    const auto onlyFor = [this](PositionSource source) {
        m_form->onlyWhile(
            [this, source] { return m_station.settings().position.source == source; });
    };
    addTypedPosition();
    addText(tr("Device"), tr("Such as %1").arg("/dev/ttyACM0"),
            SAFET_SETTING(position.serialDevice));
    onlyFor(PositionSource::Serial);
    addChoice<int>(tr("Baud rate"),
                   {{"4800", 4800}, {"9600", 9600}, {"38400", 38400}, {"115200", 115200}},
                   SAFET_SETTING(position.serialBaud));
    onlyFor(PositionSource::Serial);
    addText(tr("Host"), tr("Such as %1").arg("127.0.0.1"), SAFET_SETTING(position.gpsdHost));
    onlyFor(PositionSource::Gpsd);
    addNumber(tr("Port"), {1, 65535}, SAFET_SETTING(position.gpsdPort));
    onlyFor(PositionSource::Gpsd);
}

void SettingsPage::addTypedPosition()
{
    const auto add = [this](const QString &caption, const QString &example, auto member,
                            auto format, auto read) {
        const QString hint =
            tr("Degrees, minutes and seconds with spaces, such as %1").arg(example);
        m_form->addEntry(
            caption, hint, tr("Not given"), Keys::Coordinate,
            [=, this] {
                const std::optional<double> degrees = valueOf(member);
                return degrees ? format(*degrees, m_station.settings().units.coordinates)
                               : QString();
            },
            [=, this](const QString &text) {
                const Reading<double> degrees = read(text, Hemispheres());
                if (degrees)
                    change(member, degrees.value);
                return text.isEmpty() ? hint : ui::EntrySheet::complaintOf(degrees.cause);
            });
        m_form->onlyWhile(
            [this] { return m_station.settings().position.source == PositionSource::Typed; });
    };
    add(tr("Latitude"), "38 59.9 N", SAFET_SETTING(position.latitudeDeg), formatLatitude,
        readLatitude);
    add(tr("Longitude"), "76 50 28 W", SAFET_SETTING(position.longitudeDeg), formatLongitude,
        readLongitude);
    for (const CoordinateFormat grid : {CoordinateFormat::Utm, CoordinateFormat::Mgrs}) {
        m_form->addPlace(
            grid == CoordinateFormat::Utm ? "UTM" : "MGRS", tr("Not given"), grid,
            [this] { return m_station.settings().position.typedPlace(); },
            [this](std::optional<Place> place) {
                m_station.changeSettings([&](Settings &settings) {
                    settings.position.latitudeDeg =
                        place ? std::optional(place->latitudeDeg) : std::nullopt;
                    settings.position.longitudeDeg =
                        place ? std::optional(place->longitudeDeg) : std::nullopt;
                });
            });
        m_form->onlyWhile([this, grid] {
            return m_station.settings().position.source == PositionSource::Typed
                && m_station.settings().units.coordinates == grid;
        });
    }
}

void SettingsPage::addInstruments()
{
    addChoice<Antenna>(
        tr("Homer's antenna"),
        {{tr("Fixed"), Antenna::Fixed}, {tr("Turned, with a compass"), Antenna::Turned}},
        SAFET_SETTING(antenna));
    addLink(tr("A compass apart from the GPS"), SAFET_SETTING(compassInput));
    addLink(tr("The boat's AIS receiver"), SAFET_SETTING(aisInput));
    addText("KrakenSDR", tr("Such as %1").arg("192.168.1.5"), SAFET_SETTING(kraken));
    addLink(tr("To a chart plotter"), SAFET_SETTING(nmeaOutput));
    addLink(tr("To ATAK"), SAFET_SETTING(cotOutput));
}

void SettingsPage::addMapAndRecording()
{
    beginSection(tr("Map, storage"));
    const auto chart = SAFET_SETTING(chartFile);
    m_form->addButton(
        tr("Chart (MBTiles)"), tr("None"),
        [=, this] {
            return valueOf(chart).isEmpty()
                     ? QString()
                     : tr("%1 (tap to remove)").arg(QFileInfo(valueOf(chart)).fileName());
        },
        [=, this] {
            if (valueOf(chart).isEmpty())
                m_actions.chooseChart();
            else
                change(chart, QString());
        });
    addSwitch(tr("Keep each burst's signal"), SAFET_SETTING(keepBursts));
    addNumber(tr("Room for recordings, MB"), {1, 1e6}, SAFET_SETTING(keepBurstsQuotaMb));
    if (!ui::TileLayer::isAvailable())
        return;
    const auto folder = SAFET_SETTING(tileFolder);
    m_form->addButton(
        tr("Tile folder"), tr("None"),
        [=, this] {
            const QString path = valueOf(folder);
            return path.isEmpty() ? path : tr("%1 (tap to remove)").arg(path);
        },
        [=, this] {
            if (valueOf(folder).isEmpty())
                m_actions.choose(tr("Tile folder"), ui::FileSheet::Mode::Folder, {},
                                 [=, this](const QString &path) { change(folder, path); });
            else
                change(folder, QString());
        });
    addSwitch(tr("Tiles from a server"), SAFET_SETTING(useTileServer));
    addText(tr("Tile server"), tr("The address before %1").arg("z/x/y.png"),
            SAFET_SETTING(tileServer));
    m_form->onlyWhile([this] { return m_station.settings().useTileServer; });
    addText(tr("Credit for the tiles"), tr("Shown on the map, as their maker requires."),
            SAFET_SETTING(tileAttribution));
}

} // namespace safet::app
