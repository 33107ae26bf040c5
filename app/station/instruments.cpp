#include "app/station/instruments.h"

namespace safet::app {
namespace {

/// Longer than any two turns.
constexpr double liveLogKeptS = 360;
/// A sentence takes this long over a serial line.
constexpr double sentenceDelayS = 0.03;
constexpr double compassSilentS = 5;
constexpr int aisBaud = 38400;

} // namespace

Instruments::Instruments(const OwnPosition &position) : m_position(position)
{
    m_clock.start();
    connect(&position, &OwnPosition::sentenceReceived, this, &Instruments::take);
    connect(&m_compass, &Link::received, this, [this](const nmea::Sentence &sentence) {
        if (nmea::headingIn(sentence))
            take(sentence);
    });
    connect(&position, &OwnPosition::sentenceReceived, this, &Instruments::takeAis);
    for (const Link *link : {&m_compass, &m_aisLink})
        connect(link, &Link::received, this, &Instruments::takeAis);
    connect(&m_kraken, &KrakenClient::received, this, [this](const KrakenLine &line) {
        if (m_origin == Origin::Live)
            m_krakenLacksHeading = !m_finder.hear(line, m_nowS);
    });
}

void Instruments::use(const Settings &settings)
{
    m_turned = settings.antenna == Antenna::Turned;
    m_typedPlace = settings.position.typedPlace();
    m_compass.use(LinkAddress::parse(settings.compassInput));
    // One line may carry the sentences of several instruments, but can be opened only once.
    const std::optional<LinkAddress> ais = LinkAddress::parse(settings.aisInput, aisBaud);
    const bool withGps = ais && settings.position.source == PositionSource::Serial
                      && ais->place == settings.position.serialDevice;
    m_aisCable = !ais                    ? nullptr
               : withGps                 ? &m_position.link()
               : m_compass.leadsTo(*ais) ? &m_compass
                                         : &m_aisLink;
    m_aisLink.use(m_aisCable == &m_aisLink ? ais : std::nullopt);
    m_kraken.use(settings.kraken);
    m_krakenLacksHeading = false;
    prepareFinder();
}

void Instruments::begin(const Input &input)
{
    m_origin = input.run().origin();
    m_logged = input.ownLog().has_value();
    m_log = input.ownLog().value_or(OwnLog());
    m_waiting = input.loggedEvents();
    m_aisInput = {};
    m_clock.start();
    m_clockOffsetS = -std::numeric_limits<double>::infinity();
    restart();
}

void Instruments::restart()
{
    m_nowS = 0;
    m_passed = 0;
    m_logLacksFix = false;
    m_finder = DirectionFinder(m_log);
    prepareFinder();
}

void Instruments::prepareFinder()
{
    m_finder.setAntennaTurned(antennaIsTurned());
    m_finder.setTypedPlace(m_typedPlace);
}

void Instruments::take(const nmea::Sentence &sentence)
{
    if (m_origin != Origin::Live || !std::isfinite(m_clockOffsetS))
        return;
    const double nowS = liveNowS();
    m_log.add(nowS - sentenceDelayS, sentence, m_typedPlace, QDate::currentDate());
    m_log.dropBefore(nowS - liveLogKeptS);
}

void Instruments::takeAis(const nmea::Sentence &sentence)
{
    if (m_origin != Origin::Live || !m_aisCable)
        return;
    // Not ahead of the run's clock, which stands still while nothing runs.
    if (const std::optional<Event> event = m_aisInput.take(sentence, m_nowS))
        m_waiting.push_back(*event);
}

void Instruments::addWaitingUntil(double offsetS, std::vector<Event> &events)
{
    while (m_passed < m_waiting.size() && offsetOf(m_waiting[m_passed]) <= offsetS)
        events.push_back(m_waiting[m_passed++]);
    if (!m_logged)
        m_waiting.erase(m_waiting.begin(), m_waiting.begin() + std::exchange(m_passed, 0));
}

bool Instruments::listensToAis() const
{
    if (m_origin != Origin::Live)
        return std::ranges::any_of(
            m_waiting, [](const Event &event) { return std::holds_alternative<AisEvent>(event); });
    return m_aisCable && m_aisCable->isOpen() && m_aisCable->fault().isEmpty();
}

std::vector<Event> Instruments::complete(std::span<const Event> events)
{
    std::vector<Event> all;
    for (const Event &event : events) {
        addWaitingUntil(reportedOf(event), all);
        all.push_back(event);
        if (const auto *level = std::get_if<HomerLevel>(&event)) {
            m_finder.hear(*level);
            std::ranges::move(m_finder.take(), std::back_inserter(all));
        }
    }
    return all;
}

std::vector<Event> Instruments::advanceTo(double nowS)
{
    if (m_origin == Origin::Replay && m_log.hasGps()) {
        // A fast replay may pass a whole gap between two calls.
        m_logLacksFix = !m_log.fixAt(nowS);
        for (int second = static_cast<int>(m_nowS) + 1; second < nowS && !m_logLacksFix; ++second)
            m_logLacksFix = !m_log.fixAt(second);
    }
    m_nowS = nowS;
    // The receiver's time is only ever reported late.
    m_clockOffsetS = std::max(m_clockOffsetS, nowS - m_clock.nsecsElapsed() * 1e-9);
    m_finder.advanceTo(nowS);
    std::vector<Event> found = m_finder.take();
    addWaitingUntil(nowS, found);
    return found;
}

std::vector<Event> Instruments::finish()
{
    m_finder.finish();
    return m_finder.take();
}

std::optional<OwnFix> Instruments::ownFixAt(double offsetS) const
{
    if (!m_logged)
        return m_position.fix();
    if (const std::optional<nmea::ShipFix> fix = m_log.fixAt(offsetS))
        return ownFixOf(*fix);
    // Where the receiver is now says nothing of where the log's boat was.
    return m_typedPlace ? m_position.fix() : std::nullopt;
}

QStringList Instruments::warnings() const
{
    QStringList all{m_kraken.warning()};
    if (m_krakenLacksHeading)
        all << tr("The KrakenSDR's bearings need a compass: its own heading holds only under way, "
                  "or if it was typed and is not 0");
    if (m_logLacksFix)
        all << tr("The GPS in the log has no fix, so the own position is unknown");
    if (m_aisCable && !m_aisCable->fault().isEmpty())
        all << tr("No AIS receiver at %1: %2").arg(m_aisCable->name(), m_aisCable->fault());
    if (m_aisInput.isFlooded(m_nowS))
        all << tr("The AIS receiver sends more than beacons can: some messages are dropped");
    if (!m_compass.fault().isEmpty())
        all << tr("No compass at %1: %2").arg(m_compass.name(), m_compass.fault());
    else if (antennaIsTurned() && m_nowS > compassSilentS
             && !m_log.hasHeadingAfter(m_nowS - compassSilentS))
        all << tr("No heading is received, so the turned antenna gives no bearings");
    return all;
}

} // namespace safet::app
