#include "widgets/live/source_bar.h"

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/seek_bar.h"
#include "widgets/style/message_style.h"

namespace safet::ui {

SourceBar::SourceBar()
    : m_text(new Label({}, 15, Face::Bold, Tone::OnFill)),
      m_demo(new Button(tr("Play the demo"), Icon::Play)),
      m_radios(new Button(tr("Back to the radios"))),
      m_endExercise(new Button(tr("End exercise"))),
      m_stopRecording(new Button(tr("Stop recording"))),
      m_pause(Button::withIcon(Icon::Pause, tr("Pause or play"))),
      m_speed(new Button({})),
      m_position(new SeekBar),
      m_clock(new Label({}, 13, Face::Bold, Tone::OnFill)),
      m_replayControls(new QWidget)
{
    m_text->setObjectName("banner");
    m_demo->setObjectName("playDemo");
    m_radios->setObjectName("backToRadios");
    m_stopRecording->setObjectName("stopRecording");
    m_pause->setObjectName("pause");
    m_speed->setObjectName("speed");
    m_speed->setToolTip(tr("Speed"));
    m_replayControls->setLayout(row({m_pause, m_speed, {m_position, 1}, m_clock}));
    setLayout(row({{padded(row({steady(m_text)}), 0, 2), 2},
                   {m_replayControls, 3},
                   m_stopRecording,
                   m_demo,
                   m_radios,
                   m_endExercise}));
    layout()->setContentsMargins(10, 0, 0, 0);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(m_demo, &Button::clicked, this, &SourceBar::demoAsked);
    connect(m_radios, &Button::clicked, this, &SourceBar::radiosAsked);
    connect(m_endExercise, &Button::clicked, this, &SourceBar::endExerciseAsked);
    connect(m_stopRecording, &Button::clicked, this, &SourceBar::stopRecordingAsked);
    connect(m_pause, &Button::clicked, this, &SourceBar::pauseTapped);
    connect(m_speed, &Button::clicked, this, &SourceBar::speedTapped);
    connect(m_position, &SeekBar::sought, this, &SourceBar::sought);
}

void SourceBar::setState(const State &state)
{
    const auto clock = [](double seconds) {
        return QString::asprintf("%d:%02d", static_cast<int>(seconds) / 60,
                                 static_cast<int>(seconds) % 60);
    };
    m_text->setText(dotted(
        {state.headline, state.recordedS ? tr("Recording %1").arg(clock(*state.recordedS)) : ""}));
    m_text->setIcon(state.warns ? Icon::Warning : Icon::None);
    setFill(state.tone);
    m_demo->setVisible(state.offersDemo);
    m_radios->setVisible(state.offersRadios && !state.recordedS);
    m_endExercise->setVisible(state.exercise);
    m_stopRecording->setVisible(state.recordedS.has_value());
    m_replayControls->setVisible(state.replay.has_value());
    if (state.replay) {
        const auto [playing, speed, nowS, lengthS] = *state.replay;
        m_pause->setSymbol(playing ? Icon::Pause : Icon::Play);
        m_speed->setText(speed > 0 ? QString("%1×").arg(speed) : tr("Max"));
        m_position->setVisible(lengthS > 0);
        m_position->setShare(lengthS > 0 ? nowS / lengthS : 0);
        m_clock->setText(clock(nowS) + (lengthS > 0 ? " / " + clock(lengthS) : QString()) + u' ');
    }
    setVisible(!m_text->text().isEmpty());
}

} // namespace safet::ui
