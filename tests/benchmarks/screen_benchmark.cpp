// The real program's window at 800x480, on Qt's offscreen platform and fake radios.

#include "core/history/history.h"
#include "core/situation/situation.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/process_use.h"
#include "tests/fakes/rig/scene_file.h"
#include "tests/support/paths.h"
#include "tests/support/sample_events.h"
#include "tests/support/touch.h"
#include "widgets/records/history_page.h"

#include <QElapsedTimer>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>

namespace safet::benchmark {
namespace {

double secondsOn(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

bool isListening(const QString &historyPath)
{
    try {
        const History history(historyPath, History::Access::Read);
        const std::vector<StoredEvent> events = history.events(history.find({}));
        return std::ranges::any_of(events, [](const StoredEvent &stored) {
            const auto *radio = std::get_if<RadioEvent>(&stored.event);
            return radio && radio->state == RadioState::Listening;
        });
    } catch (const HistoryError &) {
        return false; // Not made yet.
    }
}

void printLiveScreen(const char *name, const QStringList &source, const Options &options)
{
    constexpr double patienceS = 30;
    const QTemporaryDir folder;
    QProcess program;
    QElapsedTimer timer;
    timer.start();
    program.start(test::buildPath("safe-t"), QStringList{"--data-dir", folder.path()} + source);
    while (source.isEmpty() && !isListening(folder.filePath("history.sqlite"))
           && secondsOn(timer) < patienceS)
        QThread::msleep(10);
    const QString listening = source.isEmpty() ? QString::asprintf("%.2f s", secondsOn(timer)) : "";

    QThread::sleep(5);
    const double beforeS = cpuSecondsOf(program);
    const int spanS = options.trials(60);
    QThread::sleep(spanS);
    std::printf("| %s | %s | %.1f %% | %.0f MB |\n", name, qPrintable(listening),
                100 * (cpuSecondsOf(program) - beforeS) / spanS, peakMegabytesOf(program));
    program.terminate();
    program.waitForFinished();
}

void printHistoryPage(int bursts)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("history.sqlite");
    {
        History history(path, History::Access::Write);
        Run run = test::sampleRun();
        run.id = history.addRun(run);
        std::vector<Event> events(bursts, test::sampleBurst(0));
        for (int i = 0; i < bursts; ++i)
            std::get<BurstEvent>(events[i]).offsetS = 50.0 * i;
        history.store(run, events);
    }
    Situation situation;
    QElapsedTimer timer;
    timer.start();
    const History history(path, History::Access::Write);
    auto *page = new ui::HistoryPage([&]() -> const History & { return history; }, situation);
    test::Stage stage(page);
    stage.repaint();
    std::printf("\n| History of %d bursts | |\n|---|---|\n| Opens in | %.2f s |\n", bursts,
                secondsOn(timer));

    auto *table = page->findChild<ui::RecordTable *>("eventTable");
    QScrollBar *bar = table->verticalScrollBar();
    constexpr int frames = 500;
    for (const bool jumping : {false, true}) {
        std::vector<double> framesMs;
        for (int frame = 1; frame <= frames; ++frame) {
            timer.restart();
            bar->setValue(frame * (jumping ? bar->maximum() / frames : 40));
            table->viewport()->repaint();
            framesMs.push_back(1000 * secondsOn(timer));
        }
        std::ranges::sort(framesMs);
        std::printf("| A frame while %s | median %.1f ms, worst %.1f ms |\n",
                    jumping ? "jumping through it" : "scrolling", framesMs[frames / 2],
                    framesMs.back());
    }
}

void screenSection(const Options &options)
{
    std::printf("| Live screen | Listening after | Of one core | Memory |\n|---|---|---|---|\n");
    printLiveScreen("The demo", {"--demo"}, options);
    const QString radio = "driver=fake,rate=1024000,serial=%1";
    test::SceneFile scene({radio.arg(1)}, "period_s=50", 1);
    printLiveScreen("One radio", {}, options);
    scene.setRadios({radio.arg(1), radio.arg(2)});
    printLiveScreen("Two radios", {}, options);
    printHistoryPage(100'000);
}

} // namespace

SAFET_BENCHMARK("screen", screenSection)

} // namespace safet::benchmark
