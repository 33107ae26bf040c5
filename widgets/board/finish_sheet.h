#pragma once

#include <functional>

class QWidget;

namespace safet {
class Situation;
}

namespace safet::ui {

/// Calls `finish`, which ends the search. If anyone is still sought, a sheet names them and asks
/// first.
void askToFinish(const Situation &situation, QWidget *from, const std::function<void()> &finish);

} // namespace safet::ui
