#include "widgets/search/homing_page.h"

#include "core/bearings/turned_antenna.h"
#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "core/situation/wording.h"
#include "widgets/board/recovery_bar.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/live/level_plot.h"
#include "widgets/search/alert_sheet.h"
#include "widgets/search/bearing_list_sheet.h"
#include "widgets/search/bearing_sheet.h"
#include "widgets/search/level_bar.h"
#include "widgets/search/owned_leads.h"
#include "widgets/search/rose_view.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

QString decibelText(const std::optional<double> &levelDb)
{
    return levelDb ? QString("%1 dB").arg(qRound(*levelDb)).replace('-', "−") : "–";
}

/// Null if the turned antenna has given none.
const BearingEvent *lastTurnedBearing(const Search &search)
{
    const BearingEvent *last = nullptr;
    for (const OwnedLeads &owned : leadsOf(search)) {
        for (const BearingEvent &bearing : owned.leads.bearings()) {
            if (bearing.source == BearingSource::Antenna
                && (!last || bearing.reportedS >= last->reportedS))
                last = &bearing;
        }
    }
    return last;
}

} // namespace

HomingPage::HomingPage(Situation &situation)
    : m_situation(situation),
      m_state(new Label({}, 18, Face::Bold)),
      m_level(new Label({}, 84, Face::Bold)),
      m_peak(new Label({}, 18, Face::Bold)),
      m_bar(new LevelBar),
      m_rose(new RoseView),
      m_plot(new LevelPlot),
      m_caption(new Label({}, 14, Face::Bold)),
      m_steer(new Label({}, 17, Face::Bold)),
      m_recovery(new RecoveryBar(situation)),
      m_which(new Button({})),
      m_tone(new Button(tr("Tone"), Icon::Speaker)),
      m_pin(new Button(tr("Homer only"))),
      m_bearings(new Button({}))
{
    m_state->setObjectName("homingState");
    m_which->setObjectName("whichHomer");
    m_level->setObjectName("homingLevel");
    m_peak->setObjectName("homingPeak");
    m_steer->setObjectName("steerTo");
    m_level->setAlignment(Qt::AlignHCenter);
    m_level->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_peak->setAlignment(Qt::AlignRight);
    m_caption->setAlignment(Qt::AlignHCenter);
    m_head = new Panel(padded(row({{steady(m_state), 1}}), 8, 4));
    auto *meter = new Panel(column({m_head,
                                    {m_level, 5},
                                    padded(row({{steady(m_which), 2}, {steady(m_peak), 1}}), 8, 0),
                                    {m_bar, 3}},
                                   0));
    auto *side = new Panel(padded(column({{m_rose, 1}, {m_plot, 1}, steady(m_caption)}, 0)));
    setLayout(padded(column({{row({{steady(meter), 3}, {steady(side), 2}}), 1},
                             new Panel(padded(row({steady(m_steer)}), 8, 4)),
                             m_recovery,
                             makeButtons()})));

    connect(m_which, &Button::clicked, &situation, &Situation::followNextHomer);
    connect(&situation, &Situation::levelChanged, this, &HomingPage::showLevel);
    connect(&situation, &Situation::changed, this, &HomingPage::showSearch);
    connect(&situation, &Situation::timeAdvanced, this, [this] {
        showLevel();
        showSearch();
        if (m_plot->isVisible())
            m_plot->setLevels(m_situation.homers().levels(m_situation.homer().reading.channelHz),
                              m_situation.nowS());
    });
    setAntenna(nullptr, {});
}

QLayout *HomingPage::makeButtons()
{
    auto *add = new Button(tr("Add a bearing"), Icon::Plus);
    auto *alert = new Button(tr("Alert"), Icon::Flag);
    auto *code = new Button(tr("To a phone"));
    add->setObjectName("addBearing");
    alert->setObjectName("alert");
    code->setObjectName("toPhone");
    m_bearings->setObjectName("bearings");
    m_tone->setCheckable(true);
    m_pin->setCheckable(true);
    connect(m_tone, &Button::clicked, this, &HomingPage::toneChosen);
    connect(m_pin, &Button::clicked, this, &HomingPage::pinChosen);
    connect(code, &Button::clicked, this, &HomingPage::codeAsked);
    connect(alert, &Button::clicked, this,
            [this] { (new AlertSheet(m_situation))->openOver(this); });
    connect(m_bearings, &Button::clicked, this, [this] {
        auto *sheet = new BearingListSheet(m_situation);
        connect(sheet, &BearingListSheet::bearingTyped, this, &HomingPage::bearingTyped);
        connect(sheet, &BearingListSheet::importAsked, this, &HomingPage::importAsked);
        sheet->openOver(this);
    });
    connect(add, &Button::clicked, this, [this] {
        auto *sheet = new BearingSheet(m_situation);
        connect(sheet, &BearingSheet::confirmed, this,
                [this, sheet] { emit bearingTyped(sheet->bearing()); });
        sheet->openOver(this);
    });
    return row({{steady(m_tone), 4},
                {steady(m_pin), 4},
                {steady(add), 5},
                {steady(m_bearings), 4},
                {steady(alert), 4},
                {steady(code), 4}});
}

bool HomingPage::toneIsOn() const
{
    return m_tone->isChecked();
}

void HomingPage::setRadio(const ReceptionStatus &status, bool pinnedToHomer)
{
    m_overloaded = status.bands[Band::Homer].overloaded;
    m_pin->setVisible(status.sharing || pinnedToHomer);
    m_pin->setChecked(pinnedToHomer);
}

void HomingPage::setAntenna(const TurnedAntenna *antenna, std::optional<double> headingDeg)
{
    m_rose->setVisible(antenna != nullptr);
    m_plot->setVisible(antenna == nullptr);
    if (!antenna) {
        m_caption->setText(tr("The last minute, in dB-Hz"));
        return;
    }
    const BearingEvent *last = lastTurnedBearing(m_situation.search());
    const bool found = last && !antenna->foundNoDirection();
    m_rose->setRose(antenna->rose(), headingDeg,
                    found ? std::optional(last->bearingDeg) : std::nullopt);
    m_caption->setText(
        !headingDeg ? tr("No heading")
        : found     ? tr("%1, %2 ago")
                      .arg(bearingText(*last, m_situation.units()),
                           formatDuration(std::max(0.0, m_situation.nowS() - last->reportedS)))
        : antenna->foundNoDirection()
            ? tr("No direction stands out")
            : tr("Turn twice round: %1").arg(antenna->turns(), 0, 'f', 1));
}

void HomingPage::showEvent(QShowEvent *)
{
    showLevel();
    showSearch();
}

void HomingPage::showLevel()
{
    if (!isVisible())
        return;
    const double nowS = m_situation.nowS();
    const HomerView homer = m_situation.homer();
    const LevelMeter &meter = m_situation.level();
    const bool covered = homer.status == HomerStatus::Covered;
    const std::optional<double> levelDb = meter.levelDb(nowS);
    const bool saturated = levelDb ? meter.saturated(nowS) : m_overloaded;
    const QString state = homer.status == HomerStatus::Present      ? tr("PRESENT")
                        : homer.status == HomerStatus::Carrier      ? tr("CARRIER ONLY")
                        : homer.status == HomerStatus::NotListening ? tr("NOT LISTENING")
                                                                    : tr("not heard");
    const Tone fill = saturated                            ? Tone::Alarm
                    : homer.status == HomerStatus::Present ? Tone::Good
                                                           : Tone::Normal;
    m_head->setFill(fill);
    m_state->setTone(fill == Tone::Normal ? Tone::Normal : Tone::OnFill);
    const QString title =
        saturated ? tr("SATURATED: take the antenna off") : homerName(homer.reading.channelHz);
    if (covered)
        m_state->setText(dotted({title, tr("UNKNOWN: %1").arg(coverText(*homer.episode->cover))}));
    else
        m_state->setText(saturated ? title : dotted({title, state}));
    showFollowed();
    m_level->setText((saturated && levelDb ? "> " : "") + decibelText(levelDb));
    m_peak->setText(tr("Peak %1").arg(decibelText(meter.peakDb(nowS))));
    m_bar->setLevel(levelDb, meter.peakDb(nowS));
}

void HomingPage::showFollowed()
{
    const std::vector<OwnedHomer> counted = m_situation.homer().counted;
    m_which->setVisible(counted.size() > 1);
    m_which->setEnabled(m_situation.canChooseHomer());
    const auto one =
        std::ranges::find(counted, m_situation.followedHomer().number, &OwnedHomer::number);
    if (one == counted.end()) {
        m_which->setText(tr("All %1 homers: tap for one").arg(counted.size()));
        return;
    }
    const QString owner = ownerText(one->ownerId, m_situation);
    m_which->setText(
        dotted({tr("Homer %1 of %2").arg(one - counted.begin() + 1).arg(counted.size()),
                owner.isEmpty() ? homerOffsetText(one->reading) : owner}));
}

void HomingPage::showSearch()
{
    if (!isVisible())
        return;
    const Units &units = m_situation.units();
    const Search &search = m_situation.search();
    const std::optional<Destination> goal = destinationOf(search);
    std::size_t bearings = 0;
    for (const OwnedLeads &owned : leadsOf(search))
        bearings += owned.leads.bearings().size();
    m_bearings->setText(tr("Bearings: %1").arg(bearings));
    m_recovery->setHidden(search.casualties().empty());
    m_steer->setTone(!goal ? Tone::Dim
                     : goal->source == Destination::Source::Beacon && goal->verified
                         ? Tone::Normal
                         : Tone::Caution);
    const auto whose = [&](const Casualty *owner) {
        return search.casualties().size() <= 1 ? QString()
             : owner                           ? casualtyTitle(*owner, m_situation)
                                               : unclaimedText();
    };
    if (!goal) {
        const OwnedLeads used = leadsInUse(search);
        const CrossFix &fix = used.leads.crossFix();
        const bool leads = fix.region || fix.direction;
        const Casualty *owner = leads ? used.owner : search.target();
        m_steer->setText(
            dotted({owner || leads ? whose(owner) : QString(), crossFixText(fix, units)}));
        return;
    }
    const std::optional<Course> course = courseTo(goal->place, m_situation);
    const QString courseText = course ? formatBearing(course->bearingDeg, units) + u' '
                                            + formatDistance(course->rangeM, units.distance)
                                      : QString();
    const Casualty *owner = search.roster().casualty(goal->id);
    m_steer->setText(dotted({owner || goal->id.empty() ? whose(owner) : QString(),
                             destinationName(*goal), courseText, destinationPlaceText(*goal, units),
                             fixAgeText(ageOf(*goal, m_situation))}));
}

} // namespace safet::ui
