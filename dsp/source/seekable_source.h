#pragma once

#include "dsp/source/source.h"

#include <string>
#include <vector>

namespace safet::dsp {

/// A source that does not depend on the present: a recording or a simulation.
class SeekableSource : public Source
{
public:
    /// Absent for a pipe, which cannot seek either.
    virtual std::optional<double> lengthS() const = 0;

    /// Reading goes on from this time, held within the length, with a new stretch.
    virtual void seek(double timeS) = 0;

    /// What was wrong so far, but did not stop the reading.
    virtual std::vector<Cause> warnings() const { return {}; }
};

} // namespace safet::dsp
