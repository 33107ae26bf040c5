#pragma once

#include "widgets/controls/panel.h"

namespace safet::ui {
class Button;
class Label;
class SeekBar;
} // namespace safet::ui

namespace safet::app {

class WindowActions;
class Playback;
class Station;

/// The banner that says when the screen is not showing the air: a demo, a replay with its
/// controls, or no radio. It also tells of a recording. Otherwise it hides.
class SourceBar : public ui::Panel
{
    Q_OBJECT

public:
    SourceBar(Station &station, WindowActions &actions);

private:
    QWidget *makeReplayControls();
    Playback *replay() const;
    void refresh();
    void refreshReplayControls(const Playback &playback);
    QString headline(bool deaf) const;

    Station &m_station;
    ui::Label *m_text;
    ui::Button *m_demo;
    ui::Button *m_radios;
    ui::Button *m_stopRecording;
    ui::Button *m_pause;
    ui::Button *m_speed;
    ui::SeekBar *m_position;
    ui::Label *m_clock;
    QWidget *m_replayControls;
};

} // namespace safet::app
