#pragma once

#include "app/reception/pipeline.h"
#include "app/station/data_folder.h"
#include "app/station/host.h"
#include "app/station/station.h"
#include "core/history/history.h"
#include "tests/support/program.h"
#include "tests/support/sample_events.h"
#include "tests/support/scratch.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

namespace safet::test {

/// A Station on a machine whose radios, clock and /sys are the test's.
class StationRig
{
public:
    StationRig()
    {
        for (BandStatus &band : status.bands)
            band.listening = true;
    }

    void switchOn()
    {
        app::Host host;
        host.root = root.path();
        host.clock = [this] { return clock; };
        host.radios = [this](EventSink sink) {
            m_sink = std::move(sink);
            return std::make_unique<ScriptedReception>(status);
        };
        station = std::make_unique<app::Station>(folder.path(), host);
        station->start({});
    }

    /// Switches it off for so long, and on again.
    Situation &restart(int afterS)
    {
        station.reset();
        status.nowS = 0;
        clock.uptimeS = 20;
        clock.utc = clock.utc.addSecs(afterS);
        switchOn();
        return station->situation();
    }

    /// Returns once the station has taken it.
    void hear(const Event &event) { hearTogether({event}); }
    void hearTogether(const std::vector<Event> &events)
    {
        std::ranges::for_each(events, m_sink);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
    }

    /// Moves every clock on, and waits for the station to notice.
    bool pass(double seconds)
    {
        status.nowS += seconds;
        clock.uptimeS += seconds;
        clock.utc = clock.utc.addMSecs(std::llround(seconds * 1000));
        return QSignalSpy(station.get(), &app::Station::ticked).wait(programPatienceMs);
    }

    /// Lets time pass until the condition holds.
    bool reaches(const std::function<bool()> &condition)
    {
        const QDeadlineTimer deadline(60'000);
        while (!condition() && !deadline.hasExpired())
            pass(0.2);
        return condition();
    }

    bool warnsOf(const QString &text) const { return !station->warnings().filter(text).isEmpty(); }
    std::vector<RunLog> onDisk() const
    {
        return History(folder.history(), History::Access::Read).logs();
    }
    QStringList kmlFiles() const { return QDir(folder.kml()).entryList({"*.kml"}); }
    QByteArray kml() const { return contentsOf(folder.kml() + '/' + kmlFiles().value(0)); }

    QTemporaryDir root;
    app::DataFolder folder{root.filePath("data")};
    app::ClockReading clock{sampleRun().start, true, 20, 0};
    ReceptionStatus status;
    std::unique_ptr<app::Station> station;

private:
    class ScriptedReception : public app::Reception
    {
    public:
        explicit ScriptedReception(const ReceptionStatus &status) : m_status(status) {}

        ReceptionStatus status() const override { return m_status; }
        app::Pipeline &pipeline() override { return m_pipeline; }

    private:
        const ReceptionStatus &m_status;
        app::Pipeline m_pipeline{{}, [](const Event &) {}};
    };

    EventSink m_sink;
};

} // namespace safet::test
