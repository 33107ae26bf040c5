#pragma once

#include <QWidget>

#include <optional>

namespace safet::ui {

/// The level as a bar, with a mark at its peak. Its scale follows the peak in steps.
class LevelBar : public QWidget
{
    Q_OBJECT

public:
    void setLevel(std::optional<double> levelDb, std::optional<double> peakDb);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    std::optional<double> m_levelDb;
    std::optional<double> m_peakDb;
    double m_topDb = 0;
};

} // namespace safet::ui
