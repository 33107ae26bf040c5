#include "widgets/search/alert_sheet.h"

#include "core/message/hex_finder.h"
#include "core/situation/situation.h"
#include "widgets/controls/button.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>

namespace safet::ui {
namespace {

/// With no id, the search's own.
std::optional<Alert> alertOfId(const Search &search, const std::string &id)
{
    if (id.empty())
        return search.unclaimed().alert();
    const Casualty *casualty = search.roster().casualty(id);
    return casualty ? casualty->leads.alert() : std::nullopt;
}

} // namespace

AlertSheet::AlertSheet(Situation &situation)
    : FormSheet(tr("The rescue centre's alert"), tr("Done")),
      m_situation(situation),
      m_opened(alertOfId(situation.search(), situation.search().targetId()))
{
    if (!m_opened)
        m_opened = situation.search().unclaimed().alert();
    if (m_opened) {
        m_hexId = QString::fromStdString(m_opened->hexId);
        m_place = m_opened->place;
    }
    auto *clearButton = new Button(tr("Clear"));
    heading()->insertWidget(heading()->count() - 1, clearButton);
    connect(clearButton, &Button::clicked, this, &AlertSheet::clear);
    form().addEntry(
        tr("Hex id"), tr("15 or 23 characters."), tr("Not given"), Keypad::Keys::Hex,
        [this] { return m_hexId; }, [this](const QString &text) { return takeId(text); });
    form().addChoice(
        tr("This id is"), {tr("Another beacon"), tr("A correction")},
        [this] { return m_corrects ? static_cast<int>(*m_corrects) : -1; },
        [this](int index) { takeMeaning(index == 1); });
    form().onlyWhile([this] { return idHasChanged(); });
    form().addPlace(
        tr("Position"), tr("Not given"), situation.units().coordinates, [this] { return m_place; },
        [this](std::optional<Place> place) {
            m_place = place;
            m_placeGiven = true;
        });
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
    require([this] { return !idHasChanged() || m_corrects; });
    connect(this, &FormSheet::confirmed, this, &AlertSheet::store);
}

bool AlertSheet::idHasChanged() const
{
    return m_opened && m_opened->hexId != m_hexId.toStdString();
}

void AlertSheet::clear()
{
    const std::string id = m_hexId.toStdString();
    if (alertOfId(m_situation.search(), id))
        m_situation.act({.kind = Action::Kind::RemoveAlert, .id = id});
    dismiss();
}

void AlertSheet::store()
{
    const std::string id = m_hexId.toStdString();
    std::vector<Action> inherited;
    if (idHasChanged() && m_corrects == true) {
        const Casualty *mistyped = m_situation.search().roster().casualty(m_opened->hexId);
        if (mistyped && !mistyped->beacon && !id.empty()) {
            if (!mistyped->name.empty())
                inherited.push_back({.kind = Action::Kind::Name, .id = id, .text = mistyped->name});
            for (const BearingEvent &bearing : mistyped->leads.bearings())
                inherited.push_back(
                    {.kind = Action::Kind::AssignBearing, .id = bearing.id, .text = id});
        }
        m_situation.act({.kind = Action::Kind::RemoveAlert, .id = m_opened->hexId});
    }
    const std::optional<Alert> before = alertOfId(m_situation.search(), id);
    // Entering it again would make an old position look new.
    const bool untouched = before && before->place == m_place && !m_placeGiven;
    if (!untouched && (before || m_place || !id.empty()))
        m_situation.act({.kind = Action::Kind::SetAlert, .id = id, .place = m_place});
    for (const Action &action : inherited)
        m_situation.act(action);
}

// One beacon's position must not pass to another.
void AlertSheet::takeMeaning(bool corrects)
{
    m_corrects = corrects;
    if (m_placeGiven)
        return;
    const std::optional<Alert> source =
        corrects ? m_opened : alertOfId(m_situation.search(), m_hexId.toStdString());
    m_place = source ? source->place : std::nullopt;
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
    takeMeaning(false);
    emit form().edited();
}

QString AlertSheet::takeId(const QString &text)
{
    const FoundHex found = tryHex(text.toStdString());
    if (!found.message && !text.isEmpty())
        return QString::fromStdString(found.error);
    m_hexId = found.message ? QString::fromStdString(found.message->hexId) : QString();
    if (!idHasChanged())
        takeMeaning(false);
    m_corrects.reset();
    return {};
}

void AlertSheet::takePosition(qsizetype index)
{
    m_position = index;
    m_placeGiven = !m_pasted.positions.isEmpty();
    m_place = m_pasted.positions.isEmpty()
                ? std::nullopt
                : std::optional(placeOf(m_pasted.positions[index].coordinate));
    form().refresh();
}

} // namespace safet::ui
