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
      m_keys(row({{}}, 0)),
      m_time(new Label("00:00:00", 14, Face::Mono, Tone::OnBar)),
      m_zone(new Label({}, 11, Face::Plain, Tone::OnBar))
{
    m_menus->setNativeMenuBar(false);
    m_menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_time->setObjectName("clock");
    m_time->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_zone->setAlignment(Qt::AlignHCenter);
    setLayout(row({m_menus, {m_keys, 1}, padded(column({m_time, steady(m_zone)}, 0), 6, 6)}, 0));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

Button *TopBar::addPageKey(Icon icon, const QString &title)
{
    auto *key = new Button(title, icon, Button::Look::Bar);
    key->setCheckable(true);
    m_keys->insertWidget(static_cast<int>(m_pageGroup->buttons().size()), key);
    m_pageGroup->addButton(key);
    return key;
}

Button *TopBar::addKey(Icon icon, const QString &title)
{
    auto *key = new Button(title, icon, Button::Look::Bar);
    m_keys->addWidget(key);
    return key;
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
