#include "app/station/input.h"

#include "app/links/ais_input.h"
#include "app/reception/playback.h"
#include "app/reception/radio_reception.h"
#include "core/navigation/units.h"
#include "core/situation/names.h"
#include "dsp/simulate/crew.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTimeZone>

namespace safet::app {

Input::Input(const SourceChoice &source, dsp::RadioOptions options)
    : m_source(source), m_options(std::move(options))
{
    if (source.kind == Origin::Live) {
        if (!source.radios.empty())
            m_options.radios = source.radios;
        m_run.source = toQt(m_options.radios).join("; ");
    } else if (source.kind == Origin::Demo) {
        m_run.kind = SearchKind::Demo;
        openDemo();
    } else {
        m_run.kind = SearchKind::Replay;
        openRecording();
    }
}

void Input::openDemo()
{
    constexpr Place poolside{38.98, -76.875};
    constexpr int headingsPerS = 10;
    dsp::DemoBoat (*boatAt)(double) = nullptr;
    if (m_source.scenario == Scenario::Pool) {
        m_run.source = tr("Simulated pool test");
        m_samples = std::make_unique<dsp::PoolSource>(dsp::poolAir(dsp::PoolRun::atThirtyMetres()));
    } else if (m_source.scenario == Scenario::Search) {
        m_run.source = tr("Simulated search");
        m_samples = std::make_unique<dsp::PoolSource>(dsp::SearchDemo::air());
        boatAt = dsp::SearchDemo::boatAt;
    } else {
        m_run.source = tr("Simulated crew recovery");
        m_samples =
            std::make_unique<dsp::PoolSource>(dsp::CrewDemo::air(), dsp::CrewDemo::lengthS());
        boatAt = dsp::CrewDemo::boatAt;
        std::ranges::copy(dsp::CrewDemo::recoveries(), std::back_inserter(m_loggedEvents));
    }
    m_simulated = true;
    // The demo has its own frequencies, whatever the radios are set to watch.
    m_options = {};
    m_ownLog.emplace();
    for (int step = 0; step <= headingsPerS * m_samples->lengthS().value_or(0); ++step) {
        const double timeS = 1.0 * step / headingsPerS;
        const dsp::DemoBoat boat = boatAt ? boatAt(timeS) : dsp::DemoBoat{};
        if (step % headingsPerS == 0)
            m_ownLog->addFix(timeS, boatAt ? nmea::ShipFix{boat.place, boat.courseDeg}
                                           : nmea::ShipFix{poolside});
        if (boatAt)
            m_ownLog->addHeading(timeS, boat.antennaDeg);
    }
}

void Input::openRecording()
{
    std::unique_ptr<dsp::Recording> recording =
        dsp::openRecording(QFile::encodeName(m_source.file).toStdString(), m_source.fileOptions);
    m_run.source = QFileInfo(m_source.file).fileName();
    m_simulated = recording->info().simulated;
    if (const std::optional<dsp::UtcTime> start = recording->info().start) {
        m_run.start = QDateTime::fromMSecsSinceEpoch(
            std::chrono::round<std::chrono::milliseconds>(start->time_since_epoch()).count(),
            QTimeZone::utc());
    }
    m_samples = std::move(recording);
    if (!m_source.nmeaLog.isEmpty())
        readOwnLog();
}

void Input::readOwnLog()
{
    constexpr std::size_t mostLoggedAis = 40'000;
    // Only what lies this near to the recording is kept, and a stream's first day.
    constexpr double marginS = 2 * OwnFix::staleAfterS;
    constexpr double longestStreamS = 24 * 3600;
    const auto failure = [this](const QString &why) {
        return dsp::SourceError((m_source.nmeaLog + ": " + why).toStdString());
    };
    QFile file(m_source.nmeaLog);
    if (!file.open(QIODevice::ReadOnly))
        throw failure(file.errorString());
    if (!m_run.start.isValid())
        throw failure(tr("the recording has no start time to match this log to"));
    m_ownLog.emplace();
    m_ownLog->setHeadingTimesGuessed();
    const std::optional<double> lengthS = m_samples->lengthS();
    std::optional<Place> placeBefore;
    bool overlaps = false;
    AisInput ais;
    const bool timed = readNmeaLog(
        file, m_run.start, lengthS, [&](double offsetS, const nmea::Sentence &sentence) {
            const bool within = offsetS >= 0 && offsetS <= lengthS.value_or(offsetS);
            overlaps |= within;
            if (const auto event = within ? ais.take(sentence, offsetS) : std::nullopt;
                event
                && m_loggedEvents.size() < (isMinor(*event) ? mostLoggedAis / 2 : mostLoggedAis))
                m_loggedEvents.push_back(*event);
            if (offsetS < -marginS) {
                if (const std::optional<nmea::ShipFix> fix = nmea::fixIn(sentence))
                    placeBefore = fix->place;
            } else if (offsetS < lengthS.value_or(longestStreamS) + marginS) {
                m_ownLog->add(offsetS, sentence, placeBefore, m_run.start.date());
            }
        });
    std::ranges::stable_sort(m_loggedEvents, {}, offsetOf);
    if (!timed && m_loggedEvents.empty())
        throw failure(tr("it has no RMC, GGA or GLL sentence to tell the time by"));
    if (!timed)
        m_warning =
            tr("%1 has no RMC, GGA or GLL sentence, so its AIS messages are put at the start")
                .arg(m_source.nmeaLog);
    else if (!overlaps)
        m_warning = tr("%1 is not of the time of the recording, %2")
                        .arg(m_source.nmeaLog, formatDateTime(m_run, 0));
}

std::unique_ptr<Reception> Input::start(EventSink sink)
{
    if (m_samples) {
        const PlaybackOptions options{m_run.source.toStdString(), m_source.speed,
                                      m_options.receiver};
        return std::make_unique<Playback>(std::move(m_samples), options, std::move(sink));
    }
    return std::make_unique<RadioReception>(m_options, std::move(sink));
}

} // namespace safet::app
