#include "widgets/live/beacon_panel.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/readout.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

/// Where to steer for one beacon, in words. What is not known is a dash.
struct Steering
{
    Steering(const BeaconStatus &status, const Units &units)
    {
        if (status.course) {
            range = formatDistance(status.course->rangeM, units.distance);
            bearing = formatBearing(status.course->bearingDeg, units);
        }
        if (status.drift)
            drift = driftText(*status.drift, units);
    }

    QString range = "–";
    QString bearing = "–";
    QString drift = "–";
};

} // namespace

BeaconPanel::BeaconPanel(Situation &situation)
    : m_situation(situation),
      m_kind(new Label({}, 17, Face::Bold)),
      m_time(new Label({}, 15, Face::Bold)),
      m_country(new Label({}, 17, Face::Bold)),
      m_hexId(new Label({}, 19, Face::Mono)),
      m_position(new Label({}, 24, Face::Bold)),
      m_remark(new Label({}, 12, Face::Plain, Tone::Dim)),
      m_count(new Readout(tr("Bursts"))),
      m_next(new Readout(tr("Next in"))),
      m_range(new Readout(tr("Range"))),
      m_bearing(new Readout(tr("Bearing"))),
      m_drift(new Readout(tr("Drift"))),
      m_age(new Readout(tr("Fix age")))
{
    m_country->setObjectName("country");
    m_hexId->setObjectName("hexId");
    m_position->setObjectName("position");
    m_count->setObjectName("burstCount");
    m_next->setObjectName("nextBurst");
    m_range->setObjectName("range");
    m_bearing->setObjectName("bearing");
    m_age->setObjectName("fixAge");
    m_kind->setObjectName("beaconKind");
    m_remark->setObjectName("beaconRemark");
    m_country->setAlignment(Qt::AlignRight);
    m_country->setMinimumHeight(26); // Two lines of the smallest lettering, for the longest names.
    m_head = new Panel(padded(row({{m_kind, 1}, m_time}), 8, 3));
    m_head->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_list = makeList();
    QBoxLayout *figures = row(
        {{m_count, 10}, {m_next, 15}, {m_range, 17}, {m_bearing, 15}, {m_drift, 23}, {m_age, 20}},
        6);
    setLayout(column(
        {m_head,
         padded(
             column({row({m_hexId, {steady(m_country), 1}}, 8), {m_position, 1}, m_remark, figures},
                    0),
             8, 3),
         {m_list, 1}},
        0));

    connect(&situation, &Situation::changed, this, &BeaconPanel::refresh);
    connect(&situation, &Situation::timeAdvanced, this, &BeaconPanel::refresh);
    BeaconPanel::setEnlarged(false);
}

QWidget *BeaconPanel::makeList()
{
    m_own = new Label({}, 13);
    m_automatic = new Button(tr("Automatic"));
    m_beacons = new RecordList({{tr("Tap to steer"), 35},
                                {tr("Range"), 13},
                                {tr("Bearing"), 15},
                                {tr("Drift"), 14},
                                {tr("Fix age"), 23}});
    auto *table = new RecordTable(m_beacons, tr("None yet"));
    table->setObjectName("beaconTable");
    connect(table, &RecordTable::rowTapped, this, [this](int index) {
        const auto &beacons = m_situation.beacons();
        if (index < std::ssize(beacons))
            m_situation.chooseTarget(beacons[index].hexId());
    });
    connect(m_automatic, &Button::clicked, this, [this] { m_situation.chooseTarget({}); });
    auto *list = new QWidget;
    list->setLayout(padded(
        row({{table, 6}, {column({{steady(m_own), 1}, steady(m_automatic)}), 1}}), gapPx, gapPx));
    return list;
}

void BeaconPanel::setEnlarged(bool enlarged)
{
    m_list->setVisible(enlarged);
    refresh();
}

void BeaconPanel::refresh()
{
    const Beacon *target = m_situation.target();
    const BeaconStatus status = target ? m_situation.statusOf(*target) : BeaconStatus();
    if (target)
        showTarget(*target, status);
    else
        showNoTarget();
    showCount(target);
    showFigures(status);
    if (const auto goal = destinationOf(m_situation);
        goal && goal->source != Destination::Source::Beacon)
        showSought(*goal);
    if (!m_list->isHidden())
        showList();
}

void BeaconPanel::showTarget(const Beacon &target, const BeaconStatus &status)
{
    const BurstEvent &burst = target.latest();
    const Message &message = burst.message;
    const MessageStyle look = styleOf(message);
    m_head->setFill(look.tone);
    m_kind->setTone(Tone::OnFill);
    m_time->setTone(Tone::OnFill);
    m_kind->setIcon(look.icon);
    m_kind->setText(
        dotted({look.text, m_situation.matchesAlert(message.hexId) ? alertMatchText() : QString(),
                status.silentForS ? tr("SILENT") : QString(),
                m_situation.targetIsChosen() ? tr("chosen") : QString()}));
    m_time->setText(heardAtText(m_situation, target.heardS()));
    m_hexId->setText(QString::fromStdString(target.hexId()));
    m_country->setText(countryText(message));
    m_position->setText(positionText(status.position(), m_situation.units()));
    m_position->setTone(target.verified() ? Tone::Normal : Tone::Caution);

    const QString doubt =
        dotted({status.listening ? QString() : tr("NOT LISTENING"), absenceText(status)});
    m_remark->setTone(doubt.isEmpty() ? Tone::Dim : Tone::Caution);
    const std::optional<HeardEvent> &faint = target.faintBurst();
    const QString kinship = kinshipText(target, m_situation);
    m_remark->setText(
        !doubt.isEmpty()
            ? doubt
            : dotted({faint ? faintText() : integrityText(message.integrity),
                      frequencyText(burst.frequencyHz),
                      levelText(faint ? faint->cn0DbHz : burst.cn0DbHz),
                      kinship.isEmpty() ? QString::fromStdString(message.identity) : kinship}));
}

void BeaconPanel::showSought(const Destination &goal)
{
    const Units &units = m_situation.units();
    if (!m_situation.isListening(Band::Burst))
        m_remark->showFault(tr("NOT LISTENING"));
    else if (!m_situation.target()
             || absenceText(m_situation.statusOf(*m_situation.target())).isEmpty())
        m_remark->showHint(tr("This position is not from the beacon."));
    m_position->setText(destinationName(goal) + u' ' + destinationPlaceText(goal, units));
    m_position->setTone(Tone::Caution);
    m_range->setValue(goal.course ? "≈" + formatDistance(goal.course->rangeM, units.distance)
                                  : "–");
    m_bearing->setValue(goal.course ? "≈" + formatBearing(goal.course->bearingDeg, units) : "–");
    m_drift->setValue("–");
    m_age->setCaption(goal.source == Destination::Source::Alert ? tr("Entered, ago")
                                                                : tr("Last bearing"));
    m_age->setValue(goal.age ? formatDuration(goal.age->seconds) : fixAgeText({}));
}

void BeaconPanel::showNoTarget()
{
    const bool listening = m_situation.isListening(Band::Burst);
    m_head->setFill(Tone::Normal);
    m_kind->setTone(Tone::Normal);
    m_kind->setIcon(listening ? Icon::Ring : Icon::Cross);
    m_kind->setText(tr("406 MHz beacon"));
    m_position->setText(listening ? tr("No burst heard yet") : tr("NOT LISTENING"));
    m_position->setTone(listening ? Tone::Dim : Tone::Alarm);
    for (Label *label : {m_time, m_hexId, m_country, m_remark})
        label->setText({});
}

void BeaconPanel::showCount(const Beacon *target)
{
    const bool onlyAis = target && !target->isHeardOn(Band::Burst);
    const int bursts = target ? target->burstCount() : 0;
    int allBursts = 0;
    for (const Beacon &beacon : m_situation.beacons())
        allBursts += beacon.burstCount();
    m_count->setCaption(onlyAis ? "AIS" : tr("Bursts"));
    m_count->setValue(onlyAis               ? QString::number(target->aisCount())
                      : bursts == allBursts ? QString::number(bursts)
                                            : QString("%1/%2").arg(bursts).arg(allBursts));
}

void BeaconPanel::showFigures(const BeaconStatus &status)
{
    m_next->setValue(status.nextBurstInS ? formatDuration(*status.nextBurstInS) : "–");

    const Steering steering(status, m_situation.units());
    m_range->setValue(steering.range);
    m_bearing->setValue(steering.bearing);
    m_drift->setValue(steering.drift);

    const FixAge::Kind kind = status.fixAge ? status.fixAge->kind : FixAge::Kind::Stated;
    m_age->setCaption(kind == FixAge::Kind::Stated    ? tr("Fix age")
                      : kind == FixAge::Kind::AtLeast ? tr("Fix age over")
                                                      : tr("Unchanged for"));
    m_age->setValue(status.fixAge ? formatDuration(status.fixAge->seconds)
                    : status.fix  ? fixAgeText({})
                                  : "–");
}

void BeaconPanel::showList()
{
    QList<QList<CellLines>> records;
    for (const Beacon &beacon : m_situation.beacons()) {
        const Message &message = beacon.latest().message;
        const MessageStyle look = styleOf(message);
        const BeaconStatus status = m_situation.statusOf(beacon);
        const Steering steering(status, m_situation.units());
        const QString mark = &beacon == m_situation.target() ? "▶ " : "";
        CellLines name{{mark + QString::fromStdString(beacon.hexId()), Face::Mono},
                       {look.text, Face::Bold, look.tone}};
        if (m_situation.matchesAlert(message.hexId))
            name.last().text = dotted({look.text, alertMatchText()});
        if (status.silentForS || status.beforeRestart)
            name.append({status.beforeRestart ? beforeRestartText() : absenceText(status),
                         Face::Plain, Tone::Caution});
        else if (const QString kinship = kinshipText(beacon, m_situation); !kinship.isEmpty())
            name.append({kinship, Face::Plain, Tone::Dim});
        records.append({name,
                        {{steering.range, Face::Bold}},
                        {{steering.bearing, Face::Bold}},
                        {steering.drift},
                        {status.fix ? fixAgeText(status.fixAge) : "–"}});
    }
    m_beacons->setRecords(records);
    m_automatic->setEnabled(m_situation.targetIsChosen());
    m_own->setText(ownPositionText());
}

QString BeaconPanel::ownPositionText() const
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
