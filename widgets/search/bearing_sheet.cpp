#include "widgets/search/bearing_sheet.h"

#include "core/navigation/magnetic.h"
#include "widgets/board/casualty_sheets.h"
#include "widgets/search/owned_leads.h"

namespace safet::ui {
namespace {

/// The last that each team typed, the latest first.
std::vector<BearingEvent> lastOfEachTeam(const Search &search)
{
    std::map<std::string, BearingEvent> byTeam;
    for (const OwnedLeads &owned : leadsOf(search)) {
        for (const BearingEvent &bearing : owned.leads.bearings()) {
            if (bearing.source != BearingSource::Typed)
                continue;
            BearingEvent &last = byTeam.try_emplace(bearing.team, bearing).first->second;
            if (bearing.reportedS >= last.reportedS)
                last = bearing;
        }
    }
    std::vector<BearingEvent> all;
    all.reserve(byTeam.size());
    for (const auto &[team, bearing] : byTeam)
        all.push_back(bearing);
    std::ranges::stable_sort(all, std::greater(), &BearingEvent::reportedS);
    return all;
}

} // namespace

void addWhose(Form &form, const Situation &situation, std::string &casualtyId)
{
    const Search &search = situation.search();
    if (search.count(Casualty::State::Sought) <= 1) {
        if (const Casualty *only = search.onlySought())
            casualtyId = only->id();
        return;
    }
    if (search.targetIsChosen() && search.target() && search.target()->isSought())
        casualtyId = search.targetId();
    form.addButton(
        BearingSheet::tr("Whose"), {},
        [&] { return ownerText(situation.search().roster().casualty(casualtyId), situation); },
        [&] {
            (new WhoseSheet(situation, [&](const std::string &id) {
                casualtyId = id;
                form.refresh();
            }))->openOver(&form);
        });
}

BearingSheet::BearingSheet(const Situation &situation, const std::optional<BearingEvent> &old)
    : FormSheet(tr("A bearing"), old ? tr("Change") : tr("Add")),
      m_situation(situation),
      m_openedS(situation.nowS()),
      m_bearing{.place = {}, .errorDeg = BearingEvent::usualErrorDeg, .errorStated = false}
{
    if (const QGeoCoordinate own = situation.ownPlace(); own.isValid())
        m_here = placeOf(own);
    takeTeam({});
    form().addBearing(
        tr("Bearing, degrees"), tr("Not given"), [this] { return m_degrees; },
        [this](const TypedBearing &typed) {
            m_degrees = typed.degrees;
            m_northChosen = m_northChosen || typed.north;
            m_bearing.givenMagnetic =
                typed.north ? typed.north == North::Magnetic : m_bearing.givenMagnetic;
            m_bearing.errorStated = m_bearing.errorStated || typed.doubtDeg;
            m_bearing.errorDeg = typed.doubtDeg.value_or(m_bearing.errorDeg);
        });
    addWhose(form(), situation, m_bearing.casualtyId);
    const bool expired = situation.units().variationExpired;
    form().addChoice(
        tr("North"), {tr("True"), expired ? tr("Magnetic (model expired)") : tr("Magnetic")},
        [this] { return m_bearing.givenMagnetic ? 1 : 0; },
        [this](int index) {
            m_bearing.givenMagnetic = index == 1;
            m_northChosen = true;
        });
    addDoubt();
    form().addPlace(
        tr("Taken from"), m_here ? tr("Here") : tr("Not given"), situation.units().coordinates,
        [this] { return m_bearing.place; },
        [this](std::optional<Place> place) { m_bearing.place = place; }, m_here);
    addTeam();
    form().addNumber(
        tr("Minutes ago"), {0, 1440}, {}, [this] { return std::round(10 * m_minutesAgo) / 10; },
        [this](std::optional<double> minutes) { m_minutesAgo = minutes.value_or(0); });

    if (old) {
        m_bearing = *old;
        m_northChosen = true;
        m_minutesAgo = (m_openedS - old->offsetS) / 60;
        const double turnDeg = old->givenMagnetic && old->place ? variationDegAt(*old->place) : 0;
        m_degrees = wrappedDeg(std::round(10 * (old->bearingDeg - turnDeg)) / 10);
        form().refresh();
    }
    // Another team's bearing, or an earlier one, was not taken from here.
    require([this] {
        return m_degrees
            && (m_bearing.place
                || (m_here && m_bearing.team.empty()
                    && (m_minutesAgo == 0 || m_situation.ownFix().value_or(OwnFix()).typed)));
    });
}

void BearingSheet::addDoubt()
{
    static const QList<double> errorsDeg{2, 5, 10, 20, 30};
    QStringList choices{tr("Not known")};
    for (const double errorDeg : errorsDeg)
        choices << QString("± %1°").arg(errorDeg);
    form().addChoice(
        tr("Doubt"), choices,
        [this]() -> qsizetype {
            const qsizetype place = errorsDeg.indexOf(m_bearing.errorDeg);
            return !m_bearing.errorStated ? 0 : place < 0 ? -1 : 1 + place;
        },
        [this](int index) {
            m_bearing.errorStated = index > 0;
            m_bearing.errorDeg = errorsDeg.value(index - 1, BearingEvent::usualErrorDeg);
        });
}

void BearingSheet::addTeam()
{
    constexpr qsizetype mostOffered = 5;
    constexpr qsizetype longestName = 40;
    constexpr qsizetype longestOffered = 12;
    form().addEntry(
        tr("Team"), tr("Its name or call sign."), tr("Ours"), Keypad::Keys::Text,
        [this] { return QString::fromStdString(m_bearing.team); },
        [this](const QString &text) {
            takeTeam(text.left(longestName));
            return QString();
        });
    QStringList teams{QString()};
    QStringList choices{tr("Ours")};
    for (const BearingEvent &last : lastOfEachTeam(m_situation.search())) {
        if (last.team.empty() || teams.size() == mostOffered)
            continue;
        teams << QString::fromStdString(last.team);
        choices << (teams.last().size() > longestOffered ? "…" + teams.last().right(longestOffered)
                                                         : teams.last());
    }
    if (teams.size() > 1) {
        form().addChoice(
            tr("Recent teams"), choices,
            [this, teams] { return teams.indexOf(QString::fromStdString(m_bearing.team)); },
            [this, teams](int index) { takeTeam(teams[index]); });
    }
}

void BearingSheet::takeTeam(const QString &team)
{
    m_bearing.team = team.toStdString();
    bool magnetic = m_situation.units().magnetic;
    for (const BearingEvent &last : lastOfEachTeam(m_situation.search())) {
        if (team.compare(QString::fromStdString(last.team), Qt::CaseInsensitive) == 0) {
            m_bearing.team = last.team;
            magnetic = last.givenMagnetic;
            break;
        }
    }
    if (!m_northChosen)
        m_bearing.givenMagnetic = magnetic;
}

double BearingSheet::variationDegAt(const Place &place) const
{
    const QDateTime start = m_situation.run().start;
    return variationDeg(place, start.isValid() ? start.date() : QDate::currentDate());
}

BearingEvent BearingSheet::bearing() const
{
    BearingEvent bearing = m_bearing;
    bearing.offsetS = m_openedS - 60 * m_minutesAgo;
    bearing.reportedS = m_situation.nowS();
    bearing.place = bearing.place ? bearing.place : m_here;
    bearing.bearingDeg =
        wrappedDeg(*m_degrees + (bearing.givenMagnetic ? variationDegAt(*bearing.place) : 0));
    return bearing;
}

} // namespace safet::ui
