#pragma once

#include "widgets/sound/cues.h"

#include <QObject>

#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <span>
#include <thread>

namespace safet::ui {

/// Plays cues, one after the other, over the homer's audio. Without a sound device it is silent.
/// Qt Multimedia is slow to start and a device may hang, so they are used on a thread of their own,
/// and not before the first sound.
class Speaker : public QObject
{
    Q_OBJECT

public:
    /// `mayOpen` is asked on that thread before each try at a device.
    explicit Speaker(std::function<bool()> mayOpen = isSoundServerUp);
    ~Speaker() override;

    static bool isSoundServerUp();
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
    struct Sounds;
    class Player;

    template <typename Change>
    void tellPlayer(Change change);

    double m_volume = 1;
    std::optional<double> m_pitchHz;
    std::shared_ptr<Sounds> m_sounds;
    std::future<void> m_ended;
    std::thread m_thread;
};

} // namespace safet::ui
