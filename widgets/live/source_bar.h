#pragma once

#include "widgets/controls/panel.h"

#include <optional>

namespace safet::ui {

class Button;
class Label;
class SeekBar;

/// The banner that says when the screen is not showing the air: a demo, a replay with its
/// controls, or no radio. It also tells of a recording. Otherwise it hides.
class SourceBar : public Panel
{
    Q_OBJECT

public:
    struct Replay
    {
        bool playing;
        double speed; ///< 0 is as fast as possible.
        double nowS;
        double lengthS; ///< 0 if it is unknown.
    };
    struct State
    {
        QString headline;
        Tone tone;
        bool warns;
        bool offersDemo;
        bool offersRadios;
        bool exercise = false;
        std::optional<double> recordedS{};
        std::optional<Replay> replay{};
    };

    SourceBar();

    void setState(const State &state);

signals:
    void demoAsked();
    void radiosAsked();
    void endExerciseAsked();
    void stopRecordingAsked();
    void pauseTapped();
    void speedTapped();
    void sought(double share);

private:
    Label *m_text;
    Button *m_demo;
    Button *m_radios;
    Button *m_endExercise;
    Button *m_stopRecording;
    Button *m_pause;
    Button *m_speed;
    SeekBar *m_position;
    Label *m_clock;
    QWidget *m_replayControls;
};

} // namespace safet::ui
