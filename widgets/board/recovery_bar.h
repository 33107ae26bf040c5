#pragma once

#include <QTimer>
#include <QWidget>

#include <set>

namespace safet {
class Situation;
}

namespace safet::ui {

class Button;
class Label;

/// The board's line, and the button that marks the target as recovered. For a while after that it
/// says who is aboard and who is next, and offers to undo it.
class RecoveryBar : public QWidget
{
    Q_OBJECT

public:
    explicit RecoveryBar(Situation &situation);

    /// Puts the text above the buttons.
    void setUpright(bool upright);

private:
    /// However it was marked: here, on another page, or by a demo.
    void noteRecovery();
    void forgetRecovery();
    void outwaitSecondTap();
    void refresh();

    Situation &m_situation;
    Label *m_text;
    Button *m_undo;
    Button *m_recover;
    std::set<int> m_aboard;
    std::string m_recoveredId; ///< While Undo is offered.
    QTimer m_offer;
};

} // namespace safet::ui
