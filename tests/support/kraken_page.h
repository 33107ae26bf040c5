#pragma once

#include "core/events/search_events.h"

#include <QByteArray>

namespace safet::test {

/// A line of a KrakenSDR's page, on 121.65 MHz. `heading` is fields 11 to 13, and the spectrum
/// changes only with `reading`.
inline QByteArray krakenLine(double timeS, int reading, double bearingDeg, const Place &place,
                             const QByteArray &heading)
{
    const auto text = [](double value, int decimals) {
        return QByteArray::number(value, 'f', decimals) + ", ";
    };
    return text(1.7e12 + timeS * 1e3, 0) + text(bearingDeg, 1)
         + "9.1, -40.0, 121650000, UCA, 436, NOCALL, " + text(place.latitudeDeg, 7)
         + text(place.longitudeDeg, 7) + heading + ", R, R, R, R, " + text(reading / 100.0, 2)
         + QByteArray("0.00, ").repeated(358) + "0.00 \n";
}

} // namespace safet::test
