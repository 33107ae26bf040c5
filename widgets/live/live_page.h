#pragma once

#include <QWidget>

class QBoxLayout;

namespace safet::ui {

class BeaconPart;
class Button;
class HomerPart;
class LivePart;
class MapPart;
class Outlook;
class SpectrumPart;

/// Everything at once: homer, notice, waterfall, table and map. A tap enlarges a part.
class LivePage : public QWidget
{
    Q_OBJECT

public:
    explicit LivePage(Outlook &outlook);

    HomerPart &homer() const { return *m_homer; }
    BeaconPart &beacon() const { return *m_beacon; }
    SpectrumPart &spectrum() const { return *m_spectrum; }
    MapPart &map() const { return *m_map; }

    /// With null, shows all the parts again.
    void enlarge(LivePart *chosen);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void arrange();

    HomerPart *m_homer;
    BeaconPart *m_beacon;
    SpectrumPart *m_spectrum;
    MapPart *m_map;
    QList<LivePart *> m_parts;
    Button *m_back;
    QList<QWidget *> m_groups;
    QBoxLayout *m_whole;
    QBoxLayout *m_left;
    QBoxLayout *m_right;
    QBoxLayout *m_upper;
    QBoxLayout *m_lower;
};

} // namespace safet::ui
