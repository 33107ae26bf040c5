#include "widgets/sound/cues.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace safet::ui {
namespace {

struct Note
{
    double pitchHz; ///< 0 is a rest.
    double lengthS;
};

/// Without this rise and fall, each note would click.
constexpr double noteEdgeS = 0.008;

const std::vector<Note> &notesOf(Cue cue)
{
    static const std::map<Cue, std::vector<Note>> tunes{
        {Cue::Distress,
         {{2200, 0.25}, {1300, 0.25}, {2200, 0.25}, {1300, 0.25}, {2200, 0.25}, {1300, 0.25}}},
        {Cue::Cancellation, {{1047, 0.3}, {0, 0.1}, {1047, 0.3}}},
        {Cue::HomerStarted, {{784, 0.14}, {988, 0.14}, {1319, 0.3}}},
        {Cue::HomerCeased, {{988, 0.35}, {740, 0.35}, {523, 0.6}}},
        {Cue::Test, {{880, 0.12}, {1319, 0.12}}},
        {Cue::FirstPosition,
         {{1568, 0.1}, {0, 0.06}, {1568, 0.1}, {0, 0.06}, {1568, 0.1}, {0, 0.06}, {2093, 0.35}}},
        {Cue::Silent, {{1175, 0.7}, {0, 0.1}, {587, 0.25}}},
        {Cue::Burst, {{1760, 0.09}}},
        {Cue::Trouble, {{392, 0.2}, {0, 0.08}, {392, 0.2}}}};
    return tunes.at(cue);
}

} // namespace

std::vector<float> samplesOf(Cue cue)
{
    std::vector<float> samples;
    for (const Note &note : notesOf(cue)) {
        for (int i = 0; i < note.lengthS * soundRateHz; ++i) {
            const double timeS = static_cast<double>(i) / soundRateHz;
            const double envelope =
                std::min(1.0, std::min(timeS, note.lengthS - timeS) / noteEdgeS);
            const double phase = 2 * std::numbers::pi * note.pitchHz * timeS;
            // The overtone carries a low note through a small loudspeaker.
            samples.push_back(
                static_cast<float>(envelope * (0.7 * std::sin(phase) + 0.2 * std::sin(3 * phase))));
        }
    }
    return samples;
}

double pitchHzOf(double levelDb)
{
    // From a homer that is barely heard at full gain to one that clips at none.
    constexpr double highestHz = 3800;
    constexpr double octaveDb = 27;
    return highestHz * std::exp2(std::clamp(levelDb, -135.0, 10.0) / octaveDb);
}

} // namespace safet::ui
