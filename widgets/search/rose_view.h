#pragma once

#include "core/bearings/antenna_pattern.h"

#include <QWidget>

namespace safet::ui {

/// Level against heading, with true north up.
class RoseView : public QWidget
{
    Q_OBJECT

public:
    void setRose(std::vector<RosePoint> rose, std::optional<double> headingDeg,
                 std::optional<double> bearingDeg);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    std::vector<RosePoint> m_rose;
    std::optional<double> m_headingDeg;
    std::optional<double> m_bearingDeg;
};

} // namespace safet::ui
