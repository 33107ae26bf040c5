#include "core/situation/situation_wording.h"

#include "core/situation/search_wording.h"
#include "core/situation/wording.h"

#include <QCoreApplication>

#include <algorithm>

namespace safet {
namespace {

struct SituationWords
{
    Q_DECLARE_TR_FUNCTIONS(SituationWords)
};

/// A lone casualty without a name needs no title.
QString titleIfOfUse(const Casualty *casualty, const Situation &situation)
{
    const bool ofUse = casualty
                    && (situation.search().casualties().size() > 1
                        || !casualtyName(*casualty, situation).isEmpty());
    return ofUse ? casualtyTitle(*casualty, situation) : QString();
}

QString beaconNoticeText(const Notice &notice, const Situation &situation, const QString &time)
{
    const Message &message = *notice.message;
    const Casualty *casualty = situation.search().roster().casualty(notice.sender());
    const QString title = titleIfOfUse(casualty, situation);
    if (notice.kind == Notice::Kind::Silent) {
        return joinedWords({SituationWords::tr("SILENT"), title, headline(message),
                            QString::fromStdString(notice.sender()),
                            SituationWords::tr("last heard %1").arg(time)});
    }
    // No practice frequency is set aside for AIS.
    const bool mayBeReal = message.ais && notice.kind == Notice::Kind::Distress
                        && situation.search().kind() == SearchKind::Exercise;
    return joinedWords(
        {notice.afterRecovery ? SituationWords::tr("HEARD AGAIN after its recovery") : QString(),
         notice.kind == Notice::Kind::FirstPosition ? SituationWords::tr("FIRST POSITION")
                                                    : QString(),
         mayBeReal ? SituationWords::tr("MAY BE REAL") : QString(),
         casualty && casualty->leads.alert() ? alertMatchText() : QString(), title,
         messageText(message, situation.units()), time});
}

QString stoppedText(const Notice &notice, const Situation &situation, const QString &time)
{
    QStringList owners;
    for (const std::string &id : notice.stoppedIds)
        owners << ownerText(id, situation);
    const QString whose = joinedWords(owners);
    const QString stopped =
        SituationWords::tr("%1: %2 stopped").arg(homerName(notice.channelHz)).arg(owners.size());
    return joinedWords({whose.isEmpty() ? stopped : stopped + " (" + whose + ')',
                        SituationWords::tr("%1 left").arg(notice.homersLeft),
                        SituationWords::tr("noticed at %1").arg(time)});
}

QStringList targetWords(const Beacon &target, const Situation &situation)
{
    const Units &units = situation.units();
    const BeaconStatus status = statusOf(target, situation);
    QStringList parts{headline(target.latest().message), positionText(status.position(), units),
                      status.fix ? fixAgeText(status.fixAge) : QString(), absenceText(status),
                      kinshipText(target, situation)};
    if (status.course)
        parts << formatBearing(status.course->bearingDeg, units)
              << formatDistance(status.course->rangeM, units.distance);
    if (status.drift)
        parts << SituationWords::tr("drift %1").arg(driftText(*status.drift, units));
    return parts;
}

} // namespace

QString casualtyTitle(const Casualty &casualty, const Situation &situation)
{
    const QString name = casualtyName(casualty, situation);
    return name.isEmpty() ? SituationWords::tr("Casualty %1").arg(casualty.number)
                          : QString::number(casualty.number) + u' ' + name;
}

QString casualtyStateText(Casualty::State state)
{
    if (state == Casualty::State::Sought)
        return SituationWords::tr("SOUGHT");
    return state == Casualty::State::Recovered ? SituationWords::tr("ABOARD")
                                               : SituationWords::tr("CANCELLED");
}

QString boardText(const Search &search)
{
    const auto counted = [](const QString &text, qsizetype count) {
        return count > 0 ? text.arg(count) : QString();
    };
    const auto unplaced = std::ranges::count_if(search.casualties(), [](const Casualty &casualty) {
        return casualty.isSought() && !destinationOf(casualty);
    });
    return joinedWords(
        {counted(SituationWords::tr("%1 sought"), search.count(Casualty::State::Sought)),
         counted(SituationWords::tr("%1 with no position"), unplaced),
         counted(SituationWords::tr("%1 aboard"), search.count(Casualty::State::Recovered)),
         counted(SituationWords::tr("%1 cancelled"), search.count(Casualty::State::Cancelled))});
}

QString unclaimedText()
{
    return SituationWords::tr("whose is unknown");
}

QString homerOffsetText(const HomerReading &reading)
{
    if (!reading.frequencyHz)
        return {};
    return QString::asprintf("%+lld Hz",
                             std::llround(*reading.frequencyHz - reading.channelHz.value_or(0)))
        .replace('-', "−");
}

QString ownerText(const std::string &ownerId, const Situation &situation)
{
    const Casualty *owner =
        ownerId.empty() ? nullptr : situation.search().roster().casualty(ownerId);
    return owner ? casualtyTitle(*owner, situation) : QString();
}

QString kinshipText(const Beacon &beacon, const Situation &situation)
{
    if (beacon.id() != beacon.aisId() && beacon.isHeardOn(Band::Ais))
        return "AIS " + QString::fromStdString(beacon.aisId());
    const Beacon *near = situation.search().roster().nearTo(beacon);
    return near
             ? SituationWords::tr("may be the same as %1").arg(QString::fromStdString(near->id()))
             : QString();
}

QString absenceText(const BeaconStatus &status)
{
    QString silent = status.silentForS
                       ? SituationWords::tr("SILENT for %1").arg(formatDuration(*status.silentForS))
                       : QString();
    if (!status.beforeRestart)
        return silent;
    return joinedWords({silent, beforeRestartText(),
                        status.heardAgoS
                            ? SituationWords::tr("%1 ago").arg(formatDuration(*status.heardAgoS))
                            : fixAgeText({})});
}

QString heardAtText(const Situation &situation, double offsetS)
{
    return situation.search().isTimeKnown(offsetS) ? formatTime(situation.run(), offsetS)
                                                   : SituationWords::tr("time unknown");
}

QString noticeText(const Notice &notice, const Situation &situation)
{
    const QString time = joinedWords({notice.offsetS < 0 ? beforeRestartText() : QString(),
                                      heardAtText(situation, notice.offsetS)});
    if (notice.message)
        return beaconNoticeText(notice, situation, time);
    if (notice.kind == Notice::Kind::HomerStopped)
        return stoppedText(notice, situation, time);
    const QString text =
        notice.kind == Notice::Kind::HomerStarted ? SituationWords::tr("%1 started at %2")
        : notice.underCover ? SituationWords::tr("%1 ceased while covered, last heard %2")
                            : SituationWords::tr("%1 ceased at %2");
    return text.arg(homerName(notice.channelHz), time);
}

QString situationText(const Situation &situation)
{
    const Search &search = situation.search();
    const bool several = search.casualties().size() > 1;
    const bool plain = !several && search.count(Casualty::State::Recovered) == 0;
    QStringList parts{
        plain ? QString() : boardText(search),
        search.targetId().empty()
            ? SituationWords::tr("No target")
            : SituationWords::tr("Target %1").arg(QString::fromStdString(search.targetId())),
        titleIfOfUse(search.target(), situation)};
    if (const Beacon *target = search.targetBeacon())
        parts << targetWords(*target, situation);
    if (const auto goal = destinationOf(search);
        goal && goal->source != Destination::Source::Beacon) {
        parts << destinationName(*goal) + ' ' + destinationPlaceText(*goal, situation.units())
              << (several && goal->id.empty() ? unclaimedText() : QString());
    }
    if (!situation.notices().empty())
        parts << SituationWords::tr("notice: %1")
                     .arg(noticeText(situation.notices().front(), situation));
    return joinedWords(parts);
}

} // namespace safet
