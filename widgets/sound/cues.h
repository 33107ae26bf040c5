#pragma once

#include <vector>

namespace safet::ui {

constexpr int soundRateHz = 16000;

/// Each has a rhythm and a melody of its own, to be told apart over an engine.
enum class Cue {
    Distress,      ///< The two-tone marine alarm.
    Cancellation,  ///< Two equal notes.
    HomerStarted,  ///< Three rising notes.
    HomerCeased,   ///< Three long falling notes.
    Test,          ///< Two quick notes, up a fifth.
    FirstPosition, ///< Three quick high notes, and a higher one.
    Silent,        ///< One long note, and a low one.
    Burst,         ///< One short pip.
    Trouble,       ///< Two low buzzes.
};

/// Of the tone to walk by: a semitone higher for every two decibels or so.
double pitchHzOf(double levelDb);

/// Mono, at soundRateHz, within ±1.
std::vector<float> samplesOf(Cue cue);

} // namespace safet::ui
