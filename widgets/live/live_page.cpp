#include "widgets/live/live_page.h"

#include "core/situation/situation.h"
#include "widgets/controls/button.h"
#include "widgets/controls/layouts.h"
#include "widgets/live/beacon_panel.h"
#include "widgets/live/bursts_panel.h"
#include "widgets/live/homer_panel.h"
#include "widgets/live/spectrum_panel.h"
#include "widgets/map/map_panel.h"

#include <QEvent>

namespace safet::ui {

LivePage::LivePage(Situation &situation)
    : m_homer(new HomerPanel(situation)),
      m_beacon(new BeaconPanel(situation)),
      m_spectrum(new SpectrumPanel(situation)),
      m_map(new MapPanel(situation)),
      m_back(Button::withIcon(Icon::Back, tr("Show everything")))
{
    auto *bursts = new BurstsPanel(situation);
    m_panels = {m_homer, m_beacon, m_spectrum, bursts, m_map};
    const auto group = [this](QLayout *content) {
        auto *widget = new QWidget;
        widget->setLayout(content);
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        m_groups << widget;
        return widget;
    };
    m_left = column({{m_homer, 1}, {m_spectrum, 1}});
    m_upper = row({{steady(m_beacon), 3}});
    m_lower = row({{steady(bursts), 1}, {steady(m_map), 1}});
    QWidget *upper = group(m_upper);
    upper->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_right = column({upper, {group(m_lower), 1}});
    m_whole = padded(row({m_back, {group(m_left), 36}, {group(m_right), 64}}));
    setLayout(m_whole);

    m_back->setObjectName("showEverything");
    m_back->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    m_back->hide();
    connect(m_back, &Button::clicked, this, [this] { enlarge(nullptr); });
    for (LivePanel *panel : std::as_const(m_panels))
        connect(panel, &LivePanel::tapped, this,
                [this, panel] { enlarge(m_back->isHidden() ? panel : nullptr); });
}

void LivePage::resizeEvent(QResizeEvent *)
{
    arrange();
}

void LivePage::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::StyleChange)
        arrange();
}

// On a laptop the map moves up beside the target, and leaves the table the width for its columns.
void LivePage::arrange()
{
    constexpr int laptopWidth = 1200;
    const bool laptop = width() >= px(laptopWidth);
    if (laptop == (m_upper->indexOf(m_map) >= 0))
        return;
    (laptop ? m_lower : m_upper)->removeWidget(m_map);
    (laptop ? m_upper : m_lower)->addWidget(m_map, laptop ? 2 : 1);
    m_whole->setStretch(1, laptop ? 25 : 36);
    m_left->setStretch(1, laptop ? 2 : 1);
    m_right->setStretch(0, laptop ? 1 : 0);
    m_right->setStretch(1, laptop ? 2 : 1);
}

void LivePage::enlarge(LivePanel *chosen)
{
    m_back->setVisible(chosen != nullptr);
    for (QWidget *group : std::as_const(m_groups))
        group->setVisible(!chosen || group->isAncestorOf(chosen));
    for (LivePanel *panel : std::as_const(m_panels)) {
        panel->setVisible(!chosen || panel == chosen);
        panel->setEnlarged(panel == chosen);
    }
}

} // namespace safet::ui
