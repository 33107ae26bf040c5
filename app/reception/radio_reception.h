#pragma once

#include "app/reception/reception.h"
#include "dsp/source/driver/system_radios.h"
#include "dsp/source/radio/clock.h"
#include "dsp/source/radio/radio_threads.h"

#include <memory>

namespace safet::app {

using dsp::RadioOptions;

/// Live reception. It never fails and never finishes: a radio that is missing or lost gives a
/// RadioEvent with the cause, and is looked for until it is there.
class RadioReception : public Reception
{
public:
    RadioReception(const RadioOptions &options, EventSink sink,
                   std::shared_ptr<dsp::Clock> clock = std::make_shared<dsp::SteadyClock>())
        : m_hub(std::make_shared<dsp::RadioHub>(options, std::move(clock))),
          m_pipeline(options.receiver, m_hub->tap(sink)),
          m_threads(m_hub, std::make_shared<dsp::SystemRadios>(),
                    {m_pipeline, std::move(sink), [this](Shedding work) { m_pipeline.shed(work); }})
    {}

    ReceptionStatus status() const override { return m_hub->status(); }
    Pipeline &pipeline() override { return m_pipeline; }
    void setControls(const dsp::RadioControls &controls) override { m_hub->setControls(controls); }

private:
    std::shared_ptr<dsp::RadioHub> m_hub;
    Pipeline m_pipeline;
    dsp::RadioThreads m_threads;
};

} // namespace safet::app
