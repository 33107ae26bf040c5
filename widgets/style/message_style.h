#pragma once

#include "core/situation/notices.h"
#include "widgets/style/icons.h"
#include "widgets/style/theme.h"

#include <QString>

namespace safet::ui {

/// How a kind of message looks, wherever it appears.
struct MessageStyle
{
    Tone tone;
    Icon icon;
    QString text; ///< Its purpose, and whether it is unverified.
};

MessageStyle styleOf(const Message &message);

/// Whether it tells of a test-coded beacon, which is nobody's emergency.
bool isOfATest(const Notice &notice);

/// Joins those that are not empty with a middle dot.
QString dotted(const QStringList &parts);

/// 45 dB-Hz, or nothing.
QString levelText(const std::optional<double> &cn0DbHz);

/// 406.025 MHz, or +1.20 kHz for an offset from an unknown centre, or nothing.
QString frequencyText(const std::optional<double> &frequencyHz);

} // namespace safet::ui
