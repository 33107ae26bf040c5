#pragma once

#include "core/events/causes.h"
#include "dsp/samples.h"

namespace safet::dsp {

/// An input that cannot be used, or used any further.
class SourceError : public Failure
{
public:
    using Failure::Failure;
};

/// A recording, a simulation or a radio.
class Source
{
public:
    virtual ~Source() = default;

    /// The next block, valid until the next call: empty if none has come yet, absent at the end.
    /// Throws SourceError, after every sound sample before the fault has been handed out.
    virtual std::optional<SampleBlock> read() = 0;
};

} // namespace safet::dsp
