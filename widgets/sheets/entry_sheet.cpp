#include "widgets/sheets/entry_sheet.h"

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

#include <QLineEdit>

namespace safet::ui {

EntrySheet::EntrySheet(const QString &title, const QString &hint, const QString &value,
                       Keypad::Keys keys, const Taker &take, const Doubter &doubt)
    : Sheet(title)
{
    auto *editor = new QLineEdit(value);
    editor->selectAll();
    setFocusProxy(editor);
    auto *note = new Label(hint, 15, Face::Plain, Tone::Dim);
    note->setObjectName("note");
    auto *accept = new Button(tr("Done"), Icon::Tick, Button::Look::Primary);
    accept->setObjectName("accept");
    heading()->addWidget(accept);
    body()->addLayout(row({{steady(editor), 1}, {steady(note), 1}}, 2 * gapPx));
    body()->addWidget(new Keypad(keys, editor), 1);

    connect(editor, &QLineEdit::returnPressed, accept, &Button::click);
    connect(accept, &Button::clicked, this, [this, editor, note, take, doubt] {
        const QString text = editor->text().trimmed();
        const QString question = doubt ? doubt(text) : QString();
        // A finger's bounce, or a key that is held, is no answer.
        const bool insisted = text == m_questioned && m_sinceTap.isValid()
                           && m_sinceTap.hasExpired(Button::secondTap.count());
        m_questioned = text;
        m_sinceTap.start();
        const QString complaint = question.isEmpty() || insisted
                                    ? take(text)
                                    : tr("%1 Tap Done again to keep it.").arg(question);
        if (complaint.isEmpty())
            dismiss();
        else
            note->showFault(complaint);
    });
}

QString EntrySheet::complaintOf(const QString &cause)
{
    return cause.isEmpty() ? cause : cause.left(1).toUpper() + cause.mid(1) + u'.';
}

std::optional<double> NumberRange::read(const QString &text) const
{
    bool valid = false;
    const double value = QString(text).replace(u',', u'.').toDouble(&valid);
    return valid && value >= lowest && value <= highest ? std::optional(value) : std::nullopt;
}

QString NumberRange::complaint() const
{
    return EntrySheet::tr("Enter a number from %1 to %2.")
        .arg(lowest, 0, 'g', 10)
        .arg(highest, 0, 'g', 10);
}

} // namespace safet::ui
