#pragma once

#include "core/check/checks.h"
#include "core/navigation/units.h"
#include "core/search/casualty.h"
#include "dsp/source/radio/radio_controls.h"
#include "widgets/style/theme.h"

#include <QStringList>

#include <vector>

namespace safet::app {

enum class PositionSource { None, Typed, Serial, Gpsd };

struct PositionSettings
{
    PositionSource source = PositionSource::None;
    std::optional<double> latitudeDeg; ///< Typed.
    std::optional<double> longitudeDeg;
    QString serialDevice = "/dev/ttyACM0";
    int serialBaud = 9600;
    QString gpsdHost = "127.0.0.1";
    int gpsdPort = 2947;

    std::optional<Place> typedPlace() const
    {
        const bool typed = source == PositionSource::Typed && latitudeDeg && longitudeDeg;
        return typed ? std::optional(Place{*latitudeDeg, *longitudeDeg}) : std::nullopt;
    }

    bool operator==(const PositionSettings &) const = default;
};

/// Names under /sys/class/leds; empty for no lamp.
struct LampSettings
{
    QString listening;
    QString homer;
    QString burst;

    bool operator==(const LampSettings &) const = default;
};

enum class Antenna { Fixed, Turned };
enum class Exercise { Off, France, NorthAmerica };

/// To add one: a member here, a line in settings_keys.cpp and a row in docs/settings.md.
struct Settings
{
    dsp::RadioOptions reception; ///< Any change but to its controls begins a new live run.
    double clockTolerancePpm = defaultClockPpm; ///< For the beacon check.
    Exercise exercise = Exercise::Off;
    double exerciseBurstHz = 433.975e6; ///< Holds both 433.95 and 434 MHz.
    std::vector<NamedBeacon> knownBeacons;

    PositionSettings position;
    Antenna antenna = Antenna::Fixed;
    QString compassInput;
    QString aisInput;
    QString kraken;
    QString nmeaOutput;
    QString cotOutput;
    LampSettings lamps;
    Units units;
    ui::Theme theme = ui::Theme::Day;
    QString language; ///< en, fr or es; empty for the system's.
    bool muted = false;
    int volumePercent = 80;
    QString chartFile;
    QString tileFolder;
    bool useTileServer = false;
    QString tileServer;
    QString tileAttribution;
    bool keepBursts = false; ///< Save the samples around each burst.
    int keepBurstsQuotaMb = 500;

    SearchKind liveKind() const
    {
        return exercise == Exercise::Off ? SearchKind::Real : SearchKind::Exercise;
    }
    /// `reception`, on an exercise's frequencies if there is one.
    dsp::RadioOptions radioOptions() const
    {
        dsp::RadioOptions options = reception;
        if (exercise != Exercise::Off) {
            options.receiver.frequenciesHz[Band::Burst] = {exerciseBurstHz};
            options.receiver.frequenciesHz[Band::Homer] = {
                exercise == Exercise::France ? 121.375e6 : 121.775e6};
        }
        return options;
    }

    bool operator==(const Settings &) const = default;
};

} // namespace safet::app
