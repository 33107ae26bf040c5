#pragma once

#include "dsp/source/radio/clock.h"

namespace safet::test {

inline double monotonicS()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

/// Real time, or slow motion: `pace` of its seconds pass in a real one.
class PacedClock : public dsp::Clock
{
public:
    explicit PacedClock(double pace, double epochS = monotonicS()) : m_pace(pace), m_epochS(epochS)
    {}

    double nowS() const override { return (monotonicS() - m_epochS) * m_pace; }
    void sleep(double durationS) override { dsp::SteadyClock().sleep(durationS / m_pace); }

private:
    double m_pace;
    double m_epochS;
};

} // namespace safet::test
