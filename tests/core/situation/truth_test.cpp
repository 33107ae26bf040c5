#include "core/export/hand_over.h"
#include "tests/core/situation/drawn_search.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

namespace {

QString steeringFault(DrawnSearch &drawn)
{
    const Search &search = drawn.story.search();
    const Account &target = drawn.accounts()[search.targetId()];
    if (target.recovered)
        return "one who is aboard has the steering";
    for (const auto &[id, account] : drawn.accounts()) {
        if (!account.inDistress() || search.targetIsChosen())
            continue;
        if (!target.inDistress() && !target.alert)
            return "something lesser has the steering";
        if (!drawn.reviewed() || drawn.nowS() - account.readS > 3600)
            continue;
        if (drawn.nowS() - target.newsS > 7200 && search.target()->leads.bearings().empty())
            return "a silent distress goes before one that sends";
        if (account.lastFine && !drawn.story.destination())
            return "there is a position, but nothing to steer to";
    }
    return {};
}

QString noticeFault(DrawnSearch &drawn)
{
    if (!std::ranges::is_partitioned(drawn.story.notices(), [](const Notice &notice) {
            return notice.kind == Notice::Kind::Distress;
        }))
        return "a distress notice is covered";
    for (const Notice &notice : drawn.story.notices()) {
        const Account &account = drawn.accounts()[notice.sender()];
        if (notice.kind == Notice::Kind::Cancellation && account.sendsDistress)
            return "a beacon in distress is shown as cancelled";
        if (account.recovered)
            return "one who is aboard has a notice";
    }
    return {};
}

QString beaconFault(DrawnSearch &drawn)
{
    for (const Beacon *beacon : drawn.story.beacons()) {
        const Account &account = drawn.accounts()[beacon->id()];
        const BeaconStatus status = statusOf(*beacon, drawn.story);
        const std::optional<Place> place =
            status.fix ? std::optional(placeOf(coordinateOf(status.fix->position))) : std::nullopt;
        if (beacon->verified() != account.verified
            || beacon->inVerifiedDistress() != account.sendsDistress)
            return "a beacon's state is wrong";
        if (account.verified && place && std::ranges::count(account.verifiedPlaces, *place) == 0)
            return "a position was never verified";
        if (account.lastFine
            && (place != account.lastFine
                || status.fixAge.value_or(FixAge()).seconds
                       < drawn.nowS() - account.lastFineSinceS - 1e-6))
            return "a position is not the last, or looks newer than it is";
    }
    return {};
}

QString estimateFault(const Destination &goal, DrawnSearch &drawn)
{
    const Search &search = drawn.story.search();
    const Leads &leads =
        goal.id.empty() ? search.unclaimed() : search.roster().casualty(goal.id)->leads;
    for (const BearingEvent &bearing : leads.bearings()) {
        const bool own = drawn.accounts()[goal.id].mayOwn.contains(bearing.id);
        const bool onlyOne = bearing.casualtyId.empty() && search.casualties().size() == 1;
        if (!goal.id.empty() && !own && !onlyOne)
            return "an estimate rests on another's bearing";
    }
    for (const Casualty &casualty : search.casualties()) {
        if (goal.id.empty() && casualty.recovery && goal.offsetS <= casualty.recovery->offsetS)
            return "an estimate may be of one who is aboard";
    }
    return leads.crossFix().region.value().centre == goal.place ? "" : "an estimate is another's";
}

/// Whether a place is truly that of the one under whose id it stands.
QString placeFault(const Destination &goal, DrawnSearch &drawn)
{
    const Account &account = drawn.accounts()[goal.id];
    if (account.recovered)
        return "it leads to one who is aboard";
    if (account.inDistress() && account.lastFine && goal.place != *account.lastFine)
        return "it does not lead to the last position";
    if (goal.source == Destination::Source::Estimate)
        return estimateFault(goal, drawn);
    if (goal.source == Destination::Source::Alert)
        return goal.place == (goal.id.empty() ? drawn.unclaimedAlert() : account.alert)
                 ? ""
                 : "an alert is another's";
    return goal.verified == (std::ranges::count(account.verifiedPlaces, goal.place) > 0)
             ? ""
             : "a position is another's";
}

QString destinationFault(DrawnSearch &drawn)
{
    const std::optional<Destination> goal = drawn.story.destination();
    if (goal && !goal->id.empty() && goal->id != drawn.story.targetId())
        return "the place is not the target's";
    return goal ? placeFault(*goal, drawn) : QString();
}

QString handOverFault(DrawnSearch &drawn)
{
    const bool exercise = drawn.story.run().kind == SearchKind::Exercise;
    std::multiset<std::string> handed;
    for (const HandOver &one : handOversOf(drawn.story)) {
        const Destination &goal = one.destination;
        handed.insert(goal.id);
        if (!goal.verified || goal.purpose == Purpose::Cancellation)
            return "what is unverified or cancelled is handed over";
        if (exercise && (!one.name().contains("TEST") || one.name().contains("SOS")))
            return "an exercise is handed over as real";
        if (goal.source == Destination::Source::Beacon && !exercise
            && one.name().contains("SOS") != drawn.accounts()[goal.id].inDistress())
            return "SOS is handed over for no distress, or the reverse";
        if (const QString fault = placeFault(goal, drawn); !fault.isEmpty())
            return "handed over: " + fault;
    }
    for (const auto &[id, account] : drawn.accounts()) {
        if (account.inDistress() && account.lastFine && handed.count(id) != 1)
            return "a casualty is not handed over once";
    }
    return {};
}

} // namespace

/// The rules of truth, after every event of drawn searches.
class TruthTest : public QObject
{
    Q_OBJECT

private slots:
    void rulesHoldAfterEveryEvent()
    {
        std::map<Destination::Source, int> steered;
        for (int seed = 0; seed < 300; ++seed) {
            DrawnSearch drawn(seed);
            for (int step = 0; step < 150; ++step) {
                QString broken = drawn.step();
                for (const auto rule :
                     {steeringFault, noticeFault, beaconFault, destinationFault, handOverFault})
                    broken += rule(drawn);
                QVERIFY2(
                    broken.isEmpty(),
                    qPrintable(QString("seed %1, step %2: %3").arg(seed).arg(step).arg(broken)));
                if (const std::optional<Destination> goal = drawn.story.destination())
                    ++steered[goal->source];
            }
        }
        using enum Destination::Source;
        QVERIFY(steered[Beacon] > 1000 && steered[Estimate] > 1000 && steered[Alert] > 1000);
    }
};

SAFET_TEST(TruthTest)
#include "truth_test.moc"
