#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/message/message.h"
#include "dsp/simulate/ais.h"
#include "dsp/simulate/beacon.h"
#include "dsp/simulate/homer.h"
#include "dsp/simulate/pool.h"
#include "dsp/simulate/spread.h"
#include "dsp/source/recording/recording.h"
#include "dsp/source/recording/sigmf_writer.h"

#include <QFile>

namespace safet::app {
namespace {

constexpr double longestSimulationS = 86400;

/// The options that every kind of signal takes.
struct SimulatedSignal
{
    explicit SimulatedSignal(const Arguments &arguments)
        : cn0DbHz(arguments.number("level", 0, 140)),
          fadingDb(arguments.number("fading", 0, 60)),
          startS(arguments.number("start", 0, longestSimulationS)),
          offsetHz(arguments.number("offset", -1e9, 1e9).value_or(0)),
          seed(static_cast<std::uint64_t>(arguments.number("seed", 0, 1e15).value_or(1)))
    {}

    dsp::Fading fading() const { return {dsp::PoolRun::waveHz, fadingDb.value_or(0)}; }

    std::optional<double> cn0DbHz;
    std::optional<double> fadingDb;
    std::optional<double> startS;
    double offsetHz;
    std::uint64_t seed;
};

/// What is on the air, and how it is best recorded.
struct Simulation
{
    dsp::Air air;
    dsp::AirWindow window;
    double lengthS = 0;
    double frequencyHz = 0;
    std::string description;
};

Simulation poolSimulation(const QString &band, const SimulatedSignal &signal)
{
    if (band != "406" && band != "homer")
        throw UsageError("--pool takes 406 or homer, not '" + band + "'");
    dsp::PoolRun run;
    run.seed = signal.seed;
    run.burstHz += signal.offsetHz;
    run.homerHz += signal.offsetHz;
    run.burstCn0DbHz = signal.cn0DbHz.value_or(run.burstCn0DbHz);
    run.homerCn0DbHz = signal.cn0DbHz.value_or(run.homerCn0DbHz);
    run.fadingDb = signal.fadingDb.value_or(run.fadingDb);
    run.firstBurstS += signal.startS.value_or(run.homerStartS) - run.homerStartS;
    run.homerStartS = signal.startS.value_or(run.homerStartS);
    const bool homer = band == "homer";
    return {dsp::poolAir(run), homer ? dsp::PoolSource::homerWindow : dsp::PoolSource::burstWindow,
            dsp::PoolRun::lengthS, homer ? run.homerHz : run.burstHz,
            homer ? "the pool run's homer" : "the pool run's bursts"};
}

Message messageToSimulate(const QString &hex)
{
    try {
        Message message = decodeHex(hex.toStdString());
        if (writtenFormOf(message).empty())
            throw HexError("a hex id is not enough for a burst; give the whole message");
        return message;
    } catch (const HexError &error) {
        throw UsageError(QString("--message: ") + error.what());
    }
}

dsp::SpreadSignal spreadSignalFrom(const Arguments &arguments, const Message &message)
{
    const QStringList shapes{"half-sine", "rrc", "square"};
    const QString shape = arguments.text("chips").value_or(shapes.first());
    if (!shapes.contains(shape))
        throw UsageError("--chips takes one of " + shapes.join(", ") + ", not '" + shape + "'");
    if (arguments.number("rate", 0, dsp::highestRateHz).value_or(dsp::highestRateHz)
        < dsp::spread::sampleRateHz)
        throw UsageError("a second-generation burst needs a --rate of 76.8k or more");
    using dsp::spread::Code;
    return {.frame = frameOfHex(message.hex),
            .shape = static_cast<dsp::ChipShape>(shapes.indexOf(shape)),
            .code = arguments.has("self-test") || message.purpose == Purpose::SelfTest
                      ? Code::SelfTest
                      : Code::Normal,
            .swapped = arguments.has("swap-iq")};
}

template <class Emitter, class Burst>
Simulation repeatedBursts(Burst burst, const Arguments &arguments, const SimulatedSignal &signal)
{
    const auto count = static_cast<int>(arguments.number("count", 1, 1000).value_or(1));
    const double periodS = arguments.number("period", 1, 3600).value_or(50);
    burst.frequencyHz += signal.offsetHz;
    burst.cn0DbHz = signal.cn0DbHz.value_or(burst.cn0DbHz);
    burst.fading = signal.fading();
    dsp::Air air(signal.seed);
    for (int i = 0; i < count; ++i) {
        burst.startS = signal.startS.value_or(1) + i * periodS;
        air.add(std::make_shared<Emitter>(burst));
    }
    return {air, dsp::PoolSource::burstWindow, burst.startS + 2, burst.frequencyHz,
            "bursts of " + burst.frame.toHex()};
}

/// By default a beacon's train: eight, 2 s apart, on each channel in turn.
Simulation aisSimulation(const Arguments &arguments, const Message &message,
                         const SimulatedSignal &signal)
{
    const auto count = static_cast<int>(arguments.number("count", 1, 1000).value_or(8));
    const double periodS = arguments.number("period", 0.1, 3600).value_or(2);
    dsp::AisSignal burst{.payload =
                             ais::packetIn(message.ais->nmea).value_or(ais::Packet()).payload,
                         .fading = signal.fading()};
    burst.cn0DbHz = signal.cn0DbHz.value_or(burst.cn0DbHz);
    dsp::Air air(signal.seed);
    for (int i = 0; i < count; ++i) {
        burst.startS = signal.startS.value_or(1) + i * periodS;
        burst.frequencyHz = (i % 2 == 0 ? ais::channelAHz : ais::channelBHz) + signal.offsetHz;
        air.add(std::make_shared<dsp::AisEmitter>(burst));
    }
    return {air,
            {0, 128e3, (ais::channelAHz + ais::channelBHz) / 2},
            burst.startS + 1,
            ais::channelAHz + signal.offsetHz,
            "AIS messages of " + message.sender()};
}

Simulation burstSimulation(const Arguments &arguments, const Message &message,
                           const SimulatedSignal &signal)
{
    if (message.ais)
        return aisSimulation(arguments, message, signal);
    if (message.generation == 2) {
        dsp::SpreadSignal burst = spreadSignalFrom(arguments, message);
        // The offset stands for the error of the radio's clock, which moves the chip rate too.
        burst.chipRateHz *= 1 + signal.offsetHz / burst.frequencyHz;
        return repeatedBursts<dsp::SpreadEmitter>(burst, arguments, signal);
    }
    dsp::BurstSignal burst;
    burst.frame = frameOfHex(message.hex);
    return repeatedBursts<dsp::BurstEmitter>(burst, arguments, signal);
}

QString homerKindNames()
{
    QStringList names;
    for (const dsp::HomerKind &kind : dsp::homerKinds())
        names << QString::fromUtf8(kind.name);
    return names.join(", ");
}

Simulation homerSimulation(const Arguments &arguments, const QString &name,
                           const SimulatedSignal &signal)
{
    constexpr double quietAfterS = 5;
    const auto &kinds = dsp::homerKinds();
    const auto kind = std::ranges::find(kinds, name.toStdString(), &dsp::HomerKind::name);
    if (kind == kinds.end())
        throw UsageError("--homer takes one of " + homerKindNames() + ", not '" + name + "'");

    dsp::HomerSignal homer = kind->signal;
    dsp::CarrierSignal &carrier = homer.carrier;
    carrier.frequencyHz += signal.offsetHz;
    carrier.cn0DbHz = signal.cn0DbHz.value_or(dsp::PoolRun().homerCn0DbHz);
    carrier.fading = signal.fading();
    carrier.startS = signal.startS.value_or(1);
    carrier.stopS = carrier.startS + arguments.number("on", 0, longestSimulationS).value_or(10);
    dsp::Air air(signal.seed);
    air.add(std::make_shared<dsp::HomerEmitter>(homer));
    return {air, dsp::PoolSource::homerWindow, carrier.stopS + quietAfterS, carrier.frequencyHz,
            "a homer, " + name.toStdString()};
}

Simulation simulationFrom(const Arguments &arguments)
{
    const auto hex = arguments.text("message");
    const auto homer = arguments.text("homer");
    const auto pool = arguments.text("pool");
    if ((hex && homer) || (pool && (hex || homer)))
        throw UsageError("give only one of --pool, --message and --homer");
    if (!hex && (arguments.has("count") || arguments.has("period")))
        throw UsageError("--count and --period go with --message");
    if (!homer && arguments.has("on"))
        throw UsageError("--on goes with --homer");

    const Message message = hex ? messageToSimulate(*hex) : Message();
    if (message.generation != 2
        && (arguments.has("chips") || arguments.has("self-test") || arguments.has("swap-iq")))
        throw UsageError(
            "--chips, --self-test and --swap-iq go with a second-generation --message");

    const SimulatedSignal signal(arguments);
    Simulation simulation = hex   ? burstSimulation(arguments, message, signal)
                          : homer ? homerSimulation(arguments, *homer, signal)
                                  : poolSimulation(pool.value_or("406"), signal);
    dsp::AirWindow &window = simulation.window;
    window.rateHz =
        arguments.number("rate", dsp::lowestRateHz, dsp::highestRateHz).value_or(window.rateHz);
    // A narrow recording has no room beside the signal for the usual centre.
    if (std::abs(simulation.frequencyHz - window.centerHz) > window.rateHz / 3)
        window.centerHz = simulation.frequencyHz - window.rateHz / 8;
    window.centerHz = arguments.number("center", 1, 100e9).value_or(window.centerHz);
    if (!window.holds(simulation.frequencyHz)) {
        throw UsageError(QString("the signal, at %1 Hz, lies outside this --center and --rate")
                             .arg(simulation.frequencyHz, 0, 'f', 0));
    }
    simulation.lengthS =
        arguments.number("duration", 0.01, longestSimulationS).value_or(simulation.lengthS);
    return simulation;
}

void render(Simulation &simulation, dsp::SigmfWriter &file)
{
    constexpr std::int64_t blockSize = 16384;
    dsp::AirWindow window = simulation.window;
    const std::int64_t total = std::llround(simulation.lengthS * window.rateHz);
    std::vector<dsp::Sample> samples;
    for (std::int64_t first = 0; first < total; first += blockSize) {
        samples.resize(std::min(blockSize, total - first));
        const dsp::SampleBlock block{samples, {window.rateHz, window.centerHz}, 0, first};
        window.startS = block.startS();
        simulation.air.render(samples, window);
        file.write(block);
    }
    file.close();
}

int runSimulate(const Arguments &arguments)
{
    if (arguments.operands().size() != 1)
        throw UsageError("name one file to write, such as test.sigmf-meta");
    const QString formatName = arguments.text("format").value_or("cs16");
    const auto format = dsp::formatNamed(formatName.toLower().toStdString());
    if (!format)
        throw UsageError("--format takes one of cu8, cs8, cs16, cf32, not '" + formatName + "'");

    Simulation simulation = simulationFrom(arguments);
    const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    dsp::SigmfWriter file(
        QFile::encodeName(arguments.operands().first()).toStdString(),
        {simulation.window.rateHz, *format, "Simulated: " + simulation.description, now, true});
    render(simulation, file);
    printLine(QString::fromStdString(file.metaPath()));
    return exitDone;
}

} // namespace

Command simulateCommand()
{
    return {"simulate",
            "OUT [--pool 406|homer | --message HEX | --homer KIND] [OPTIONS]",
            "Write a test signal in noise to OUT.sigmf-meta and OUT.sigmf-data.",
            {{"pool", "One band of the ten-minute pool run: 406 (the default) or homer.", "BAND"},
             {"message", "Bursts of this message, of either generation, or of this AIVDM sentence.",
              "HEX"},
             {"count", "How many of them (1; AIS: 8).", "N"},
             {"period", "Seconds from one to the next (50; AIS: 2).", "S"},
             {"chips", "Second generation: half-sine (the default), rrc or square.", "SHAPE"},
             {"self-test", "Second generation: use the self-test's spreading code."},
             {"swap-iq", "Second generation: swap I and Q."},
             {"homer", "A homer: " + homerKindNames() + '.', "KIND"},
             {"on", "Seconds that it stays on (10).", "S"},
             {"level", "C/N0 in dB-Hz (60 for bursts, 58 for a homer).", "DBHZ"},
             {"fading", "Depth of the waves' fading (10 in the pool, otherwise 0).", "DB"},
             {"offset", "How far the signal is off its usual frequency (0).", "HZ"},
             {"start", "When the signal begins (0.5 in the pool, otherwise 1).", "S"},
             {"duration", "Length of the recording (all of the signal).", "S"},
             {"rate", "Samples a second (128k for bursts, 64k for a homer).", "HZ"},
             {"center", "Centre of the recording (near the signal).", "HZ"},
             {"format", "cu8, cs8, cs16 (the default) or cf32.", "NAME"},
             {"seed", "The same seed gives the same samples (1).", "N"}},
            runSimulate};
}

} // namespace safet::app
