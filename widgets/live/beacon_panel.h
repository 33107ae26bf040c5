#pragma once

#include "core/situation/destination.h"
#include "core/situation/situation.h"
#include "widgets/live/live_panel.h"

namespace safet::ui {

class Button;
class Label;
class Readout;
class RecordList;

/// The target, and where to steer. Enlarged, it lists every beacon.
class BeaconPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit BeaconPanel(Situation &situation);

    void setEnlarged(bool enlarged) override;

private:
    QWidget *makeList();
    void refresh();
    void showTarget(const Beacon &target, const BeaconStatus &status);
    /// An estimate or an alert, in place of a position that the beacon has sent.
    void showSought(const Destination &goal);
    void showNoTarget();
    void showCount(const Beacon *target);
    void showFigures(const BeaconStatus &status);
    void showList();
    QString ownPositionText() const;

    Situation &m_situation;
    Panel *m_head;
    Label *m_kind;
    Label *m_time;
    Label *m_country;
    Label *m_hexId;
    Label *m_position;
    Label *m_remark;
    Readout *m_count;
    Readout *m_next;
    Readout *m_range;
    Readout *m_bearing;
    Readout *m_drift;
    Readout *m_age;
    Label *m_own = nullptr;
    Button *m_automatic = nullptr;
    RecordList *m_beacons = nullptr;
    QWidget *m_list = nullptr;
};

} // namespace safet::ui
