#pragma once

#include "tests/fakes/radio/paced_clock.h"
#include "tests/fakes/radio/scene.h"

#include <array>

namespace safet::test {

/// An RTL2832U with a Rafael tuner, as its registers show it. What it hears follows from what was
/// really written to them, whatever the library believes.
class Dongle
{
public:
    /// `model=v4` makes it a Blog V4. With `fails_every`, that one of the writes to the tuner's
    /// PLL fails; with `gain_fails=1`, the first write of a gain.
    explicit Dongle(const dsp::RadioArguments &line);

    static bool isBlogV4(const dsp::RadioArguments &line);

    /// A control transfer. False if it fails.
    bool control(bool writes, unsigned value, unsigned index, std::span<unsigned char> data);

    /// Fills a bulk transfer, or returns false after a short wait.
    bool stream(std::span<unsigned char> bytes, double queueS);

private:
    bool writeTuner(std::span<const unsigned char> data);
    void readTuner(std::span<unsigned char> data) const;
    void applySettings();
    unsigned demodulatorValue(unsigned first, unsigned count) const;

    const dsp::RadioArguments m_line;
    PacedClock m_clock{scenePace()};
    double m_busyUntilS = 0;
    int m_pllWrites = 0;
    bool m_gainFails;

    std::mutex m_mutex;
    std::array<unsigned char, 64> m_tuner{};
    std::array<unsigned char, 260> m_demodulator{}; ///< Its page 1.
    unsigned char m_gpio = 0;
    std::shared_ptr<SimulatedRadio> m_radio;
    std::span<const dsp::Sample> m_unsent;
    std::size_t m_filled = 0;
};

} // namespace safet::test
