// The pool test in real time: `safe-t listen`, through the system's own RTL-SDR module and library.

#include "dsp/simulate/pool.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/fakes/radio/simulated_radio.h"
#include "tests/fakes/rig/scene_file.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"

#include <QTemporaryDir>

#include <cstdio>

namespace safet::benchmark {
namespace {

void realTimePoolSection(const Options &)
{
    if (!test::SceneFile::loadRtlSdrModule()) {
        std::printf("soapysdr-module-rtlsdr is not installed.\n");
        return;
    }
    const dsp::PoolRun pool;
    const QTemporaryDir data;
    const test::SceneFile scene({"driver=rtlsdr,serial=00000001"},
                                QString("pool=1,burst_db=%1,homer_db=%2")
                                    .arg(test::SimulatedRadio::dbHzOf(-17))
                                    .arg(test::SimulatedRadio::dbHzOf(-24)),
                                1);
    QProcess program;
    program.start(test::buildPath("safe-t-on-fake-usb"),
                  {"listen", "--json", "--data-dir", data.path(), "--duration",
                   QString::number(pool.homerStopS() + 20)});
    const test::ProgramResult result = test::resultOf(program);

    const std::ptrdiff_t whole =
        std::ranges::count_if(result.objects("burst"), [](const QJsonObject &burst) {
            return burst["message"].toString().toStdString() == dsp::PoolRun::message;
        });
    std::printf("%td of %d bursts in %td rows, and %td radio events. The homer is on from %.1f to "
                "%.1f s.\n\n"
                "| Homer | MHz | Reported, s |\n|---|---|---|\n",
                whole, dsp::PoolRun::bursts, std::ptrdiff_t{result.objects("burst").size()},
                std::ptrdiff_t{result.objects("radio").size()}, pool.homerStartS,
                pool.homerStopS());
    for (const QJsonObject &homer : result.objects("homer")) {
        std::printf("| %s | %.3f | %.1f |\n", qPrintable(homer["state"].toString()),
                    homer["frequency_hz"].toDouble() / 1e6, homer["reported_s"].toDouble());
    }
}

} // namespace

SAFET_BENCHMARK("pool-real-time", realTimePoolSection)

} // namespace safet::benchmark
