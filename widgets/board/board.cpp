#include "widgets/board/board.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "core/situation/wording.h"
#include "widgets/board/casualty_sheets.h"
#include "widgets/board/finish_sheet.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

CellLines courseCell(const std::optional<Course> &course, bool exact, const Units &units)
{
    if (!course)
        return {QString("–")};
    const QString mark = exact ? "" : "≈";
    const Tone tone = exact ? Tone::Normal : Tone::Caution;
    return {{mark + formatDistance(course->rangeM, units.distance), Face::Bold, tone},
            {mark + formatBearing(course->bearingDeg, units), Face::Bold, tone}};
}

/// What it is, over whatever else the crew should know of it.
CellLines beaconLines(const Beacon &beacon, const Situation &situation)
{
    const MessageStyle look = styleOf(beacon.latest().message);
    const BeaconStatus status = statusOf(beacon, situation);
    CellLines lines{{look.text, Face::Bold, look.tone}};
    if (status.silentForS || status.beforeRestart)
        lines.append({status.beforeRestart ? beforeRestartText() : absenceText(status), Face::Plain,
                      Tone::Caution});
    else if (const QString kinship = kinshipText(beacon, situation); !kinship.isEmpty())
        lines.append({kinship, Face::Plain, Tone::Dim});
    return lines;
}

QList<CellLines> casualtyRecord(const Casualty &casualty, const Situation &situation)
{
    const CellLines who{{casualtyTitle(casualty, situation), Face::Bold},
                        {QString::fromStdString(casualty.id()), Face::Mono, Tone::Dim}};
    const bool homerOn = situation.homers().homerOf(casualty.id()).has_value();
    const CellLines homer = homerOn ? CellLines{{Board::tr("homer on"), Face::Plain,
                                                 casualty.recovery ? Tone::Caution : Tone::Dim}}
                                    : CellLines();
    CellLines state{{casualtyStateText(casualty.state()), Face::Bold,
                     casualty.isSought() ? Tone::Normal : Tone::Good}};
    if (casualty.recovery) {
        state.append({heardAtText(situation, casualty.recovery->offsetS), Face::Plain, Tone::Dim});
        return {who, state, {}, homer};
    }
    if (casualty.beacon)
        state += beaconLines(*casualty.beacon, situation);
    else
        state.append({Board::tr("not heard yet"), Face::Plain, Tone::Caution});

    const std::optional<Destination> goal = destinationOf(casualty);
    if (!goal)
        return {who,
                state,
                {QString("–")},
                CellLines{{positionText({}), Face::Bold, Tone::Caution}} + homer};
    const bool reported = goal->source == Destination::Source::Beacon;
    CellLines age{fixAgeText(ageOf(*goal, situation))};
    if (!reported)
        age.prepend({destinationName(*goal), Face::Bold, Tone::Caution});
    return {who, state,
            courseCell(courseTo(goal->place, situation),
                       reported && goal->verified && !goal->coarse, situation.units()),
            age + homer};
}

QList<CellLines> bystanderRecord(const Beacon &beacon, const Situation &situation)
{
    const BeaconStatus status = statusOf(beacon, situation);
    const bool exact =
        beacon.verified() && status.fix && status.fix->position.quality == PositionQuality::Fine;
    CellLines state = beaconLines(beacon, situation);
    if (situation.search().recoveryOf(beacon.id()))
        state.prepend({casualtyStateText(Casualty::State::Recovered), Face::Bold, Tone::Good});
    return {{{QString::fromStdString(beacon.id()), Face::Mono, Tone::Dim}},
            state,
            courseCell(status.course, exact, situation.units()),
            {status.fix ? fixAgeText(status.fixAge) : "–"}};
}

} // namespace

Board::Board(Situation &situation)
    : m_situation(situation),
      m_rows(new RecordList(
          {{tr("Tap to steer"), 31}, {tr("State"), 30}, {tr("Range"), 16}, {tr("Fix age"), 23}})),
      m_name(new Button(tr("Name"))),
      m_automatic(new Button(tr("Automatic"))),
      m_finish(new Button(tr("Finish"), Icon::Flag)),
      m_own(new Label({}, 12, Face::Plain, Tone::Dim))
{
    auto *table = new RecordTable(m_rows, tr("None yet"));
    table->setObjectName("board");
    m_name->setObjectName("name");
    m_finish->setObjectName("finish");
    m_own->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    // No button stands at the foot, where a second tap on Acknowledge lands once the notice is
    // gone.
    setLayout(padded(
        row({{table, 9},
             {column({steady(m_finish), steady(m_name), steady(m_automatic), {m_own, 1}}, 2), 2}}),
        gapPx, 2));

    connect(table, &RecordTable::rowTapped, this, &Board::openRow);
    connect(m_automatic, &Button::clicked, this,
            [this] { m_situation.act({.kind = Action::Kind::Choose}); });
    connect(m_name, &Button::clicked, this,
            [this] { askForName(m_situation, m_situation.search().targetId(), this); });
    connect(m_finish, &Button::clicked, this, [this] {
        askToFinish(m_situation, this, [this] { m_situation.act({.kind = Action::Kind::Finish}); });
    });
    connect(&situation, &Situation::changed, this, &Board::refresh);
    connect(&situation, &Situation::timeAdvanced, this, &Board::refresh);
}

void Board::showEvent(QShowEvent *)
{
    refresh();
}

void Board::openRow(int row)
{
    const std::string id = m_ids.at(row);
    const Casualty *casualty = m_situation.search().roster().casualty(id);
    if (casualty && casualty->recovery)
        (new AboardSheet(m_situation, *casualty))->openOver(this);
    else
        m_situation.act({.kind = Action::Kind::Choose, .id = id});
}

void Board::refresh()
{
    if (!isVisible())
        return;
    const Search &search = m_situation.search();
    QList<QList<CellLines>> records;
    m_ids.clear();
    const auto add = [&](const std::string &id, QList<CellLines> record) {
        if (id == search.targetId())
            record.first().first().text.prepend("▶ ");
        records.append(record);
        m_ids.push_back(id);
    };
    for (const Casualty &casualty : search.casualties())
        add(casualty.id(), casualtyRecord(casualty, m_situation));
    for (const Beacon &beacon : search.roster().bystanders())
        add(beacon.id(), bystanderRecord(beacon, m_situation));
    m_rows->setRecords(records);

    m_name->setEnabled(search.target() != nullptr);
    m_automatic->setEnabled(search.targetIsChosen());
    m_finish->setEnabled(search.hasBegun());
    const bool done = !search.casualties().empty() && search.count(Casualty::State::Sought) == 0;
    m_finish->setFill(done ? Tone::Good : Tone::Normal);
    m_own->setText(ownPositionText());
}

QString Board::ownPositionText() const
{
    const auto &fix = m_situation.ownFix();
    if (!fix)
        return tr("Own position unknown: see Settings.");
    const CoordinateFormat format = m_situation.units().coordinates;
    const QString origin = fix->typed ? tr("Own position, typed")
                                      : tr("Own position, %1 old").arg(formatDuration(fix->ageS()));
    if (format >= CoordinateFormat::Utm)
        return origin + u'\n' + formatCoordinate(fix->coordinate, format);
    return origin + u'\n' + formatLatitude(fix->coordinate.latitude(), format) + u'\n'
         + formatLongitude(fix->coordinate.longitude(), format);
}

} // namespace safet::ui
