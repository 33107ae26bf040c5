#pragma once

#include "core/situation/status.h"
#include "widgets/live/live_panel.h"

class QBoxLayout;

namespace safet::ui {

class Board;
class Label;
class Readout;
class RecoveryBar;
struct MessageStyle;

/// The target, and where to steer. Enlarged, it has the board.
class BeaconPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit BeaconPanel(Situation &situation);

    void setEnlarged(bool enlarged) override;

private:
    void refresh();
    void showHead(const MessageStyle &look, const QStringList &remarks);
    void showTarget(const Beacon &target, const BeaconStatus &status);
    void showUnheard(const Casualty &target);
    /// An estimate or an alert, in place of a position that the beacon has sent.
    void showSought(const Destination &goal);
    void showNoTarget();
    void showCount(const Beacon *target);
    void showFigures(const BeaconStatus &status);
    void showCourse(const std::optional<Course> &course, const QString &mark);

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
    RecoveryBar *m_recovery;
    Board *m_board;
    QBoxLayout *m_body = nullptr;
};

} // namespace safet::ui
