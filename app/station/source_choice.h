#pragma once

#include "core/search/run.h"
#include "dsp/source/recording/recording.h"

#include <QStringList>

namespace safet::app {

enum class Scenario { Pool, Search, Crew };

/// What to listen to.
struct SourceChoice
{
    Origin kind = Origin::Live;
    std::vector<std::string> radios; ///< Live. None means those of the settings, or any.
    QString file;                    ///< Replay.
    dsp::FileOptions fileOptions;
    QString nmeaLog;                    ///< Replay: the boat's own.
    Scenario scenario = Scenario::Pool; ///< Demo.
    double speed = 1;                   ///< Demo and replay; 0 is as fast as possible.
    bool freshSearch = false;           ///< A live run does not go on with the last search.
    std::optional<double> durationS;    ///< The input counts as finished when it has run this long.
};

} // namespace safet::app
