#pragma once

#include "widgets/controls/page_frame.h"

namespace safet::ui {
class NoticeBar;
class Speaker;
} // namespace safet::ui

namespace safet::app {

class WindowActions;
class Station;

/// Connects the pages, buttons and menus of the window to the Station.
class Dashboard : public ui::PageFrame
{
    Q_OBJECT

public:
    Dashboard(Station &station, ui::Speaker &speaker, bool kiosk);

    WindowActions &windowActions() const { return *m_actions; }

private:
    void addPages();
    void addButtons();
    void addFileMenu(bool kiosk);
    void addToolsMenu();
    void showWarnings();

    Station &m_station;
    ui::Speaker &m_speaker;
    ui::NoticeBar *m_notices;
    WindowActions *m_actions;
    ui::Button *m_warningButton = nullptr;
};

} // namespace safet::app
