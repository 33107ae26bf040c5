// A table mixer, a short filter that decimates to about twice the output rate, and a sharp one.

#include "dsp/channel/downconverter.h"

#include "dsp/channel/resampler.h"
#include "dsp/channel/vectorised.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

/// The mixer always works on whole tables, so a sample is rounded the same in any block.
constexpr std::size_t mixerTableSize = 512;
using MixerTable = std::array<Sample, mixerTableSize>;

/// Input is taken in pieces that stay in the processor's nearest cache.
constexpr std::size_t pieceSize = 4 * mixerTableSize;

std::complex<double> turned(double turns)
{
    return std::polar(1.0, 2 * std::numbers::pi * (turns - std::floor(turns)));
}

[[gnu::noinline]] SAFET_VECTORISED void mixTable(const Sample *input, const MixerTable &table,
                                                 Sample start, Sample *__restrict output)
{
    for (std::size_t i = 0; i < mixerTableSize; ++i)
        output[i] = input[i] * (table[i] * start);
}

} // namespace

struct Downconverter::Stages
{
    explicit Stages(const Design &design);

    void tune(double shiftHz);
    void mix(std::span<const Sample> input, std::span<Sample> mixed);
    std::span<Sample> roomIn(std::size_t stage, std::size_t count);
    void run(std::span<const Sample> input);

    double inputRateHz;
    double turnsPerSample = 0;
    double outputsPerInput;
    alignas(64) MixerTable table{};
    std::complex<double> tableStart = 1;
    std::complex<double> tableStep;
    MixerTable partIn{}; ///< For a part of a table.
    MixerTable partOut{};
    std::vector<Resampler> filters;
    std::int64_t taken = 0;
    std::int64_t given = 0;
    std::vector<Sample> output; ///< It only grows, since growing clears.
    std::size_t written = 0;
};

Downconverter::Stages::Stages(const Design &design)
    : inputRateHz(design.inputRateHz), outputsPerInput(design.outputRateHz / design.inputRateHz)
{
    tune(design.shiftHz);
    // Where the last filter is a short one anyway, a small ratio needs no other.
    const double ratio = design.inputRateHz / design.outputRateHz;
    const bool gentle = ratio <= 4 && design.passbandHz < 0.3 * design.outputRateHz;
    const double decimation = gentle ? 1 : std::max(1.0, std::floor(ratio / 2));
    const double betweenHz = design.inputRateHz / decimation;
    if (decimation > 1)
        filters.emplace_back(design.inputRateHz, betweenHz, design.passbandHz, design.stopbandDb);
    if (betweenHz != design.outputRateHz)
        filters.emplace_back(betweenHz, design.outputRateHz, design.passbandHz, design.stopbandDb);
}

void Downconverter::Stages::tune(double shiftHz)
{
    turnsPerSample = -shiftHz / inputRateHz;
    const std::complex<double> step = turned(turnsPerSample);
    std::complex<double> phasor = 1;
    for (Sample &entry : table) {
        entry = Sample(phasor);
        phasor *= step;
    }
    tableStep = turned(turnsPerSample * mixerTableSize);
}

void Downconverter::Stages::mix(std::span<const Sample> input, std::span<Sample> mixed)
{
    for (std::size_t at = 0; at < input.size();) {
        const std::size_t skip = taken % mixerTableSize;
        const std::size_t count = std::min(input.size() - at, mixerTableSize - skip);
        if (turnsPerSample == 0) {
            std::copy_n(&input[at], count, &mixed[at]);
        } else {
            // One call for both, since two copies of the loop need not round alike.
            const bool part = count < mixerTableSize;
            std::copy_n(&input[at], part ? count : 0, &partIn[skip]);
            mixTable(part ? partIn.data() : &input[at], table, Sample(tableStart),
                     part ? partOut.data() : &mixed[at]);
            std::copy_n(&partOut[skip], part ? count : 0, &mixed[at]);
        }
        if (skip + count == mixerTableSize)
            tableStart *= tableStep;
        at += count;
        taken += static_cast<std::int64_t>(count);
    }
}

/// The stage after the last filter is the output.
std::span<Sample> Downconverter::Stages::roomIn(std::size_t stage, std::size_t count)
{
    if (stage < filters.size())
        return filters[stage].take(count);
    written += count;
    output.resize(std::max(output.size(), written));
    return std::span(output).subspan(written - count, count);
}

void Downconverter::Stages::run(std::span<const Sample> input)
{
    while (!input.empty()) {
        const std::size_t count = std::min(input.size(), pieceSize - taken % mixerTableSize);
        mix(input.first(count), roomIn(0, count));
        input = input.subspan(count);
        // The second filter is quicker on a long run.
        for (std::size_t stage = 0; stage < filters.size(); ++stage) {
            if (const std::size_t ready = filters[stage].settled();
                stage == 0 || input.empty() || ready >= pieceSize)
                filters[stage].give(roomIn(stage + 1, ready));
        }
    }
}

Downconverter::Downconverter(const Design &design) : m_stages(std::make_unique<Stages>(design)) {}

Downconverter::~Downconverter() = default;

std::span<const Sample> Downconverter::process(std::span<const Sample> input)
{
    m_stages->written = 0;
    m_stages->run(input);
    m_stages->given += static_cast<std::int64_t>(m_stages->written);
    return std::span(m_stages->output).first(m_stages->written);
}

std::span<const Sample> Downconverter::flush()
{
    static constexpr MixerTable silence{};
    Stages &stages = *m_stages;
    const auto total = static_cast<std::int64_t>(
        std::ceil(static_cast<double>(stages.taken) * stages.outputsPerInput - 1e-6));
    const std::size_t owed = std::max<std::int64_t>(0, total - stages.given);
    stages.written = 0;
    while (stages.written < owed)
        stages.run(silence);
    reset();
    return std::span(stages.output).first(owed);
}

void Downconverter::retune(double shiftHz)
{
    reset();
    m_stages->tune(shiftHz);
}

void Downconverter::reset()
{
    m_stages->taken = 0;
    m_stages->given = 0;
    m_stages->tableStart = 1;
    for (Resampler &filter : m_stages->filters)
        filter.reset();
}

} // namespace safet::dsp
