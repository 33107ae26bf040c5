#pragma once

#include "widgets/style/icons.h"

#include <QWidget>

class QStackedWidget;

namespace safet::ui {
class Button;
class NoticeBar;
class SheetStack;
class Speaker;
class TopBar;
} // namespace safet::ui

namespace safet::app {

class WindowActions;
class Station;

/// All that is in the window: the top bar, the banner, the pages and the notices.
class Dashboard : public QWidget
{
    Q_OBJECT

public:
    Dashboard(Station &station, ui::Speaker &speaker, bool kiosk);

    WindowActions &windowActions() const { return *m_actions; }

    /// Pages go by the names given to addPage().
    QStringList pages() const;
    QString currentPage() const;
    void showPage(const QString &name);

private:
    void addPage(const QString &name, ui::Icon icon, const QString &title, QWidget *page);
    void addPages();
    void addButtons();
    void addFileMenu(bool kiosk);
    void addToolsMenu();
    void showWarnings();

    Station &m_station;
    ui::Speaker &m_speaker;
    ui::TopBar *m_topBar;
    ui::SheetStack *m_sheets;
    QStackedWidget *m_pages;
    ui::NoticeBar *m_notices;
    WindowActions *m_actions;
    ui::Button *m_warningButton = nullptr;
    QList<ui::Button *> m_pageButtons;
};

} // namespace safet::app
