#pragma once

#include "core/search/track.h"
#include "core/situation/homer_log.h"

#include <QJsonObject>

namespace safet {

/// `fix_age_s` and `fix_age_kind`.
QJsonObject fixAgeFields(const std::optional<FixAge> &age);

/// The `message` object of `decode`.
QJsonObject toJson(const Message &message);

/// Empty for an event that is not announced, and for bearings that do not cross.
QJsonObject toJson(const Event &event, const Run &run, const std::optional<FixAge> &fixAge = {});

class Situation;
QJsonObject toJson(const Situation &situation);

} // namespace safet
