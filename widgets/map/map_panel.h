#pragma once

#include "widgets/live/live_panel.h"
#include "widgets/map/tile_layer.h"

class QGridLayout;

namespace safet {
class Situation;
}

namespace safet::ui {

class Button;
class MapView;

/// The map with its buttons, over the bundled chart or over tiles.
class MapPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit MapPanel(Situation &situation);

    MapView &view() const { return *m_view; }
    void setEnlarged(bool enlarged) override;

    void setTiles(const TileSource &source);
    /// Tiles were asked for, but Qt Location cannot show them. The chart stands in.
    bool tilesFailed() const { return !m_source.base.isEmpty() && !m_tiles; }

private:
    void refresh();

    MapView *m_view;
    QGridLayout *m_layers;
    Button *m_follow;
    Button *m_useTiles;
    TileSource m_source;
    std::unique_ptr<TileLayer> m_tiles;
    bool m_enlarged = false;
};

} // namespace safet::ui
