#pragma once

#include "widgets/sheets/sheet.h"

namespace safet {
class Situation;
}

namespace safet::ui {

/// The place to steer to as a QR code, for a phone's map.
class CodeSheet : public Sheet
{
    Q_OBJECT

public:
    explicit CodeSheet(const Situation &situation);
};

} // namespace safet::ui
