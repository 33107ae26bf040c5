#include "app/station/navigation_feed.h"

namespace safet::app {
namespace {

/// Longer than any two turns.
constexpr double liveLogKeptS = 360;
/// A sentence takes this long over a serial line.
constexpr double sentenceDelayS = 0.03;
constexpr double compassSilentS = 5;
constexpr int aisBaud = 38400;

} // namespace

NavigationFeed::NavigationFeed(const OwnPosition &position) : m_position(position)
{
    m_clock.start();
    connect(&position, &OwnPosition::sentenceReceived, this, &NavigationFeed::take);
    connect(&m_compass, &Link::received, this, [this](const nmea::Sentence &sentence) {
        if (nmea::headingIn(sentence))
            take(sentence);
    });
    connect(&position, &OwnPosition::sentenceReceived, this, &NavigationFeed::takeAis);
    for (const Link *link : {&m_compass, &m_aisLink})
        connect(link, &Link::received, this, &NavigationFeed::takeAis);
    connect(&m_kraken, &KrakenClient::received, this, [this](const KrakenLine &line) {
        if (m_kind == RunKind::Live)
            m_krakenLacksHeading = !m_finder.hear(line, m_nowS);
    });
}

void NavigationFeed::use(const Settings &settings)
{
    m_turned = settings.antenna == Antenna::Turned;
    m_typedPlace = settings.position.typedPlace();
    m_compass.use(LinkAddress::parse(settings.compassInput));
    // One line may carry the sentences of several instruments, but can be opened only once.
    const std::optional<LinkAddress> ais = LinkAddress::parse(settings.aisInput, aisBaud);
    const bool withGps = ais && settings.position.source == PositionSource::Serial
                      && ais->place == settings.position.serialDevice;
    m_aisWanted = ais.has_value();
    m_aisLink.use(withGps || settings.aisInput == settings.compassInput ? std::nullopt : ais);
    m_kraken.use(settings.kraken);
    m_krakenLacksHeading = false;
    prepareFinder();
}

void NavigationFeed::begin(const Input &input)
{
    m_kind = input.run().kind;
    m_logged = input.ownLog().has_value();
    m_log = input.ownLog().value_or(OwnLog());
    m_ais = input.loggedAis();
    m_aisInput = {};
    m_clock.start();
    m_clockOffsetS = -std::numeric_limits<double>::infinity();
    restart();
}

void NavigationFeed::restart()
{
    m_nowS = 0;
    m_aisPassed = 0;
    m_finder = DirectionFinder(m_log);
    prepareFinder();
}

void NavigationFeed::prepareFinder()
{
    m_finder.setAntennaTurned(antennaIsTurned());
    m_finder.setTypedPlace(m_typedPlace);
}

void NavigationFeed::take(const nmea::Sentence &sentence)
{
    if (m_kind == RunKind::Live && std::isfinite(m_clockOffsetS))
        m_log.add(liveNowS() - sentenceDelayS, sentence, m_typedPlace, QDate::currentDate());
}

void NavigationFeed::takeAis(const nmea::Sentence &sentence)
{
    if (m_kind != RunKind::Live || !m_aisWanted)
        return;
    // Not ahead of the run's clock, which stands still while nothing runs.
    if (const std::optional<Event> event = m_aisInput.take(sentence, m_nowS))
        m_ais.push_back(*event);
}

void NavigationFeed::addAisUntil(double offsetS, std::vector<Event> &events)
{
    while (m_aisPassed < m_ais.size() && offsetOf(m_ais[m_aisPassed]) <= offsetS)
        events.push_back(m_ais[m_aisPassed++]);
    if (!m_logged)
        m_ais.erase(m_ais.begin(), m_ais.begin() + std::exchange(m_aisPassed, 0));
}

bool NavigationFeed::listensToAis() const
{
    if (m_kind != RunKind::Live)
        return !m_ais.empty();
    return m_aisWanted
        && (m_aisLink.isUsed()   ? m_aisLink.fault()
            : m_compass.isUsed() ? m_compass.fault()
                                 : m_position.warning())
               .isEmpty();
}

std::vector<Event> NavigationFeed::complete(std::span<const Event> events)
{
    std::vector<Event> all;
    for (const Event &event : events) {
        addAisUntil(reportedOf(event), all);
        all.push_back(event);
        if (const auto *level = std::get_if<HomerLevel>(&event)) {
            m_finder.hear(*level);
            std::ranges::move(m_finder.take(), std::back_inserter(all));
        }
    }
    return all;
}

std::vector<Event> NavigationFeed::advanceTo(double nowS)
{
    m_nowS = nowS;
    // The receiver's time is only ever reported late.
    m_clockOffsetS = std::max(m_clockOffsetS, nowS - m_clock.nsecsElapsed() * 1e-9);
    if (!m_logged)
        m_log.dropBefore(nowS - liveLogKeptS);
    m_finder.advanceTo(nowS);
    std::vector<Event> found = m_finder.take();
    addAisUntil(nowS, found);
    return found;
}

std::vector<Event> NavigationFeed::finish()
{
    m_finder.finish();
    return m_finder.take();
}

std::optional<OwnFix> NavigationFeed::ownFixAt(double offsetS) const
{
    if (!m_logged)
        return m_position.fix();
    if (const std::optional<nmea::ShipFix> fix = m_log.fixAt(offsetS))
        return ownFixOf(*fix);
    // Where the receiver is now says nothing of where the log's boat was.
    return m_typedPlace ? m_position.fix() : std::nullopt;
}

QStringList NavigationFeed::warnings() const
{
    QStringList all{m_kraken.warning()};
    if (m_krakenLacksHeading)
        all << tr("The KrakenSDR's bearings need a compass, or its own position and heading");
    if (!m_aisLink.fault().isEmpty())
        all << tr("No AIS receiver at %1: %2").arg(m_aisLink.name(), m_aisLink.fault());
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
