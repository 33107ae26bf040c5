// The input as a rescue centre's alert.

#include "core/typed/alert_text.h"
#include "core/typed/table_text.h"
#include "tests/fuzz/fuzz.h"

#include <QTimeZone>

#include <cmath>

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    using namespace safet;
    using fuzz::require;
    const std::string_view bytes = fuzz::bytesOf(data, size);
    const AlertText alert = readAlert(textOfTable(QByteArray(bytes.data(), std::ssize(bytes))),
                                      QDateTime({2026, 12, 20}, {14, 0}, QTimeZone::utc()));
    for (const QString &id : alert.hexIds)
        require(id.size() == 15 || id.size() == 23);
    for (const AlertText::Position &position : alert.positions) {
        const double probability = position.probability.value_or(0);
        const double errorM = position.errorM.value_or(1);
        require(std::abs(position.place.latitudeDeg) <= 90
                && std::abs(position.place.longitudeDeg) <= 180);
        require(probability >= 0 && probability <= 1 && errorM > 0 && std::isfinite(errorM));
    }
    return 0;
}
