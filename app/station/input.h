#pragma once

#include "app/reception/reception.h"
#include "app/station/source_choice.h"
#include "core/navigation/own_log.h"
#include "dsp/source/radio/radio_controls.h"

#include <QCoreApplication>

#include <deque>

namespace safet::app {

/// A source that is open, but not yet running.
class Input
{
    Q_DECLARE_TR_FUNCTIONS(Input)

public:
    /// Throws dsp::SourceError if a recording cannot be opened.
    Input(const SourceChoice &source, dsp::RadioOptions options);

    /// Its kind, its name and a recording's start. It knows of no exercise.
    const Run &run() const { return m_run; }
    /// Whether its samples were made by a program.
    bool simulated() const { return m_simulated; }

    /// Of a demo, and of a replay that was given one.
    const std::optional<OwnLog> &ownLog() const { return m_ownLog; }
    /// The AIS messages in that log, or what a demo's crew does, in order.
    const std::deque<Event> &loggedEvents() const { return m_loggedEvents; }
    const QString &warning() const { return m_warning; }

    /// Once only.
    std::unique_ptr<Reception> start(EventSink sink);

private:
    void openDemo();
    void openRecording();
    void readOwnLog();

    SourceChoice m_source;
    dsp::RadioOptions m_options;
    std::unique_ptr<dsp::SeekableSource> m_samples;
    Run m_run;
    std::optional<OwnLog> m_ownLog;
    std::deque<Event> m_loggedEvents;
    QString m_warning;
    bool m_simulated = false;
};

} // namespace safet::app
