#pragma once

namespace safet::ui {
class HomingPage;
class Speaker;
} // namespace safet::ui

namespace safet::app {

class Station;

/// Connects the Homing page to the radios, the antenna and the speaker, for as long as it lives.
void feedHomingPage(ui::HomingPage &page, Station &station, ui::Speaker &speaker);

} // namespace safet::app
