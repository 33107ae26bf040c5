#pragma once

#include "widgets/style/icons.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QMenuBar;

namespace safet::ui {

class Button;
class Label;

/// The menus, a button for each page, the buttons that must always be at hand, and the clock.
class TopBar : public QWidget
{
    Q_OBJECT

public:
    TopBar();

    QMenuBar &menus() const { return *m_menus; }
    Button *addPageButton(Icon icon, const QString &title);
    Button *addButton(Icon icon, const QString &title);
    void setClock(const QDateTime &utc, bool trusted);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QMenuBar *m_menus;
    QButtonGroup *m_pageGroup;
    QBoxLayout *m_buttons;
    Label *m_time;
    Label *m_zone;
};

} // namespace safet::ui
