#include "widgets/live/beacon_panel.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "core/situation/wording.h"
#include "widgets/board/board.h"
#include "widgets/board/recovery_bar.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/readout.h"
#include "widgets/style/message_style.h"

namespace safet::ui {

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
      m_age(new Readout(tr("Fix age"))),
      m_recovery(new RecoveryBar(situation)),
      m_board(new Board(situation))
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
    QBoxLayout *figures = row(
        {{m_count, 10}, {m_next, 15}, {m_range, 17}, {m_bearing, 15}, {m_drift, 23}, {m_age, 20}},
        6);
    auto *details = new QWidget;
    details->setLayout(padded(
        column({row({m_hexId, {steady(m_country), 1}}, 8), {m_position, 1}, m_remark, figures}, 0),
        gapPx, 0));
    m_body = padded(column({{steady(details), 11}, steady(m_recovery)}, 2), gapPx, 3);
    setLayout(column({m_head, m_body, {m_board, 1}}, 0));

    connect(&situation, &Situation::changed, this, &BeaconPanel::refresh);
    connect(&situation, &Situation::timeAdvanced, this, &BeaconPanel::refresh);
    BeaconPanel::setEnlarged(false);
}

void BeaconPanel::setEnlarged(bool enlarged)
{
    m_board->setVisible(enlarged);
    // The board needs the height for four rows.
    m_body->setDirection(enlarged ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_body->setStretchFactor(m_recovery, enlarged ? 5 : 0);
    m_recovery->setUpright(enlarged);
    refresh();
}

void BeaconPanel::refresh()
{
    const Search &search = m_situation.search();
    const Beacon *target = search.targetBeacon();
    const BeaconStatus status = target ? statusOf(*target, m_situation) : BeaconStatus();
    const std::optional<Destination> goal = destinationOf(search);
    const bool several = search.casualties().size() > 1;
    // A lone casualty with no position of its own is the only one to whom the leads can lead.
    const bool lone = !several && search.target() && search.target()->isSought() && !status.fix;
    const bool nobodys = goal && goal->id.empty() && !lone;
    if (target && (search.target() || !nobodys))
        showTarget(*target, status);
    else if (search.target())
        showUnheard(*search.target());
    else
        showNoTarget();
    showCount(target);
    showFigures(status);
    if (goal && goal->source != Destination::Source::Beacon)
        showSought(*goal);
    if (nobodys && !search.casualties().empty()) {
        m_hexId->setText(unclaimedText());
        m_country->setText({});
    }
    m_recovery->setVisible(several || !m_board->isHidden());
}

void BeaconPanel::showHead(const MessageStyle &look, const QStringList &remarks)
{
    const Search &search = m_situation.search();
    QString who;
    if (const Casualty *target = search.target())
        who = search.casualties().size() > 1 ? casualtyTitle(*target, m_situation)
                                             : casualtyName(*target, m_situation);
    m_head->setFill(look.tone);
    m_kind->setTone(Tone::OnFill);
    m_time->setTone(Tone::OnFill);
    m_kind->setIcon(look.icon);
    m_kind->setText(dotted(
        {who, look.text, dotted(remarks), search.targetIsChosen() ? tr("chosen") : QString()}));
}

void BeaconPanel::showTarget(const Beacon &target, const BeaconStatus &status)
{
    const Transmission &burst = target.latest();
    const Message &message = burst.message;
    const Casualty *casualty = m_situation.search().target();
    showHead(styleOf(message), {casualty && casualty->leads.alert() ? alertMatchText() : QString(),
                                status.silentForS ? tr("SILENT") : QString()});
    m_time->setText(heardAtText(m_situation, target.heardS()));
    m_hexId->setText(QString::fromStdString(target.id()));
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

void BeaconPanel::showUnheard(const Casualty &target)
{
    showHead({Tone::Alarm, Icon::Flag,
              destinationName({.source = Destination::Source::Alert, .place = {}})},
             {tr("not heard yet")});
    m_hexId->setText(QString::fromStdString(target.id()));
    m_position->setText(positionText({}));
    m_position->setTone(Tone::Normal);
    m_remark->setTone(Tone::Caution);
    m_remark->setText(m_situation.isListening(Band::Burst) ? QString() : tr("NOT LISTENING"));
    m_time->setText({});
    m_country->setText({});
}

void BeaconPanel::showSought(const Destination &goal)
{
    const Beacon *target = m_situation.search().targetBeacon();
    if (!m_situation.isListening(Band::Burst)) {
        m_remark->setText(tr("NOT LISTENING"));
        m_remark->setTone(Tone::Alarm);
    } else if (!target || goal.id.empty()
               || absenceText(statusOf(*target, m_situation)).isEmpty()) {
        m_remark->showHint(tr("This position is not from the beacon."));
    }
    m_position->setText(destinationName(goal) + u' '
                        + destinationPlaceText(goal, m_situation.units()));
    m_position->setTone(Tone::Caution);
    showCourse(courseTo(goal.place, m_situation), "≈");
    m_drift->setValue("–");
    m_age->setCaption(goal.source != Destination::Source::Alert ? tr("Last bearing")
                      : goal.alertAgeS                          ? tr("Fix age")
                                                                : tr("Entered, ago"));
    const std::optional<FixAge> age = ageOf(goal, m_situation);
    m_age->setValue(age ? formatDuration(age->seconds) : fixAgeText({}));
}

void BeaconPanel::showNoTarget()
{
    const Search &search = m_situation.search();
    const bool listening = m_situation.isListening(Band::Burst);
    const bool done = !search.casualties().empty();
    m_head->setFill(Tone::Normal);
    m_kind->setTone(Tone::Normal);
    m_kind->setIcon(!listening ? Icon::Cross : done ? Icon::Tick : Icon::Ring);
    m_kind->setText(done ? boardText(search) : tr("406 MHz beacon"));
    m_position->setText(!listening                          ? tr("NOT LISTENING")
                        : search.roster().beacons().empty() ? tr("No burst heard yet")
                                                            : tr("Nobody to steer to"));
    m_position->setTone(listening ? Tone::Dim : Tone::Alarm);
    for (Label *label : {m_time, m_hexId, m_country})
        label->setText({});
    m_remark->showHint(done && m_board->isHidden() ? tr("Tap here for the board, and to finish.")
                                                   : QString());
}

void BeaconPanel::showCount(const Beacon *target)
{
    const bool onlyAis = target && !target->isHeardOn(Band::Burst);
    const int bursts = target ? target->burstCount() : 0;
    int allBursts = 0;
    for (const Beacon *beacon : m_situation.search().roster().beacons())
        allBursts += beacon->burstCount();
    m_count->setCaption(onlyAis ? "AIS" : tr("Bursts"));
    m_count->setValue(onlyAis               ? QString::number(target->aisCount())
                      : bursts == allBursts ? QString::number(bursts)
                                            : QString("%1/%2").arg(bursts).arg(allBursts));
}

void BeaconPanel::showFigures(const BeaconStatus &status)
{
    m_next->setValue(status.nextBurstInS ? formatDuration(*status.nextBurstInS) : "–");

    showCourse(status.course, {});
    m_drift->setValue(status.drift ? driftText(*status.drift, m_situation.units()) : "–");

    const FixAge::Kind kind = status.fixAge ? status.fixAge->kind : FixAge::Kind::Stated;
    m_age->setCaption(kind == FixAge::Kind::Stated    ? tr("Fix age")
                      : kind == FixAge::Kind::AtLeast ? tr("Fix age over")
                                                      : tr("Unchanged for"));
    m_age->setValue(status.fixAge ? formatDuration(status.fixAge->seconds)
                    : status.fix  ? fixAgeText({})
                                  : "–");
}

void BeaconPanel::showCourse(const std::optional<Course> &course, const QString &mark)
{
    const Units &units = m_situation.units();
    m_range->setValue(course ? mark + formatDistance(course->rangeM, units.distance) : "–");
    m_bearing->setValue(course ? mark + formatBearing(course->bearingDeg, units) : "–");
}

} // namespace safet::ui
