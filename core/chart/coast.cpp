#include "core/chart/coast.h"

#include <QFile>

#include <algorithm>
#include <cmath>

namespace safet {
namespace {

constexpr int coastVersion = 1;
constexpr double coastUnitsPerDegree = 1000;

class CoastReader
{
public:
    explicit CoastReader(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    bool atEnd() const { return m_next >= m_bytes.size(); }

    int next()
    {
        unsigned value = 0;
        for (int shift = 0; shift < 32 && !atEnd(); shift += 7) {
            const auto byte = static_cast<unsigned char>(m_bytes.at(m_next++));
            value |= (byte & 0x7fU) << shift;
            if (byte < 0x80)
                break;
        }
        return static_cast<int>(value >> 1) ^ -static_cast<int>(value & 1);
    }

private:
    QByteArray m_bytes;
    qsizetype m_next = 0;
};

struct Ring
{
    struct Corner
    {
        float latitudeDeg, longitudeDeg;
    };

    /// By how often its shore is crossed on the way west.
    bool holds(double latitudeDeg, double longitudeDeg) const
    {
        bool inside = false;
        Corner from = corners.back();
        for (const Corner &to : corners) {
            if ((from.latitudeDeg > latitudeDeg) != (to.latitudeDeg > latitudeDeg)) {
                const double share =
                    (latitudeDeg - from.latitudeDeg) / (to.latitudeDeg - from.latitudeDeg);
                inside ^= from.longitudeDeg + share * (to.longitudeDeg - from.longitudeDeg)
                        < longitudeDeg;
            }
            from = to;
        }
        return inside;
    }

    CoastKind kind;
    double westDeg;
    double eastDeg;
    std::vector<Corner> corners{};
};

std::vector<Ring> readRings()
{
    std::vector<Ring> rings;
    readCoast(bundledCoast(), [&](CoastKind kind, std::span<const Place> places) {
        if (kind == CoastKind::Border || places.empty())
            return;
        const auto [west, east] = std::ranges::minmax(places, {}, &Place::longitudeDeg);
        Ring &ring = rings.emplace_back(Ring{kind, west.longitudeDeg, east.longitudeDeg});
        ring.corners.reserve(places.size());
        for (const Place &place : places)
            ring.corners.push_back(
                {static_cast<float>(place.latitudeDeg), static_cast<float>(place.longitudeDeg)});
    });
    return rings;
}

} // namespace

QByteArray bundledCoast()
{
    QFile file(":/chart/world.chart");
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void readCoast(const QByteArray &packed,
               const std::function<void(CoastKind, std::span<const Place>)> &onShape)
{
    CoastReader reader(qUncompress(packed));
    if (reader.next() != coastVersion)
        return;
    std::vector<Place> places;
    while (!reader.atEnd()) {
        const auto kind = static_cast<CoastKind>(reader.next());
        places.clear();
        Place place;
        for (int left = reader.next(); left > 0 && !reader.atEnd(); --left) {
            place.longitudeDeg += reader.next() / coastUnitsPerDegree;
            place.latitudeDeg += reader.next() / coastUnitsPerDegree;
            places.push_back(place);
        }
        onShape(kind, places);
    }
}

bool isOnLand(const Place &place)
{
    static const std::vector<Ring> rings = readRings();
    bool onLand = false;
    for (const Ring &ring : rings) {
        // A shape that crosses 180° runs on past it.
        const double longitudeDeg =
            ring.westDeg + std::fmod(place.longitudeDeg - ring.westDeg + 720, 360);
        if (longitudeDeg <= ring.eastDeg && ring.holds(place.latitudeDeg, longitudeDeg))
            onLand = ring.kind == CoastKind::Land;
    }
    return onLand;
}

} // namespace safet
