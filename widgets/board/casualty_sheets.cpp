#include "widgets/board/casualty_sheets.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "widgets/controls/button.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/sheets/form.h"
#include "widgets/style/message_style.h"

#include <QBoxLayout>
#include <QTimer>

namespace safet::ui {
namespace {

/// What fits the board's column.
constexpr int longestCasualtyName = 20;

QString nameOfId(const Situation &situation, const std::string &id)
{
    const Casualty *casualty = situation.search().roster().casualty(id);
    return casualty ? casualtyName(*casualty, situation) : QString();
}

} // namespace

void askForName(Situation &situation, const std::string &id, QWidget *from)
{
    const QString hint = AboardSheet::tr("At most %1 characters.").arg(longestCasualtyName);
    const auto take = [&situation, id, hint](const QString &text) {
        const QString name = text.simplified();
        if (name.size() > longestCasualtyName)
            return QString(hint);
        situation.act({.kind = Action::Kind::Name, .id = id, .text = name.toStdString()});
        return QString();
    };
    (new EntrySheet(AboardSheet::tr("The name for %1").arg(QString::fromStdString(id)), hint,
                    nameOfId(situation, id), Keypad::Keys::Text, take))
        ->openOver(from);
}

AboardSheet::AboardSheet(Situation &situation, const Casualty &casualty)
    : Sheet(tr("No. %1 is aboard").arg(casualty.number))
{
    const std::string id = casualty.id();
    auto *undo = new Button(tr("Undo the recovery"));
    undo->setObjectName("seekAgain");
    undo->ignoreTapsFor(Button::secondTap);
    heading()->addWidget(undo);
    connect(undo, &Button::clicked, this, [this, &situation, id] {
        situation.act({.kind = Action::Kind::UndoRecovery, .id = id});
        dismiss();
    });

    auto *form = new Form;
    form->addNote(
        dotted({QString::fromStdString(id), heardAtText(situation, casualty.recovery->offsetS),
                placeText(casualty.recovery->place, situation.units())}));
    form->addButton(
        tr("Name"), tr("Not given"), [&situation, id] { return nameOfId(situation, id); },
        [this, &situation, id] { askForName(situation, id, this); });
    connect(&situation, &Situation::changed, form, &Form::refresh);
    body()->addWidget(form, 1);
}

WhoseSheet::WhoseSheet(const Situation &situation,
                       const std::function<void(const std::string &)> &take)
    : Sheet(tr("Whose bearing is it?"))
{
    QList<QList<CellLines>> records{{{{unclaimedText(), Face::Bold}}, {}}};
    std::vector<std::string> ids(1);
    for (const Casualty &casualty : situation.search().casualties()) {
        if (!casualty.isSought())
            continue;
        records.append({{{casualtyTitle(casualty, situation), Face::Bold}},
                        {{QString::fromStdString(casualty.id()), Face::Mono}}});
        ids.push_back(casualty.id());
    }
    auto *rows = new RecordList({{tr("Casualty")}, {tr("Beacon")}});
    rows->setRecords(records);
    auto *table = new RecordTable(rows);
    table->setObjectName("whose");
    body()->addWidget(table, 1);
    // Neither the tap that opened it nor the one that closes it may bounce on to something else.
    const QDeadlineTimer opening(Button::bounce);
    connect(table, &RecordTable::rowTapped, this, [=, this](int row) {
        if (!opening.hasExpired())
            return;
        table->disconnect(this);
        table->selectionModel()->select(rows->index(row, 0),
                                        QItemSelectionModel::Select | QItemSelectionModel::Rows);
        take(ids.at(row));
        QTimer::singleShot(Button::bounce, this, &Sheet::dismiss);
    });
}

} // namespace safet::ui
