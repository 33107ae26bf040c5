#pragma once

// The bundled coastlines and borders. resources/chart/README.md describes the file.

#include "core/events/search_events.h"

#include <QByteArray>

#include <functional>
#include <span>

namespace safet {

enum class CoastKind { Land, Lake, Border };

QByteArray bundledCoast();

/// Hands on each shape, in drawing order. Data that is damaged, or of another version, has none.
void readCoast(const QByteArray &packed,
               const std::function<void(CoastKind, std::span<const Place>)> &onShape);

/// A large lake is not. The coast may be a kilometre or two off, and small islands are missing.
bool isOnLand(const Place &place);

} // namespace safet
