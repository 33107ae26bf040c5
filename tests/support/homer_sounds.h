#pragma once

// Sounds in a homer's range that do not sweep: harder to tell from one than speech is.

#include "dsp/simulate/interference.h"

#include <algorithm>
#include <array>
#include <random>

namespace safet::test {

template <class Pitch>
dsp::Audio soundOf(double seconds, Pitch pitchHzAt)
{
    dsp::Audio audio{{}, 12000};
    double phaseRad = 0;
    for (int i = 0; i < seconds * audio.rateHz; ++i) {
        phaseRad += 2 * std::numbers::pi * pitchHzAt(i / audio.rateHz) / audio.rateHz;
        audio.samples.push_back(0.75 * std::sin(phaseRad) + 0.25 * std::sin(2 * phaseRad));
    }
    return audio;
}

/// Random pitches from 300 to 1,600 Hz, for 80 to 400 ms each. `blend` says how far the pitch has
/// moved to the next, after a share of that time.
inline dsp::Audio randomPitches(double seconds, unsigned seed, double (*blend)(double))
{
    std::mt19937 random(seed);
    double fromHz = 800;
    double toHz = 800;
    double fromS = 0;
    double toS = 0;
    return soundOf(seconds, [&](double timeS) {
        if (timeS >= toS) {
            fromHz = toHz;
            fromS = toS;
            toHz = 300 + 1300 * (random() / 0x1p32);
            toS += 0.08 + 0.32 * (random() / 0x1p32);
        }
        return std::lerp(fromHz, toHz, blend((timeS - fromS) / (toS - fromS)));
    });
}

inline dsp::Audio whistling(double seconds, unsigned seed)
{
    return randomPitches(seconds, seed,
                         [](double share) { return (1 - std::cos(std::numbers::pi * share)) / 2; });
}

inline dsp::Audio tune(double seconds, unsigned seed)
{
    return randomPitches(seconds, seed, [](double) { return 1.0; });
}

/// Notes from 1,400 down to 450 Hz, over and over.
inline dsp::Audio repeatedNotes(int notes, double rateHz)
{
    return soundOf(10 / rateHz, [&](double timeS) {
        return 1400 - 950.0 * (static_cast<int>(timeS * rateHz * notes) % notes) / (notes - 1);
    });
}

/// Frames of data at a sweep's rate, much the same each time: plain bits, or two or four tones.
/// Between them lies a steady tone, or nothing.
inline dsp::Audio dataFrames(double seconds, unsigned seed)
{
    std::mt19937 random(seed);
    const double periodS = 1 / (1.9 + 2.3 * (random() / 0x1p32));
    const double dataS = periodS * (0.5 + 0.5 * (random() / 0x1p32));
    const unsigned kind = seed % 4;
    const double baud = std::array{2400.0, 1200.0, 300.0, 100.0}.at(kind);
    const bool idles = seed / 4 % 2 == 0;
    std::vector<unsigned> symbols(std::lround(periodS * baud) + 1);
    std::ranges::generate(symbols, std::ref(random));
    dsp::Audio audio{{}, 12000};
    double phaseRad = 0;
    double level = 0;
    for (int frame = 0; frame * periodS < seconds; ++frame) {
        for (std::size_t i = 0; i < symbols.size() / 20; ++i)
            symbols[symbols.size() / 4 + i] = random();
        while (audio.samples.size() < (frame + 1) * periodS * audio.rateHz) {
            const double timeS = audio.samples.size() / audio.rateHz - frame * periodS;
            const unsigned symbol = symbols.at(static_cast<std::size_t>(timeS * baud));
            const bool data = timeS < dataS;
            const double toneHz = !data     ? 1200
                                : kind == 1 ? 1200 + 1000 * (symbol % 2)
                                            : 600 + 270 * (symbol % 4);
            phaseRad += 2 * std::numbers::pi * toneHz / audio.rateHz;
            level += 0.5 * ((symbol % 2 == 0 ? 1 : -1) - level);
            audio.samples.push_back(data && kind == 0 ? level
                                    : data || idles   ? std::sin(phaseRad)
                                                      : 0);
        }
    }
    return audio;
}

} // namespace safet::test
