#include "tests/fakes/rig/simulated_rig.h"

#include "dsp/source/radio/clock.h"

#include <random>

namespace safet::test {

class SimulatedRig::World : public dsp::Clock, public dsp::RadioFinder
{
public:
    World(dsp::Air air, const RadioModel &model) : m_air(std::move(air)), m_model(model) {}

    RadioHealth health = RadioHealth::Sound;

    double nowS() const override { return m_nowS; }

    /// A thread wakes up to a millisecond late.
    void sleep(double durationS) override { m_nowS += durationS + 1e-6 * (m_lateness() % 1000); }

    std::vector<dsp::FoundRadio> find(const dsp::RadioArguments &) override
    {
        if (health == RadioHealth::Unplugged)
            return {};
        return {{"Simulated radio", {{"driver", "simulated"}, {"serial", "1"}}}};
    }

    std::unique_ptr<dsp::RadioDevice> open(const dsp::FoundRadio &) override
    {
        return std::make_unique<SimulatedRadio>(m_air, m_model, *this, [this] { return health; });
    }

private:
    dsp::Air m_air;
    RadioModel m_model;
    double m_nowS = 0;
    std::minstd_rand m_lateness;
};

namespace {

dsp::RadioOptions withOneRadio(dsp::RadioOptions options)
{
    options.radios = {"driver=simulated"};
    return options;
}

} // namespace

SimulatedRig::SimulatedRig(const dsp::Air &air, const RadioModel &model,
                           const dsp::RadioOptions &options, const EventSink &sink)
    : m_world(std::make_shared<World>(air, model)),
      m_hub(std::make_shared<dsp::RadioHub>(withOneRadio(options), m_world)),
      m_sink(sink),
      m_receiver(options.receiver, m_hub->tap(sink))
{}

SimulatedRig::~SimulatedRig() = default;

double SimulatedRig::nowS() const
{
    return m_world->nowS();
}

void SimulatedRig::setHealth(RadioHealth health)
{
    m_world->health = health;
}

void SimulatedRig::holdUpReader(double durationS)
{
    m_world->sleep(durationS);
}

void SimulatedRig::runUntil(double timeS)
{
    constexpr double workIntervalS = 0.02;
    while (nowS() < timeS) {
        if (nowS() >= m_nextDeliveryS) {
            for (const dsp::RadioHub::Ticket &ticket : m_hub->takeSlotsWithoutReader()) {
                m_reader = std::make_unique<dsp::RadioReader>(m_hub, m_world, ticket);
                m_readerHangs = false;
            }
            m_hub->deliver(*this, m_sink);
            m_nextDeliveryS = nowS() + workIntervalS;
        }
        m_readerHangs = m_readerHangs || m_world->health == RadioHealth::Hung;
        if (m_readerHangs || !m_reader->step())
            m_world->sleep(workIntervalS);
        else if (m_readS > 0)
            m_world->sleep(m_readS);
    }
}

void SimulatedRig::process(const dsp::SampleBlock &block)
{
    // What follows a block that was kept back is a new stretch.
    std::optional<std::int64_t> &skipped =
        m_skipped[isHomerBand(block) ? Band::Homer : Band::Burst];
    if (m_gate && !m_gate(block)) {
        skipped.reset();
        return;
    }
    if (!skipped || block.startsStretch())
        skipped = block.firstIndex;
    dsp::SampleBlock passed = block;
    passed.originS = block.timeOf(*skipped);
    passed.firstIndex -= *skipped;
    m_receiver.process(passed);
}

RadioModel narrowRadio(double retuneS)
{
    return {.rateHz = 64e3, .retuneS = retuneS};
}

dsp::RadioOptions narrowOptions()
{
    dsp::RadioOptions options;
    options.receiver.frequenciesHz[Band::Burst] = {406.03e6};
    options.receiver.frequenciesHz[Band::Homer] = {121.65e6};
    return options;
}

bool isHomerBand(const dsp::SampleBlock &block)
{
    return block.tuning.centerHz < 300e6;
}

bool isNearBurst(const dsp::SampleBlock &block, double burstStartS)
{
    return block.startS() > burstStartS - 1.5 && block.startS() < burstStartS + 2.5;
}

} // namespace safet::test
