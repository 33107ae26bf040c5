#pragma once

#include <QWidget>

class QBoxLayout;

namespace safet {
class Situation;
}

namespace safet::ui {

class BeaconPanel;
class Button;
class HomerPanel;
class LivePanel;
class MapPanel;
class SpectrumPanel;

/// Everything at once: homer, notice, waterfall, table and map. A tap enlarges a panel.
class LivePage : public QWidget
{
    Q_OBJECT

public:
    explicit LivePage(Situation &situation);

    HomerPanel &homer() const { return *m_homer; }
    BeaconPanel &beacon() const { return *m_beacon; }
    SpectrumPanel &spectrum() const { return *m_spectrum; }
    MapPanel &map() const { return *m_map; }

    /// With null, shows all the panels again.
    void enlarge(LivePanel *chosen);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void arrange();

    HomerPanel *m_homer;
    BeaconPanel *m_beacon;
    SpectrumPanel *m_spectrum;
    MapPanel *m_map;
    QList<LivePanel *> m_panels;
    Button *m_back;
    QList<QWidget *> m_groups;
    QBoxLayout *m_whole;
    QBoxLayout *m_left;
    QBoxLayout *m_right;
    QBoxLayout *m_upper;
    QBoxLayout *m_lower;
};

} // namespace safet::ui
