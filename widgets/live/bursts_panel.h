#pragma once

#include "widgets/live/live_panel.h"

namespace safet {
class Situation;
}

namespace safet::ui {

/// The burst table, newest first, with ↺ before those heard before a restart. Enlarged, a tap on a
/// row opens its fields.
class BurstsPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit BurstsPanel(const Situation &situation);

    void setEnlarged(bool enlarged) override { m_enlarged = enlarged; }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool m_enlarged = false;
};

} // namespace safet::ui
