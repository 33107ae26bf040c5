#pragma once

#include "app/reception/pipeline.h"
#include "dsp/source/radio/radio_controls.h"

namespace safet::app {

/// A running input with its threads: radios, the demo or a replay. It starts when it is made,
/// sends events to an EventSink on its worker thread, and stops when it is destroyed.
/// Its functions are for the GUI thread, and never wait for the worker.
class Reception
{
public:
    virtual ~Reception() = default;

    virtual ReceptionStatus status() const = 0;

    /// Spectra, the homer's audio and recording.
    virtual Pipeline &pipeline() = 0;
    /// Only radios have any.
    virtual void setControls([[maybe_unused]] const dsp::RadioControls &controls) {}
    /// Whether its clock stands still on purpose.
    virtual bool isPaused() const { return false; }
};

} // namespace safet::app
