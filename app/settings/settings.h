#pragma once

#include "core/check/checks.h"
#include "core/situation/units.h"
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

/// To add one: a member here, a line in settings_keys.cpp and a row in docs/settings.md.
struct Settings
{
    dsp::RadioOptions reception; ///< Any change but to its controls begins a new live run.
    double clockTolerancePpm = defaultClockPpm; ///< For the beacon check.
    PositionSettings position;
    LampSettings lamps;
    Units units;
    ui::Theme theme = ui::Theme::Day;
    QString language; ///< en, fr or es; empty for the system's.
    bool muted = false;
    int volumePercent = 80;
    QString tileFolder;
    bool useTileServer = false;
    QString tileServer;
    QString tileAttribution;
    bool keepBursts = false; ///< Save the samples around each burst.
    int keepBurstsQuotaMb = 500;

    bool operator==(const Settings &) const = default;
};

} // namespace safet::app
