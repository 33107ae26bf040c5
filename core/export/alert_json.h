#pragma once

#include "core/typed/alert_text.h"

#include <QJsonObject>

namespace safet {

/// The `alert` object of `decode --alert`.
QJsonObject toJson(const AlertText &alert);

} // namespace safet
