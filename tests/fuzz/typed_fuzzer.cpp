// The input as a table of bearings and as running text, and its first line as each kind of value.

#include "core/typed/bearing_table.h"
#include "core/typed/bearing_text.h"
#include "core/typed/position_text.h"
#include "core/typed/time_text.h"
#include "tests/fuzz/fuzz.h"

#include <cmath>

namespace {

using namespace safet;
using fuzz::require;

void checkPlace(const Reading<Place> &place)
{
    require(place.value.has_value() == place.cause.isEmpty());
    require(!place || (std::abs(place->latitudeDeg) <= 90 && std::abs(place->longitudeDeg) <= 180));
}

void checkTable(const QByteArray &bytes)
{
    BearingTable table;
    try {
        table = readBearingTable(bytes);
    } catch (const std::runtime_error &) {
        return;
    }
    require(table.rows.size() == table.bearings.size());
    for (const BearingEvent &bearing : table.bearings) {
        checkPlace({bearing.place});
        require(bearing.bearingDeg >= 0 && bearing.bearingDeg <= 360 && bearing.errorDeg > 0);
        require(std::isfinite(bearing.offsetS) && bearing.offsetS <= 0);
    }
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    const QByteArray bytes = QByteArrayView(fuzz::bytesOf(data, size)).toByteArray();
    checkTable(bytes);

    const QString text = QString::fromUtf8(bytes);
    qsizetype end = 0;
    for (const FoundPosition &found : findPositions(text)) {
        require(found.start >= end && found.end > found.start && found.end <= text.size());
        checkPlace(found.place);
        end = found.end;
    }
    const QString line = text.section(u'\n', 0, 0);
    checkPlace(readPosition(line));
    const Reading<TypedBearing> bearing = readBearing(line);
    require(!bearing || (bearing->degrees >= 0 && bearing->degrees <= 360));
    const Reading<TypedTime> time = readTime(line);
    require(!time || time->utc().isValid() == time->date.has_value());
    return 0;
}
