#include "widgets/search/alert_sheet.h"

#include "core/message/hex_finder.h"
#include "core/situation/situation.h"
#include "widgets/controls/button.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>

namespace safet::ui {

AlertSheet::AlertSheet(Situation &situation)
    : FormSheet(tr("The rescue centre's alert"), tr("Done"))
{
    if (const std::optional<Alert> &alert = situation.search().alert()) {
        m_hexId = QString::fromStdString(alert->hexId);
        m_place = alert->place;
    }
    auto *clear = new Button(tr("Clear"));
    heading()->insertWidget(heading()->count() - 1, clear);
    connect(clear, &Button::clicked, this, [this] {
        paste({});
        m_remark.clear();
        form().refresh();
    });
    form().addEntry(
        tr("Hex id"), tr("15 or 23 characters."), tr("Not given"), Keypad::Keys::Hex,
        [this] { return m_hexId; }, [this](const QString &text) { return takeId(text); });
    form().addPlace(
        tr("Position"), tr("Not given"), situation.units().coordinates, [this] { return m_place; },
        [this](std::optional<Place> place) { m_place = place; });
    form().addButton(
        tr("It gives several"), {},
        [this] {
            return tr("%1 of %2: %3. Tap for the next.")
                .arg(m_position + 1)
                .arg(m_pasted.positions.size())
                .arg(m_pasted.positions.value(m_position).label);
        },
        [this] { takePosition((m_position + 1) % m_pasted.positions.size()); });
    form().onlyWhile([this] { return m_pasted.positions.size() > 1; });
    form().addButton(
        tr("From its text"), tr("Paste"), [this] { return m_remark; },
        [this] { paste(QGuiApplication::clipboard()->text()); });
    connect(this, &FormSheet::confirmed, &situation,
            [this, &situation] { situation.setAlert(m_hexId.toStdString(), m_place); });
}

void AlertSheet::paste(const QString &text)
{
    m_pasted = readAlert(text);
    m_hexId = m_pasted.hexIds.size() == 1 ? m_pasted.hexIds.first() : QString();
    m_remark = m_pasted.hexIds.size() > 1 ? tr("It names several beacons: type the id.")
             : m_hexId.isEmpty() && m_pasted.positions.isEmpty()
                 ? tr("No id or position found. Paste again.")
                 : QString();
    takePosition(0);
}

QString AlertSheet::takeId(const QString &text)
{
    const FoundHex found = tryHex(text.toStdString());
    if (!found.message && !text.isEmpty())
        return QString::fromStdString(found.error);
    m_hexId = found.message ? QString::fromStdString(found.message->hexId) : QString();
    return {};
}

void AlertSheet::takePosition(qsizetype index)
{
    m_position = index;
    m_place = m_pasted.positions.isEmpty()
                ? std::nullopt
                : std::optional(placeOf(m_pasted.positions[index].coordinate));
    form().refresh();
}

} // namespace safet::ui
