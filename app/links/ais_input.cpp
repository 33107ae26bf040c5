#include "app/links/ais_input.h"

#include "core/message/ais/reader.h"

#include <algorithm>

namespace safet::app {

bool AisInput::Allowance::spend(double nowS, double atOnce, double aSecond)
{
    spent = std::max(0.0, spent - std::max(0.0, nowS - lastS) * aSecond);
    lastS = nowS;
    if (spent + 1 > atOnce)
        return false;
    ++spent;
    return true;
}

std::optional<Event> AisInput::take(const nmea::Sentence &sentence, double offsetS)
{
    constexpr std::size_t mostBeacons = 1000;
    const std::optional<ais::Packet> packet = m_assembler.add(sentence);
    if (!packet)
        return std::nullopt;
    AisEvent heard;
    heard.offsetS = heard.reportedS = offsetS;
    heard.message = ais::readPacket(*packet);
    const AisDetails &details = *heard.message.ais;
    if (!details.fromBeacon)
        return m_ships.spend(offsetS, 2000, 100) ? std::optional<Event>(heard) : std::nullopt;
    if (m_byBeacon.size() == mostBeacons)
        m_byBeacon.clear();
    if (m_byBeacon[details.mmsi].spend(offsetS, 40, 1) && m_beacons.spend(offsetS, 300, 10))
        return heard;
    m_droppedS = offsetS;
    return std::nullopt;
}

} // namespace safet::app
