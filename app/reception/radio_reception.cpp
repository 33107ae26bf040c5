#include "app/reception/radio_reception.h"

#include "app/reception/pipeline.h"
#include "dsp/source/driver/system_radios.h"
#include "dsp/source/radio/radio_threads.h"

namespace safet::app {

struct RadioReception::Running
{
    Running(const RadioOptions &options, EventSink sink, std::shared_ptr<dsp::Clock> clock)
        : hub(std::make_shared<dsp::RadioHub>(options, std::move(clock))),
          pipeline(options.receiver, hub->tap(sink)),
          threads(hub, std::make_shared<dsp::SystemRadios>(),
                  {pipeline, std::move(sink),
                   [this](dsp::Shedding shedding) { pipeline.shed(shedding); }})
    {}

    std::shared_ptr<dsp::RadioHub> hub;
    Pipeline pipeline;
    dsp::RadioThreads threads;
};

RadioReception::RadioReception(const RadioOptions &options, EventSink sink,
                               std::shared_ptr<dsp::Clock> clock)
    : m_running(std::make_unique<Running>(options, std::move(sink), std::move(clock)))
{}

RadioReception::~RadioReception() = default;

ReceptionStatus RadioReception::status() const
{
    return m_running->hub->status();
}

Pipeline &RadioReception::pipeline()
{
    return m_running->pipeline;
}

void RadioReception::setControls(const dsp::RadioControls &controls)
{
    m_running->hub->setControls(controls);
}

} // namespace safet::app
