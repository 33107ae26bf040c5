#pragma once

#include "widgets/live/live_panel.h"

namespace safet {
class Situation;
struct HomerView;
} // namespace safet

namespace safet::ui {

class Button;
class Label;
class LevelPlot;

/// The homer indicator, to be read from two metres, with the sweep and the level over time.
class HomerPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit HomerPanel(const Situation &situation);

    void setEnlarged(bool enlarged) override;

signals:
    void audibleChosen(bool audible);

private:
    void refresh();
    void refreshPlot();
    QString circumstances(const HomerView &view) const;
    QString listOfSeveral(const HomerView &view) const;
    QString particulars(const HomerView &view) const;

    const Situation &m_situation;
    Panel *m_lamp;
    Label *m_title;
    Label *m_level;
    Label *m_state;
    Label *m_since;
    Label *m_sweep;
    LevelPlot *m_plot;
    Button *m_listen;
    bool m_enlarged = false;
    double m_plottedS = 0;
};

} // namespace safet::ui
