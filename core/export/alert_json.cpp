#include "core/export/alert_json.h"

#include "core/export/measurement_json.h"
#include "core/export/search_json.h"

namespace safet {

QJsonObject toJson(const AlertText &alert)
{
    const QJsonArray kinds{"confirmed",  "encoded",     "doa",  "doppler",
                           QJsonValue(), "unconfirmed", "other"};
    QJsonArray positions;
    for (const AlertText::Position &position : alert.positions) {
        QJsonObject json = placeToJson(position.place);
        json["kind"] = kinds.at(static_cast<int>(position.kind));
        json["label"] = position.label.isEmpty() ? QJsonValue() : position.label;
        json["probability"] = roundedJson(position.probability, 3);
        json["error_m"] = roundedJson(position.errorM, 0);
        json["time"] = position.time.isValid() ? position.time.toUTC().toString(Qt::ISODateWithMs)
                                               : QJsonValue();
        positions.append(json);
    }
    return {{"type", "alert"},
            {"hex_ids", QJsonArray::fromStringList(alert.hexIds)},
            {"positions", positions},
            {"remarks", QJsonArray::fromStringList(alert.remarks)}};
}

} // namespace safet
