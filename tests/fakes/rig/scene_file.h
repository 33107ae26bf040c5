#pragma once

#include "tests/fakes/radio/paced_clock.h"

#include <QStringList>

namespace safet::test {

/// A sanitizer cannot keep up with a radio, so under one the scene and the receiver both go in slow
/// motion. Otherwise this is 1.
extern const double livePace;

/// Directs the fake drivers, in this process and in those that it starts: see radio/scene.h.
class SceneFile
{
public:
    /// The real program has the real clock, and needs a `pace` of 1.
    explicit SceneFile(const QStringList &radios, const QString &air = {}, double pace = livePace);
    ~SceneFile();

    void setRadios(const QStringList &radios);
    double nowS() const { return m_clock.nowS(); }

    /// What the fakes have logged of what was done to them.
    static QStringList log();

    /// Loads the system's RTL-SDR module, here and in the programs that this one starts. Under its
    /// librtlsdr lies the fake libusb. False if it is not installed.
    static bool loadRtlSdrModule();

private:
    double m_epochS = monotonicS();
    PacedClock m_clock;
    QString m_air;
};

} // namespace safet::test
