#include "widgets/search/alert_sheet.h"

#include "core/message/hex_finder.h"
#include "core/situation/situation.h"
#include "core/typed/position_text.h"
#include "core/typed/table_text.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/sheets/file_sheet.h"
#include "widgets/style/message_style.h"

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

/// Invalid if it is not set.
QDateTime clockTimeOf(const Situation &situation)
{
    return situation.run().clockUnset ? QDateTime() : situation.run().timeAt(situation.nowS());
}

} // namespace

AlertSheet::AlertSheet(Situation &situation)
    : FormSheet(tr("The rescue centre's alert"), tr("Done")),
      m_situation(situation),
      m_opened(alertOfId(situation.search(), situation.search().targetId())),
      m_remarks(form().addNote({}))
{
    if (!m_opened)
        m_opened = situation.search().unclaimed().alert();
    if (m_opened)
        m_hexId = QString::fromStdString(m_opened->hexId);
    takePlaceOf(m_opened);
    auto *clearButton = new Button(tr("Clear"));
    heading()->insertWidget(heading()->count() - 1, clearButton);
    connect(clearButton, &Button::clicked, this, &AlertSheet::clear);
    m_remarks->setObjectName("remarks");
    m_remarks->setTone(Tone::Caution);
    addIdRows();
    addPlaceRows();
    form().addButton(
        tr("From its text"), tr("Paste"), [] { return QString(); },
        [this] { paste(QGuiApplication::clipboard()->text()); });
    form().addButton(
        tr("From a file"), tr("Open"), [] { return QString(); }, [this] { chooseFile(); });
    require([this] { return !idHasChanged() || m_corrects; });
    connect(&form(), &Form::edited, this, &AlertSheet::showRemarks);
    connect(this, &FormSheet::confirmed, this, &AlertSheet::store);
    showRemarks();
}

void AlertSheet::addIdRows()
{
    form().addEntry(
        tr("Hex id"), tr("15 or 23 characters."), tr("Not given"), Keypad::Keys::Hex,
        [this] { return m_hexId; }, [this](const QString &text) { return takeId(text); });
    const QStringList &ids = m_pasted.hexIds;
    form().addButton(
        tr("It names several"), {},
        [this, &ids] {
            return ids.contains(m_hexId) ? tr("%1 of %2. Tap for the next.")
                                               .arg(ids.indexOf(m_hexId) + 1)
                                               .arg(ids.size())
                                         : tr("Tap to choose one of %1.").arg(ids.size());
        },
        [this, &ids] {
            m_hexId = ids.at((ids.indexOf(m_hexId) + 1) % ids.size());
            takeMeaning(false);
            emit form().edited();
        });
    form().onlyWhile([&ids] { return ids.size() > 1; });
    form().addChoice(
        tr("This id is"), {tr("Another beacon"), tr("A correction")},
        [this] { return m_corrects ? static_cast<int>(*m_corrects) : -1; },
        [this](int index) { takeMeaning(index == 1); });
    form().onlyWhile([this] { return idHasChanged(); });
}

void AlertSheet::addPlaceRows()
{
    const QGeoCoordinate boat = m_situation.ownPlace();
    form().addPlace(
        tr("Position"), tr("Not given"), m_situation.units().coordinates,
        [this] { return m_place; },
        [this](std::optional<Place> place) {
            // The error and the age were those of the position that it replaces.
            constexpr double retypedM = 30;
            if (!place || !m_place
                || coordinateOf(*place).distanceTo(coordinateOf(*m_place)) > retypedM)
                takePosition(-1);
            m_place = place;
            m_placeGiven = true;
        },
        boat.isValid() ? std::optional(placeOf(boat)) : std::nullopt);
    form().addButton(
        tr("It gives several"), {},
        [this] {
            return m_position < 0 ? tr("Tap to choose one of %1.").arg(m_pasted.positions.size())
                                  : tr("%1 of %2: %3. Tap for the next.")
                                        .arg(m_position + 1)
                                        .arg(m_pasted.positions.size())
                                        .arg(pastedPositionText());
        },
        [this] {
            takePosition((m_position + 1) % m_pasted.positions.size());
            emit form().edited();
        });
    form().onlyWhile([this] { return m_pasted.positions.size() > 1; });

    const bool metric = m_situation.units().distance == DistanceUnit::Kilometres;
    const auto addAmount = [this](const QString &caption, NumberRange range, double unit,
                                  const Form::Get<std::optional<double>> &get,
                                  const std::function<void(std::optional<double>)> &set) {
        form().addNumber(
            caption, range, tr("Not given"),
            [=]() -> std::optional<double> {
                const std::optional<double> amount = get();
                const double step = range.lowest > 0 ? range.lowest : 1;
                return amount ? std::optional(std::ceil(*amount / unit / step - 1e-6) * step + 0.0)
                              : amount;
            },
            [=, this](std::optional<double> typed) {
                set(typed ? std::optional(*typed * unit) : typed);
                m_placeGiven = true;
            });
        form().onlyWhile([this] { return m_place.has_value(); });
    };
    addAmount(
        metric ? tr("Error, km") : tr("Error, NM"), {0.01, 1000},
        metric ? 1000 : metresPerNauticalMile, [this] { return m_errorM; },
        [this](std::optional<double> errorM) { m_errorM = errorM; });
    addAmount(
        tr("Age, minutes"), {0, 100'000}, 60, [this] { return ageS(); },
        [this](std::optional<double> age) {
            m_takenS = age ? std::optional(m_situation.nowS() - *age) : age;
        });
}

void AlertSheet::chooseFile()
{
    auto *sheet =
        new FileSheet(tr("Open an alert"), FileSheet::Mode::Open,
                      {{tr("Home folder"), QDir::homePath()}, {tr("USB sticks"), "/media"}});
    sheet->enter(QDir::homePath());
    connect(sheet, &FileSheet::chosen, this, [this](const QString &path) {
        QFile file(path);
        if (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)) {
            paste(textOfTable(file.read(4 * longestAlert + 4)));
        } else {
            m_remarks->setText(tr("%1 cannot be read.").arg(path));
            m_remarks->show();
        }
    });
    sheet->openOver(this);
}

QString AlertSheet::pastedPositionText() const
{
    const AlertText::Position position = m_pasted.positions.value(m_position);
    const QString kind = kindText(position.kind);
    const bool labelTells = kind.isEmpty() || position.label.startsWith(kind, Qt::CaseInsensitive);
    return dotted(
        {labelTells ? position.label.left(20) : kind,
         position.probability ? QString("%1 %").arg(100 * *position.probability) : QString()});
}

std::optional<double> AlertSheet::ageS() const
{
    return m_takenS ? std::optional(std::max(0.0, m_situation.nowS() - *m_takenS)) : std::nullopt;
}

void AlertSheet::showRemarks()
{
    QStringList remarks = m_pasted.remarks;
    if (m_pasted.positions.size() == 1 && m_position == 0 && !pastedPositionText().isEmpty())
        remarks << tr("Its position: %1.").arg(pastedPositionText());
    if (const QGeoCoordinate boat = m_situation.ownPlace(); boat.isValid() && m_place)
        remarks.prepend(farPlaceQuestion(*m_place, placeOf(boat), tr("the boat"),
                                         m_situation.units().distance));
    m_remarks->setText(remarks.join(' ').trimmed());
    m_remarks->setHidden(m_remarks->text().isEmpty());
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
        m_situation.act({.kind = Action::Kind::SetAlert,
                         .id = id,
                         .place = m_place,
                         .errorM = m_errorM,
                         .ageS = ageS()});
    for (const Action &action : inherited)
        m_situation.act(action);
}

// One beacon's position must not pass to another.
void AlertSheet::takeMeaning(bool corrects)
{
    m_corrects = corrects;
    if (m_placeGiven)
        return;
    takePlaceOf(corrects ? m_opened : alertOfId(m_situation.search(), m_hexId.toStdString()));
}

void AlertSheet::paste(const QString &text)
{
    m_pasted = readAlert(text, clockTimeOf(m_situation));
    m_hexId = m_pasted.hexIds.size() == 1 ? m_pasted.hexIds.first() : QString();
    if (m_pasted.isEmpty())
        m_pasted.remarks << tr("No id or position found. Paste again.");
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

void AlertSheet::takePlaceOf(const std::optional<Alert> &alert)
{
    const Alert source = alert.value_or(Alert());
    m_place = source.place;
    m_errorM = source.errorM;
    m_takenS.reset();
    if (source.ageS && m_situation.search().isTimeKnown(source.offsetS))
        m_takenS = source.offsetS - *source.ageS;
}

void AlertSheet::takePosition(qsizetype index)
{
    takePlaceOf({});
    m_placeGiven = index >= 0 && index < m_pasted.positions.size();
    m_position = m_placeGiven ? index : -1;
    if (!m_placeGiven)
        return;
    const AlertText::Position &position = m_pasted.positions.at(index);
    m_place = position.place;
    m_errorM = position.errorM;
    // A time in the future tells only that it, or the clock, is wrong.
    if (const QDateTime now = clockTimeOf(m_situation);
        position.time.isValid() && position.time <= now)
        m_takenS = m_situation.nowS() - position.time.msecsTo(now) / 1000.0;
}

} // namespace safet::ui
