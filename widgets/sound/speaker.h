#pragma once

#include "widgets/sound/cues.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <deque>
#include <memory>
#include <optional>
#include <span>

class QAudioSink;
class QIODevice;

namespace safet::ui {

/// Plays cues, one after the other, over the homer's audio. Without a sound device it is silent.
/// Qt Multimedia is slow to start, so nothing is opened before the first sound.
class Speaker : public QObject
{
    Q_OBJECT

public:
    Speaker();
    ~Speaker() override;

    /// Empty if there is none.
    static QString deviceName();

    /// From 0, which mutes it, to 1.
    void setVolume(double volume);
    void play(Cue cue);
    /// At soundRateHz.
    void stream(std::span<const float> samples);
    /// A steady tone; with no pitch, none.
    void setTone(std::optional<double> pitchHz);
    const std::optional<double> &tone() const { return m_pitchHz; }

signals:
    /// Unless muted; whether or not there is a device.
    void played(safet::ui::Cue cue);

private:
    bool open();
    void close();
    void pump();

    double m_volume = 1;
    std::deque<float> m_cues;
    std::deque<float> m_stream;
    std::optional<double> m_pitchHz;
    double m_toneTurns = 0;
    bool m_shortBuffer = false;
    std::unique_ptr<QAudioSink> m_sink;
    QIODevice *m_device = nullptr;
    QDeadlineTimer m_nextTry;
    QDeadlineTimer m_idle;
    QTimer m_pump;
};

} // namespace safet::ui
