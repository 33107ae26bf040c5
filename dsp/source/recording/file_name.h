#pragma once

#include "dsp/source/recording/layout.h"

namespace safet::dsp {

/// In lower case, and without what a file manager adds to a copy, such as " (1)" or " - Copy".
std::string plainName(std::string_view name);

/// What a file's name says, in the manner of the program that gave it. `format` is set for the
/// extensions of raw IQ.
Layout parseFileName(std::string_view name);

} // namespace safet::dsp
