#pragma once

#include "core/check/checks.h"
#include "core/situation/units.h"

#include <QStringList>

#include <vector>

namespace safet::app {

enum class Theme { Day, Dark, Night };
enum class PinnedBand { None, Burst, Homer };
enum class PositionSource { None, Typed, Serial, Gpsd };

/// What the radios and detectors are started with. Any change but to ppm or gain begins a new
/// live run.
struct ReceptionSettings
{
    QStringList radios; ///< SoapySDR arguments; none means find them.
    double ppm = 0;
    std::optional<double> gainDb; ///< Absent means automatic.
    double burstCenterHz = 406.05e6;
    std::vector<double> homerHz = {121.65e6, 121.5e6};
    bool secondGeneration = true;

    bool operator==(const ReceptionSettings &) const = default;
};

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
    ReceptionSettings reception;
    PinnedBand pinnedBand = PinnedBand::None;
    bool biasTee = false;
    double clockTolerancePpm = defaultClockPpm; ///< For the beacon check.
    PositionSettings position;
    LampSettings lamps;
    Units units;
    Theme theme = Theme::Day;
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
