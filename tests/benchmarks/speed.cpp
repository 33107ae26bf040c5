#include "tests/benchmarks/speed.h"

#include "dsp/receiver.h"

#include <cstdio>
#include <numeric>

namespace safet::benchmark {
namespace {

constexpr double speedRateHz = 1.024e6;

/// The processor time that each second of the air takes.
std::vector<double> secondsSpent(dsp::Air air, double centerHz, int seconds)
{
    constexpr std::size_t blockSize = 8192;
    std::vector<dsp::Sample> samples(static_cast<std::size_t>(speedRateHz));
    dsp::Receiver receiver({}, [](const Event &) {});
    dsp::SampleBlock block{{}, {speedRateHz, centerHz}};
    std::vector<double> spentS;
    for (int second = 0; second < seconds; ++second) {
        air.render(samples, {block.startS(), speedRateHz, centerHz});
        const double startS = cpuSeconds();
        for (std::size_t at = 0; at < samples.size(); at += blockSize) {
            block.samples = std::span(samples).subspan(at, blockSize);
            receiver.process(block);
            block.firstIndex += blockSize;
        }
        spentS.push_back(cpuSeconds() - startS);
    }
    return spentS;
}

} // namespace

void printSpeedHeading()
{
    std::printf("| On the air | Times real time | In the worst second |\n|---|---|---|\n");
}

void printSpeed(const char *name, const dsp::Air &air, double centerHz, const Options &options)
{
    // Each second counts at the best of three, since other machines share the caches.
    std::vector<double> spentS = secondsSpent(air, centerHz, options.trials(60));
    for (int again = 0; again < 2; ++again) {
        std::ranges::transform(spentS, secondsSpent(air, centerHz, options.trials(60)),
                               spentS.begin(), [](double a, double b) { return std::min(a, b); });
    }
    std::printf("| %s | %.0f | %.0f |\n", name,
                spentS.size() / std::reduce(spentS.begin(), spentS.end()),
                1 / std::ranges::max(spentS));
}

} // namespace safet::benchmark
