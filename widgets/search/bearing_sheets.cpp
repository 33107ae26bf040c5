#include "widgets/search/bearing_sheets.h"

#include "core/search/magnetic.h"
#include "core/situation/search_wording.h"
#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"

namespace safet::ui {

BearingSheet::BearingSheet(const Situation &situation)
    : FormSheet(tr("A bearing"), tr("Add")),
      m_situation(situation),
      m_openedS(situation.nowS()),
      m_magnetic(situation.units().magnetic)
{
    if (const QGeoCoordinate own = situation.ownPlace(); own.isValid())
        m_here = placeOf(own);
    form().addNumber(
        tr("Bearing, degrees"), {0, 360}, tr("Not given"), [this] { return m_degrees; },
        [this](std::optional<double> degrees) { m_degrees = degrees; });
    const bool expired = situation.units().variationExpired;
    form().addChoice(
        tr("North"), {tr("True"), expired ? tr("Magnetic (model expired)") : tr("Magnetic")},
        [this] { return m_magnetic ? 1 : 0; }, [this](int index) { m_magnetic = index == 1; });
    static const QList<double> errorsDeg{2, 5, 10, 20, 30};
    QStringList errors;
    for (const double errorDeg : errorsDeg)
        errors << QString("± %1°").arg(errorDeg);
    form().addChoice(
        tr("Doubt"), errors, [this] { return errorsDeg.indexOf(m_errorDeg); },
        [this](int index) { m_errorDeg = errorsDeg[index]; });
    form().addPlace(
        tr("Taken from"), m_here ? tr("Here") : tr("Not given"), situation.units().coordinates,
        [this] { return m_there; }, [this](std::optional<Place> place) { m_there = place; });
    form().addEntry(
        tr("Team"), tr("Its name or call sign."), tr("Ours"), Keypad::Keys::Text,
        [this] { return m_team; },
        [this](const QString &text) {
            m_team = text.left(40);
            return QString();
        });
    form().addNumber(
        tr("Minutes ago"), {0, 300}, {}, [this] { return m_minutesAgo; },
        [this](std::optional<double> minutes) { m_minutesAgo = minutes.value_or(0); });
    // Another team's bearing, or an earlier one, was not taken from here.
    require([this] {
        return m_degrees
            && (m_there
                || (m_here && m_team.isEmpty()
                    && (m_minutesAgo == 0 || m_situation.ownFix().value_or(OwnFix()).typed)));
    });
}

BearingEvent BearingSheet::bearing() const
{
    const std::optional<Place> &place = m_there ? m_there : m_here;
    const QDateTime start = m_situation.run().start;
    const double turnDeg =
        m_magnetic ? variationDeg(*place, start.isValid() ? start.date() : QDate::currentDate())
                   : 0;
    return {m_openedS - 60 * m_minutesAgo,
            m_situation.nowS(),
            place,
            wrappedDeg(*m_degrees + turnDeg),
            m_errorDeg,
            BearingSource::Typed,
            m_team.toStdString()};
}

BearingListSheet::BearingListSheet(Situation &situation)
    : Sheet(tr("Bearings")),
      m_situation(situation),
      m_rows(new RecordList({{tr("Time"), 22}, {tr("Bearing"), 28}, {tr("Taken from"), 50}})),
      m_result(new Label({}, 15, Face::Bold, Tone::Caution)),
      m_remove(new Button(tr("Remove"), Icon::Cross))
{
    auto *table = new RecordTable(m_rows, tr("None yet"));
    m_remove->setObjectName("removeBearing");
    heading()->addWidget(m_remove);
    body()->addWidget(table, 1);
    body()->addWidget(steady(m_result));
    connect(table, &RecordTable::rowTapped, this, [this, table](int row) {
        m_chosenId = m_ids.at(row);
        table->clearSelection();
        refresh();
    });
    connect(m_remove, &Button::clicked, this,
            [this] { m_situation.removeBearing(std::exchange(m_chosenId, {})); });
    connect(&situation, &Situation::bearingsChanged, this, &BearingListSheet::refresh);
    connect(&situation, &Situation::reset, this, &BearingListSheet::refresh);
    refresh();
}

void BearingListSheet::refresh()
{
    const Units &units = m_situation.units();
    const Search &search = m_situation.search();
    QList<QList<CellLines>> records;
    m_ids.clear();
    for (auto row = search.bearings().size(); row-- > 0;) {
        const auto &bearing = search.bearings()[row];
        const bool chosen = bearing.id == m_chosenId;
        m_ids.push_back(bearing.id);
        records.append(
            {{heardAtText(m_situation, bearing.offsetS)},
             {{(chosen ? "▶ " : "") + bearingText(bearing, units), Face::Bold,
               chosen ? Tone::Alarm : Tone::Normal}},
             {placeText(bearing.place, units), {sourceText(bearing), Face::Plain, Tone::Dim}}});
    }
    m_rows->setRecords(records);
    m_remove->setEnabled(std::ranges::count(m_ids, m_chosenId) > 0);
    m_result->setText(crossFixText(search.crossFix(), units));
}

} // namespace safet::ui
