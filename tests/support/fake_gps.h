#pragma once

#include "tests/support/nmea_lines.h"

namespace safet::test {

/// An RMC sentence from 38°59.000′ S 76°30.000′ W, at 10 knots on 084°, on 3 June 2026.
inline QByteArray rmcSentence(const QByteArray &time, bool hasFix = true)
{
    return nmeaLine("$GPRMC," + time + (hasFix ? ",A,3859.000,S" : ",V,1000.000,N")
                    + ",07630.000,W,10.0,84.0,030626,,");
}

} // namespace safet::test
