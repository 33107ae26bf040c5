#pragma once

#include "app/reception/reception.h"
#include "app/station/source_choice.h"
#include "core/situation/navigation.h"
#include "dsp/source/radio/radio_controls.h"

namespace safet::app {

/// A source that is open, but not yet running.
class Input
{
public:
    /// Throws dsp::SourceError if a recording cannot be opened.
    Input(const SourceChoice &source, dsp::RadioOptions options);

    /// Its kind, its name and a recording's start.
    const Run &run() const { return m_run; }
    /// Whether its samples were made by a program.
    bool simulated() const { return m_simulated; }

    /// Once only.
    std::unique_ptr<Reception> start(EventSink sink);

private:
    SourceChoice m_source;
    dsp::RadioOptions m_options;
    std::unique_ptr<dsp::SeekableSource> m_samples;
    Run m_run;
    bool m_simulated = false;
};

/// Where the demo's boat lies.
OwnFix demoOwnFix();

} // namespace safet::app
