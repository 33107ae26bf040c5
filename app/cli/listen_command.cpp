#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "app/cli/station_options.h"
#include "app/platform/quit_signals.h"
#include "app/station/station.h"
#include "core/export/json.h"
#include "core/situation/situation_wording.h"

namespace safet::app {
namespace {

/// Prints a Station's events and warnings, and ends the event loop with its input.
class Listener : public QObject
{
public:
    Listener(Station &station, const Arguments &arguments)
        : m_station(station), m_json(arguments.has("json"))
    {
        connect(&station, &Station::announced, this, &Listener::print);
        if (arguments.has("all"))
            connect(&station, &Station::noted, this, &Listener::print);
        if (arguments.has("situation")) {
            connect(&station, &Station::runStarted, this, &Listener::printSituation);
            connect(&station, &Station::announced, this, &Listener::printSituation);
            connect(&station, &Station::concluded, this, &Listener::printSituation);
            if (arguments.has("all"))
                connect(&station, &Station::noted, this, &Listener::printSituation);
        }
        connect(&station, &Station::warningsChanged, this, &Listener::printWarnings);
        connect(&station, &Station::ticked, this, &Listener::noteStatus);
        connect(&station, &Station::inputFinished, this, &Listener::finish);
        printWarnings();
    }

    /// Why the input or the output was unusable, if it was.
    const std::optional<std::string> &failure() const { return m_failure; }

private:
    void print(const Event &event)
    {
        const auto *radio = std::get_if<RadioEvent>(&event);
        m_listened = m_listened || !radio || radio->state == RadioState::Listening;
        const Situation &situation = m_station.situation();
        whileWritable(
            [&] { printEvent(event, situation.run(), situation.lastBurstsFixAge(), m_json); });
    }

    void printSituation()
    {
        whileWritable([this] {
            if (m_json)
                printJson(toJson(m_station.situation()));
            else
                printLine("  " + situationText(m_station.situation()));
        });
    }

    void whileWritable(const std::function<void()> &print)
    {
        try {
            print();
        } catch (const std::runtime_error &error) {
            m_failure = error.what();
            QCoreApplication::exit();
        }
    }

    void printWarnings()
    {
        const QStringList warnings = m_station.warnings();
        for (const QString &warning : warnings) {
            if (!m_printed.contains(warning))
                printRemark("warning: " + warning);
        }
        m_printed = warnings;
    }

    void noteStatus() { m_listened = m_listened || m_station.status().anyListening(); }

    void finish()
    {
        const ReceptionStatus &status = m_station.status();
        if (status.error)
            m_failure = status.error->english();
        // Status 0 would tell a script that the air was silent.
        else if (!m_listened && m_station.source().kind == Origin::Live)
            m_failure = "no radio was listening: " + status.bands[Band::Burst].detail.english();
        QCoreApplication::exit();
    }

    Station &m_station;
    bool m_json;
    bool m_listened = false;
    QStringList m_printed;
    std::optional<std::string> m_failure;
};

int runListen(const Arguments &arguments)
{
    constexpr double longestS = 1e9;
    SourceChoice source = sourceFrom(arguments);
    source.durationS = arguments.number("duration", 0, longestS);

    Station station(dataDirFrom(arguments));
    Listener listener(station, arguments);
    station.start(source);
    if (station.situation().run().kind == SearchKind::Exercise)
        printRemark("warning: EXERCISE: the real distress frequencies are not watched");
    // Not before: opening a pipe waits for its first bytes, and a signal must end that too.
    const QuitOnSignals quitOnSignals;
    QCoreApplication::exec();
    station.stop();
    if (const std::optional<std::string> &failure = listener.failure())
        throw std::runtime_error(*failure);
    return exitDone;
}

} // namespace

Command listenCommand()
{
    return {.name = "listen",
            .synopsis = "[--radio ARGS | --demo | --replay FILE] [OPTIONS]",
            .summary = "Receive and store events as the window does, and print them.",
            .options = stationOptions()
                    << QCommandLineOption("duration", "End when the input has run this long.", "S")
                    << QCommandLineOption("situation", "Also print what the screen concludes.")
                    << allOption() << jsonOption(),
            .run = runListen};
}

} // namespace safet::app
