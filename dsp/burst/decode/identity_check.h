#pragma once

#include "dsp/burst/soft_frame.h"

namespace safet::dsp {

/// Whether bits too weak to read are those of the beacon that sent `frame`, and not another's.
/// If so, `frame` and `positionKnown` are left with what is to be expected of it next.
bool isSameBeacon(const SoftFrame &soft, Bits &frame, bool &positionKnown);

} // namespace safet::dsp
