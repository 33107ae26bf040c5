#include "widgets/map/map_panel.h"

#include "core/situation/situation.h"
#include "widgets/controls/button.h"
#include "widgets/controls/layouts.h"
#include "widgets/map/map_view.h"

namespace safet::ui {

MapPanel::MapPanel(Situation &situation)
    : m_view(new MapView(situation)),
      m_layers(new QGridLayout(this)),
      m_follow(Button::withIcon(Icon::Target, tr("Show the beacons"))),
      m_useTiles(new Button(tr("Tiles")))
{
    auto *closer = Button::withIcon(Icon::Plus, tr("Zoom in"));
    auto *farther = Button::withIcon(Icon::Minus, tr("Zoom out"));
    closer->setObjectName("zoomIn");
    m_follow->setObjectName("follow");
    m_useTiles->setCheckable(true);
    m_useTiles->setChecked(true);
    m_view->setLayout(padded(
        row({{}, column({{}, m_useTiles, m_follow}, 2), column({{}, closer, farther}, 2)}), 2, 2));
    m_layers->setContentsMargins(1, 1, 1, 1);
    m_layers->addWidget(m_view, 0, 0);

    connect(closer, &Button::clicked, this, [this] { m_view->zoom(2); });
    connect(farther, &Button::clicked, this, [this] { m_view->zoom(0.5); });
    connect(m_follow, &Button::clicked, m_view, &MapView::follow);
    connect(m_useTiles, &Button::toggled, this, &MapPanel::refresh);
    connect(m_view, &MapView::moved, this, &MapPanel::refresh);
    connect(m_view, &MapView::tapped, this, [this, &situation](const std::string &id) {
        if (!m_enlarged)
            emit tapped();
        else if (!id.empty())
            situation.act({.kind = Action::Kind::Choose, .id = id});
    });
    refresh();
}

void MapPanel::setEnlarged(bool enlarged)
{
    m_enlarged = enlarged;
    refresh();
}

void MapPanel::setTiles(const TileSource &source)
{
    if (std::exchange(m_source, source).base != source.base) {
        m_tiles = source.base.isEmpty() ? nullptr : TileLayer::create(source.base);
        if (m_tiles) {
            m_layers->addWidget(m_tiles->widget(), 0, 0);
            m_view->raise();
        }
    }
    refresh();
}

void MapPanel::refresh()
{
    m_follow->setVisible(!m_view->isFollowing());
    m_useTiles->setVisible(m_tiles && m_enlarged);
    const bool tiled = m_tiles && m_useTiles->isChecked();
    m_view->setOverTiles(tiled ? std::optional(m_source.attribution) : std::nullopt);
    if (m_tiles)
        m_tiles->widget()->setVisible(tiled);
    if (tiled)
        m_tiles->show(m_view->viewport());
}

} // namespace safet::ui
