#pragma once

// Measurements as JSON, both for the output and for the history, where a new one needs no change
// of schema: older rows simply lack it.

#include "core/events/events.h"

#include <QJsonObject>

namespace safet {

/// Null for a value that is absent or not finite.
QJsonValue roundedJson(const std::optional<double> &value, int decimals);

/// Null for an empty one.
QJsonValue textOrNull(const std::string &text);

void insertAll(QJsonObject &json, const QJsonObject &more);

/// `frequency_hz` and `cn0_dbhz`.
QJsonObject measurementsToJson(const AisEvent &ais);
void readMeasurements(const QJsonObject &json, AisEvent &ais);

/// Also `bursts_combined` and `measured`.
QJsonObject measurementsToJson(const BurstEvent &burst);
void readMeasurements(const QJsonObject &json, BurstEvent &burst);

/// `channel_hz`, `frequency_hz`, `cn0_dbhz`, `level_dbfs`, `sweep` and `gating`.
QJsonObject readingToJson(const HomerReading &reading);
HomerReading readingFromJson(const QJsonObject &json);

} // namespace safet
