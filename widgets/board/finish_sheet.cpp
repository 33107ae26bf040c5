#include "widgets/board/finish_sheet.h"

#include "core/situation/situation_wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/panel.h"
#include "widgets/sheets/sheet.h"
#include "widgets/style/message_style.h"

#include <QCoreApplication>
#include <QScrollArea>

namespace safet::ui {
namespace {

class FinishSheet : public Sheet
{
    Q_DECLARE_TR_FUNCTIONS(FinishSheet)

public:
    FinishSheet(const Situation &situation, const std::function<void()> &finish)
        : Sheet(tr("Finish this search?"))
    {
        auto *confirm = new Button(tr("Finish anyway"), Icon::Warning);
        confirm->setObjectName("accept");
        confirm->setFill(Tone::Alarm);
        heading()->addWidget(confirm);
        auto *sought = new Label({}, 18, Face::Bold);
        sought->setObjectName("stillSought");
        sought->setGrowing();
        body()->addWidget(
            new Panel(padded(column({scrolling(padded(column({sought, {}}), 10, 8))}), 1, 1)), 1);

        // A distress that comes while it is open must be read too.
        const auto refresh = [&situation, sought, confirm] {
            const QString text = soughtText(situation);
            if (text != sought->text())
                confirm->ignoreTapsFor(Button::secondTap);
            sought->setText(text);
        };
        connect(&situation, &Situation::changed, this, refresh);
        refresh();
        connect(confirm, &Button::clicked, this, &Sheet::dismiss);
        connect(confirm, &Button::clicked, this, finish);
    }

    /// Empty if there is nobody.
    static QString soughtText(const Situation &situation)
    {
        const Search &search = situation.search();
        QStringList lines;
        for (const Casualty &casualty : search.casualties()) {
            if (casualty.isSought())
                lines << dotted(
                    {casualtyTitle(casualty, situation), QString::fromStdString(casualty.id())});
        }
        const Leads &leads = search.unclaimed();
        if (lines.isEmpty() && !leads.isEmpty() && !leads.isSpent(leads.latestS()))
            lines << tr("Whoever the bearings or the alert lead to");
        return lines.isEmpty() ? QString() : tr("Still sought:") + u'\n' + lines.join(u'\n');
    }
};

} // namespace

void askToFinish(const Situation &situation, QWidget *from, const std::function<void()> &finish)
{
    if (FinishSheet::soughtText(situation).isEmpty())
        finish();
    else
        (new FinishSheet(situation, finish))->openOver(from);
}

} // namespace safet::ui
