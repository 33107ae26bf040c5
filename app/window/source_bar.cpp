#include "app/window/source_bar.h"

#include "app/reception/pipeline.h"
#include "app/reception/playback.h"
#include "app/station/station.h"
#include "app/window/window_actions.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/seek_bar.h"
#include "widgets/style/message_style.h"

namespace safet::app {
namespace {

/// Opening a radio takes a moment, in which there is nothing to report yet.
constexpr double radioGraceS = 1;

/// 1, 2, 5, 20, then 0: as fast as possible.
double nextSpeed(double speed)
{
    for (const double step : {1, 2, 5, 20}) {
        if (step > speed)
            return step;
    }
    return 0;
}

QString minutesAndSeconds(double seconds)
{
    const int whole = static_cast<int>(seconds);
    return QString::asprintf("%d:%02d", whole / 60, whole % 60);
}

} // namespace

SourceBar::SourceBar(Station &station, WindowActions &actions)
    : m_station(station),
      m_text(new ui::Label({}, 15, ui::Face::Bold, ui::Tone::OnFill)),
      m_demo(new ui::Button(tr("Play the demo"), ui::Icon::Play)),
      m_radios(new ui::Button(tr("Back to the radios"))),
      m_stopRecording(new ui::Button(tr("Stop recording"))),
      m_pause(ui::Button::withIcon(ui::Icon::Pause, tr("Pause or play"))),
      m_speed(new ui::Button({})),
      m_position(new ui::SeekBar),
      m_clock(new ui::Label({}, 13, ui::Face::Bold, ui::Tone::OnFill)),
      m_replayControls(makeReplayControls())
{
    m_text->setObjectName("banner");
    m_demo->setObjectName("playDemo");
    m_radios->setObjectName("backToRadios");
    m_stopRecording->setObjectName("stopRecording");
    QBoxLayout *content = ui::row({{ui::padded(ui::row({ui::steady(m_text)}), 0, 2), 2},
                                   {m_replayControls, 3},
                                   m_stopRecording,
                                   m_demo,
                                   m_radios});
    content->setContentsMargins(10, 0, 0, 0);
    setLayout(content);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(m_demo, &ui::Button::clicked, &actions, &WindowActions::playDemo);
    connect(m_radios, &ui::Button::clicked, &actions, &WindowActions::listen);
    connect(m_stopRecording, &ui::Button::clicked, this, [&actions] { actions.record({}); });
    connect(&station, &Station::ticked, this, &SourceBar::refresh);
    connect(&station, &Station::runStarted, this, &SourceBar::refresh);
    // Once it has a parent: shown now, it would be a window.
    QMetaObject::invokeMethod(this, &SourceBar::refresh, Qt::QueuedConnection);
}

QWidget *SourceBar::makeReplayControls()
{
    m_pause->setObjectName("pause");
    m_speed->setObjectName("speed");
    m_speed->setToolTip(tr("Speed"));
    const auto onReplay = [this](const std::function<void(Playback &)> &act) {
        return [this, act] {
            if (Playback *playback = replay())
                act(*playback);
            refresh();
        };
    };
    connect(m_pause, &ui::Button::clicked, this, onReplay([this](Playback &playback) {
                const bool again = m_station.status().finished && playback.lengthS();
                playback.setPaused(!again && !playback.isPaused());
                if (again)
                    playback.seek(0);
            }));
    connect(m_speed, &ui::Button::clicked, this,
            onReplay([](Playback &playback) { playback.setSpeed(nextSpeed(playback.speed())); }));
    connect(m_position, &ui::SeekBar::sought, this, [this](double share) {
        if (Playback *playback = replay())
            playback->seek(share * playback->lengthS().value_or(0));
    });
    auto *controls = new QWidget;
    controls->setLayout(ui::row({m_pause, m_speed, {m_position, 1}, m_clock}));
    return controls;
}

Playback *SourceBar::replay() const
{
    return m_station.source().kind == RunKind::Replay
             ? dynamic_cast<Playback *>(m_station.reception())
             : nullptr;
}

void SourceBar::refresh()
{
    const ReceptionStatus &status = m_station.status();
    const bool live = m_station.source().kind == RunKind::Live;
    const bool deaf = live && status.nowS >= radioGraceS
                   && std::ranges::none_of(status.bands, &BandStatus::listening);
    Reception *reception = m_station.reception();
    const RecorderStatus recorder =
        reception ? reception->pipeline().recorderStatus() : RecorderStatus();
    const QString recording =
        recorder.recording ? tr("Recording %1").arg(minutesAndSeconds(recorder.recordedS)) : "";

    m_text->setText(ui::dotted({headline(deaf), recording}));
    const bool hindered = status.shedding != dsp::Shedding::Nothing || m_station.checking();
    m_text->setIcon(deaf || hindered ? ui::Icon::Warning : ui::Icon::None);
    setFill(deaf ? ui::Tone::Alarm : live && !hindered ? ui::Tone::Accent : ui::Tone::Caution);
    m_demo->setVisible(deaf);
    m_radios->setVisible(!live && status.finished && !recorder.recording);
    m_stopRecording->setVisible(recorder.recording.has_value());
    m_replayControls->setVisible(replay() != nullptr);
    if (const Playback *playback = replay())
        refreshReplayControls(*playback);
    setVisible(!m_text->text().isEmpty());
}

void SourceBar::refreshReplayControls(const Playback &playback)
{
    const ReceptionStatus &status = m_station.status();
    const double lengthS = playback.lengthS().value_or(0);
    m_pause->setSymbol(playback.isPaused() || status.finished ? ui::Icon::Play : ui::Icon::Pause);
    m_speed->setText(playback.speed() > 0 ? QString("%1×").arg(playback.speed()) : tr("Max"));
    m_position->setVisible(lengthS > 0);
    m_position->setShare(lengthS > 0 ? status.nowS / lengthS : 0);
    m_clock->setText(minutesAndSeconds(status.nowS)
                     + (lengthS > 0 ? " / " + minutesAndSeconds(lengthS) : QString()) + u' ');
}

QString SourceBar::headline(bool deaf) const
{
    const SourceChoice &source = m_station.source();
    if (source.kind == RunKind::Replay)
        return tr("REPLAY of %1").arg(QFileInfo(source.file).fileName());
    if (source.kind == RunKind::Demo)
        return m_station.status().finished ? tr("DEMO ended. No radio is listening.")
                                           : tr("DEMO: simulated signals. No radio is listening.");
    if (m_station.checking())
        return tr("CHECKING the unit. No radio is listening.");
    // A radio that the computer has no time for seems lost.
    if (QString load = m_station.loadWarning(); !load.isEmpty() || !deaf)
        return load;
    return tr("NO RADIO. Plug one in: the search goes on.");
}

} // namespace safet::app
