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
    CodeSheet(const Situation &situation, bool exercise);
};

} // namespace safet::ui
