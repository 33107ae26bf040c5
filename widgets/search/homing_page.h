#pragma once

#include "core/events/reception_status.h"
#include "core/events/search_events.h"

#include <QWidget>

namespace safet {
class Situation;
class TurnedAntenna;
} // namespace safet

namespace safet::ui {

class Button;
class Label;
class LevelBar;
class LevelPlot;
class Panel;
class RecoveryBar;
class RoseView;

/// For walking towards a homer: its level, the rose of a turned antenna, and where to steer.
class HomingPage : public QWidget
{
    Q_OBJECT

public:
    explicit HomingPage(Situation &situation);

    void setRadio(const ReceptionStatus &status, bool pinnedToHomer);
    /// Null for a fixed antenna.
    void setAntenna(const TurnedAntenna *antenna, std::optional<double> headingDeg);
    bool toneIsOn() const;

signals:
    void toneChosen();
    void pinChosen(bool homerOnly);
    void bearingTyped(const safet::BearingEvent &bearing);
    void codeAsked();
    void importAsked();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeButtons();
    void showLevel();
    void showFollowed();
    void showSearch();

    Situation &m_situation;
    Panel *m_head = nullptr;
    Label *m_state;
    Label *m_level;
    Label *m_peak;
    LevelBar *m_bar;
    RoseView *m_rose;
    LevelPlot *m_plot;
    Label *m_caption;
    Label *m_steer;
    RecoveryBar *m_recovery;
    Button *m_which;
    Button *m_tone;
    Button *m_pin;
    Button *m_bearings;
    bool m_overloaded = false;
};

} // namespace safet::ui
