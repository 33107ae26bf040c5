#pragma once

// What shares a homer's frequency and is no homer, in spells that each number makes different.

#include "tests/support/homer_rig.h"

namespace safet::test {

constexpr double nuisanceSpellS = 60;

struct HomerNuisance
{
    const char *name;
    void (*add)(HomerRig &rig, unsigned spell);
};

std::span<const HomerNuisance> homerNuisances();

/// Two of them. The speech needs espeak-ng.
void addAmSpeech(HomerRig &rig, unsigned spell);
void addDataFrames(HomerRig &rig, unsigned spell);

} // namespace safet::test
