#pragma once

#include "dsp/source/radio/radio_threads.h"
#include "tests/fakes/rig/event_log.h"
#include "tests/fakes/rig/scene_file.h"

#include <QTest>

/// Waits for something that takes a few of the scene's seconds, on however busy a machine.
#define SAFET_EVENTUALLY(condition)                                                                \
    QTRY_VERIFY_WITH_TIMEOUT(condition, safet::test::livePatienceMs())

namespace safet::test {

inline int livePatienceMs()
{
    return static_cast<int>(60'000 / livePace);
}

/// For a receiver that is to keep step with a SceneFile.
std::shared_ptr<dsp::Clock> liveClock();

/// Live reception with the real threads and drivers.
class LiveRig
{
public:
    explicit LiveRig(const std::vector<std::string> &radios = {});

    double nowS() const;
    void setControls(const dsp::RadioControls &controls) { m_hub->setControls(controls); }
    const EventLog &log() const { return m_log; }
    ReceptionStatus status() const { return m_hub->status(); }

    /// Whether the band is heard, by a radio whose name holds this text.
    bool hears(Band band, const std::string &radio = {}) const;
    bool warns(const std::string &text) const;
    bool saidLost(const std::string &text) const;

    /// A whole burst with the pool's message, and a homer.
    bool heardBoth() const;

private:
    EventLog m_log;
    std::shared_ptr<dsp::RadioHub> m_hub;
    dsp::Receiver m_receiver;
    dsp::RadioThreads m_threads;
};

} // namespace safet::test
