#include "widgets/board/recovery_bar.h"

#include "core/situation/situation_wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

namespace safet::ui {
namespace {

constexpr std::chrono::seconds undoOffered(20);

std::set<int> numbersAboard(const Search &search)
{
    std::set<int> numbers;
    for (const Casualty &casualty : search.casualties()) {
        if (casualty.recovery)
            numbers.insert(casualty.number);
    }
    return numbers;
}

} // namespace

RecoveryBar::RecoveryBar(Situation &situation)
    : m_situation(situation),
      m_text(new Label({}, 16, Face::Bold)),
      m_undo(new Button(tr("Undo"))),
      m_recover(new Button({}, Icon::Tick, Button::Look::Primary))
{
    m_text->setObjectName("boardText");
    m_undo->setObjectName("undoRecovery");
    m_recover->setObjectName("recovered");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(row({{padded(row({m_text}), gapPx, 0), 1}, row({{}, m_undo, m_recover})}));

    m_offer.setSingleShot(true);
    m_offer.setInterval(undoOffered);
    connect(&m_offer, &QTimer::timeout, this, &RecoveryBar::forgetRecovery);
    connect(m_recover, &Button::clicked, this, [this] {
        m_situation.act({.kind = Action::Kind::Recover, .id = m_situation.search().targetId()});
    });
    connect(m_undo, &Button::clicked, this,
            [this] { m_situation.act({.kind = Action::Kind::UndoRecovery, .id = m_recoveredId}); });
    connect(&situation, &Situation::reset, this, &RecoveryBar::forgetRecovery);
    connect(&situation, &Situation::changed, this, &RecoveryBar::noteRecovery);
    forgetRecovery();
}

void RecoveryBar::setUpright(bool upright)
{
    static_cast<QBoxLayout *>(layout())->setDirection(upright ? QBoxLayout::TopToBottom
                                                              : QBoxLayout::LeftToRight);
    // Its buttons have moved under the finger that enlarged the panel.
    if (upright)
        outwaitSecondTap();
}

void RecoveryBar::noteRecovery()
{
    const Search &search = m_situation.search();
    const std::set<int> before = std::exchange(m_aboard, numbersAboard(search));
    if (before != m_aboard)
        outwaitSecondTap();
    for (const Casualty &casualty : search.casualties()) {
        if (casualty.recovery && !before.contains(casualty.number)) {
            m_recoveredId = casualty.id();
            m_offer.start();
        }
    }
    refresh();
}

void RecoveryBar::forgetRecovery()
{
    m_aboard = numbersAboard(m_situation.search());
    m_recoveredId.clear();
    refresh();
}

void RecoveryBar::outwaitSecondTap()
{
    m_recover->ignoreTapsFor(Button::secondTap);
    m_undo->ignoreTapsFor(Button::secondTap);
}

void RecoveryBar::refresh()
{
    const Search &search = m_situation.search();
    const Casualty *target = search.target();
    const bool sought = target && target->isSought();
    m_recover->setEnabled(sought);
    m_recover->setText(sought && search.casualties().size() > 1
                           ? tr("Recovered") + u'\n' + tr("no. %1").arg(target->number)
                           : tr("Recovered"));

    const Casualty *aboard = search.roster().casualty(m_recoveredId);
    const bool undoable = aboard && aboard->recovery;
    m_undo->setVisible(undoable);
    m_text->setTone(undoable ? Tone::Good : Tone::Normal);
    if (!undoable) {
        m_text->setText(boardText(search));
        return;
    }
    m_text->setText(
        tr("%1 is aboard").arg(casualtyTitle(*aboard, m_situation)) + u'\n'
        + (sought ? tr("Next: %1").arg(casualtyTitle(*target, m_situation)) : boardText(search)));
}

} // namespace safet::ui
