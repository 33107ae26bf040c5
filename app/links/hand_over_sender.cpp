#include "app/links/hand_over_sender.h"

namespace safet::app {
namespace {

constexpr std::chrono::seconds sendAgainAfter(5);

} // namespace

HandOverSender::HandOverSender(const Situation &situation) : m_situation(situation)
{
    for (const Link *link : {&m_plotter, &m_tak})
        connect(link, &Link::opened, this, [this] { m_again = {}; });
}

void HandOverSender::use(const Settings &settings)
{
    m_exercise = settings.exercise != Exercise::Off;
    m_plotter.use(LinkAddress::parse(settings.nmeaOutput));
    m_tak.use(LinkAddress::parse(settings.cotOutput));
}

void HandOverSender::update()
{
    if (!m_plotter.isUsed() && !m_tak.isUsed())
        return;
    const std::optional<HandOver> current = HandOver::of(m_situation, m_exercise);
    if (m_sent && (!current || current->name() != m_sent->name())) {
        m_sent->withdrawn = true;
        send(*std::exchange(m_sent, std::nullopt));
    }
    if (current
        && (!m_sent || m_again.hasExpired()
            || current->destination.place != m_sent->destination.place)) {
        send(*current);
        m_sent = current;
        m_again.setRemainingTime(sendAgainAfter);
    }
}

void HandOverSender::send(const HandOver &handOver)
{
    m_plotter.send(handOver.nmea());
    m_tak.send(handOver.cursorOnTarget(QDateTime::currentDateTimeUtc()));
}

QStringList HandOverSender::warnings() const
{
    QStringList all;
    for (const Link *link : {&m_plotter, &m_tak}) {
        if (!link->fault().isEmpty())
            all << tr("Cannot send the position to %1: %2").arg(link->name(), link->fault());
    }
    return all;
}

} // namespace safet::app
