#pragma once

#include "app/reception/reception.h"
#include "dsp/source/radio/clock.h"
#include "dsp/source/radio/radio_controls.h"

#include <memory>

namespace safet::app {

using dsp::RadioOptions;

/// Live reception. It never fails and never finishes: a radio that is missing or lost gives a
/// RadioEvent with the cause, and is looked for until it is there.
class RadioReception : public Reception
{
public:
    RadioReception(const RadioOptions &options, EventSink sink,
                   std::shared_ptr<dsp::Clock> clock = std::make_shared<dsp::SteadyClock>());
    ~RadioReception() override;

    ReceptionStatus status() const override;
    Pipeline &pipeline() override;

    void setControls(const dsp::RadioControls &controls);

private:
    struct Running;
    std::unique_ptr<Running> m_running;
};

} // namespace safet::app
