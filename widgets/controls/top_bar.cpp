#include "widgets/controls/top_bar.h"

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

#include <QButtonGroup>
#include <QDateTime>
#include <QMenuBar>
#include <QPainter>

namespace safet::ui {

TopBar::TopBar()
    : m_menus(new QMenuBar),
      m_pageGroup(new QButtonGroup(this)),
      m_buttons(row({{}}, 0)),
      m_time(new Label("00:00:00", 14, Face::Mono, Tone::OnBar)),
      m_zone(new Label({}, 11, Face::Plain, Tone::OnBar))
{
    m_menus->setNativeMenuBar(false);
    m_menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_time->setObjectName("clock");
    m_time->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_zone->setAlignment(Qt::AlignHCenter);
    setLayout(row({m_menus, {m_buttons, 1}, padded(column({m_time, steady(m_zone)}, 0), 6, 6)}, 0));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

Button *TopBar::addPageButton(Icon icon, const QString &title)
{
    auto *button = new Button(title, icon, Button::Look::Bar);
    button->setCheckable(true);
    m_buttons->insertWidget(static_cast<int>(m_pageGroup->buttons().size()), button);
    m_pageGroup->addButton(button);
    return button;
}

Button *TopBar::addButton(Icon icon, const QString &title)
{
    auto *button = new Button(title, icon, Button::Look::Bar);
    m_buttons->addWidget(button);
    return button;
}

void TopBar::setClock(const QDateTime &utc, bool trusted)
{
    m_time->setText(utc.toString("HH:mm:ss"));
    m_zone->setText(trusted ? "UTC" : tr("not set"));
}

void TopBar::paintEvent(QPaintEvent *)
{
    QPainter(this).fillRect(rect(), colours().bar);
}

} // namespace safet::ui
