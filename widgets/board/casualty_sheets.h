#pragma once

#include "widgets/sheets/sheet.h"

#include <functional>

namespace safet {
struct Casualty;
class Situation;
} // namespace safet

namespace safet::ui {

void askForName(Situation &situation, const std::string &id, QWidget *from);

/// When and where a casualty was recovered, to name it or to undo that.
class AboardSheet : public Sheet
{
    Q_OBJECT

public:
    AboardSheet(Situation &situation, const Casualty &casualty);
};

/// Asks whose a bearing is, of those who are sought. The id is empty for nobody's.
class WhoseSheet : public Sheet
{
    Q_OBJECT

public:
    WhoseSheet(const Situation &situation, const std::function<void(const std::string &id)> &take);
};

} // namespace safet::ui
