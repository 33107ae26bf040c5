#include "tests/core/situation/drawn_search.h"

#include "core/export/json.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace safet::test {
namespace {

constexpr auto drawnIds =
    std::to_array<std::string_view>({"A", "B", "C", "D", "972000001", "972000002"});

QString whatIsSteeredBy(const Story &story)
{
    const QJsonObject all = toJson(story);
    QJsonArray parts{all["target"], all["chosen"], all["steer_to"], all["fix_age_kind"],
                     std::round(all["fix_age_s"].toDouble())};
    for (const auto casualty : all["casualties"].toArray()) {
        for (const char *field : {"id", "number", "state", "steer_to", "latitude"})
            parts << casualty.toObject().value(field);
    }
    for (const Notice &notice : story.notices()) {
        if (notice.acknowledgement())
            parts << notice.sender().c_str();
    }
    return QJsonDocument(parts).toJson(QJsonDocument::Compact);
}

} // namespace

DrawnSearch::DrawnSearch(int seed) : m_dice(seed), m_faint(seed % 2 == 0)
{
    QObject::connect(&story, &Situation::acted, [this](const Action &action) {
        Book &book = m_books[story.run().kind];
        book.record.current.emplace_back(action);
        if (action.endsSearch())
            book = {};
    });
}

QString DrawnSearch::step()
{
    const int pause = below(100);
    story.advanceTo(story.nowS() + 1
                    + (pause == 0  ? 10'000
                       : pause < 4 ? 600 + below(1900)
                                   : 3 + below(57)));
    const int what = below(40);
    m_reviewed = what > 8;
    if (what < 2)
        story.apply(
            sampleHomer(story.nowS(), what == 0 ? HomerState::Present : HomerState::Ceased));
    else if (what < 5 && !story.notices().empty())
        story.acknowledge(story.notices().front().id);
    else if (what < 7)
        hearFaintly();
    else if (what == 7)
        return restart(story.run().kind);
    else if (what == 8)
        return restart(story.run().kind == SearchKind::Real ? SearchKind::Exercise
                                                            : SearchKind::Real);
    else if (what < 12)
        story.chooseTarget(below(2) == 0 ? drawId() : std::string());
    else if (what < 14)
        takeBearings();
    else if (what == 14)
        giveAlert();
    else if (what < 18)
        recoverOrUndo();
    else
        return send();
    return {};
}

std::string DrawnSearch::drawId()
{
    return std::string(drawnIds.at(below(drawnIds.size())));
}

/// No two beacons are ever in one place, nor is one in an exercise and in earnest.
Place DrawnSearch::homeOf(const std::string &id) const
{
    const auto place = std::ranges::find(drawnIds, id) - drawnIds.begin();
    return {story.run().kind == SearchKind::Real ? 39.0 : 41.0,
            -73 + 0.5 * static_cast<double>(place)};
}

void DrawnSearch::apply(const Event &event)
{
    m_books[story.run().kind].record.current.push_back(event);
    story.apply(event);
}

QString DrawnSearch::send()
{
    using enum Purpose;
    const std::string id = drawId();
    if (accounts()[id].recovered) {
        const bool elsewhere = below(4) == 0;
        const Place far{homeOf(id).latitudeDeg + 0.02 + 0.002 * ++m_count, homeOf(id).longitudeDeg};
        return hear(id, Distress, elsewhere ? far : Story::start, Integrity::Full, elsewhere);
    }
    constexpr std::array purposes{Distress,     Distress, Distress, Test,
                                  Cancellation, SelfTest, System};
    const bool byAis = id.size() > 1;
    const Purpose purpose = purposes.at(below(byAis ? 5 : purposes.size()));
    const Integrity integrity = byAis || below(3) != 0 ? Integrity::Full
                              : below(2) == 0          ? Integrity::None
                                                       : Integrity::Identity;
    Place place = homeOf(id);
    place.latitudeDeg = (integrity == Integrity::None ? 10 : place.latitudeDeg) + 0.01 * below(2);
    const bool placed = purpose != Cancellation && below(3) != 0;
    return hear(id, purpose, placed ? std::optional(place) : std::nullopt, integrity, false);
}

QString DrawnSearch::hear(const std::string &id, Purpose purpose, const std::optional<Place> &place,
                          Integrity integrity, bool elsewhere)
{
    const Place sent = place.value_or(Place{91, 181});
    BurstEvent burst = burstFrom(story.nowS(), place ? sent.latitudeDeg : 0,
                                 place ? sent.longitudeDeg : 0, integrity);
    burst.reportedS = burst.offsetS;
    if (id.size() == 1) {
        burst.message.hexId = id;
        burst.message.purpose = purpose;
        burst.message.testCoded = purpose == Purpose::Test;
        burst.message.position = place ? burst.message.position : std::nullopt;
    } else {
        burst.message =
            ais::readPacket({purpose == Purpose::Cancellation
                                 ? ais::safetyText(std::stoi(id), "MOB CANCEL")
                                 : ais::positionReport(std::stoi(id), purpose == Purpose::Test,
                                                       sent.latitudeDeg, sent.longitudeDeg)});
    }
    bool alarmed = false;
    const auto watch =
        QObject::connect(&story, &Situation::noticeRaised, [&](const Notice &notice) {
            alarmed = alarmed || notice.kind == Notice::Kind::Distress;
        });
    apply(burst.message.ais ? Event(AisEvent{burst}) : Event(burst));
    QObject::disconnect(watch);
    if (integrity == Integrity::None) {
        accounts()[id].newsS = nowS();
        return {};
    }

    Account &account = accounts()[id];
    const std::optional<Position> &position = burst.message.position;
    const std::optional<Place> read =
        position ? std::optional(placeOf(coordinateOf(*position))) : std::nullopt;
    account.verified = true;
    account.newsS = nowS();
    if (read)
        account.verifiedPlaces.push_back(*read);
    if (purpose != Purpose::Distress) {
        account.sendsDistress = account.sendsDistress && purpose != Purpose::Cancellation;
        if (!account.sendsDistress)
            account.lastFine.reset();
        return {};
    }
    // AIS says that each of its fixes is new.
    if (read && (read != account.lastFine || burst.message.ais)) {
        account.lastFine = integrity == Integrity::Full ? read : std::nullopt;
        account.lastFineSinceS = nowS();
    }
    const bool alarming =
        account.recovered ? elsewhere : !account.sendsDistress || nowS() - account.heardS >= 1800;
    // A restart forgets faint bursts, and so may err towards an alarm.
    const bool either =
        !account.recovered && nowS() - account.readS >= 1800 && account.heardS > account.readS;
    account.sendsDistress = true;
    account.recovered = account.recovered && !elsewhere;
    account.readS = account.heardS = nowS();
    return alarming == alarmed || either ? ""
                                         : "a distress alarmed when it should not, or the reverse";
}

void DrawnSearch::hearFaintly()
{
    const std::string id = drawId();
    if (!m_faint || id.size() > 1 || !accounts()[id].sendsDistress)
        return;
    story.apply(HeardEvent{story.nowS(), story.nowS(), id, 406.025e6, 22});
    accounts()[id].heardS = accounts()[id].newsS = nowS();
}

void DrawnSearch::takeBearings()
{
    const std::string id = below(2) == 0 && story.search().target() ? story.targetId() : "";
    const Place to = homeOf(id);
    for (const Place from : {Place{to.latitudeDeg - 0.02, to.longitudeDeg},
                             Place{to.latitudeDeg, to.longitudeDeg - 0.02}}) {
        BearingEvent bearing = bearingTo(to, from, story.nowS(), id);
        bearing.id = std::to_string(++m_count);
        const Casualty *only = story.search().onlySought();
        const std::string owner = !id.empty() ? id : only ? only->id() : "";
        if (!owner.empty()) {
            accounts()[owner].mayOwn.insert(bearing.id);
            accounts()[owner].newsS = nowS();
        }
        apply(bearing);
    }
}

void DrawnSearch::giveAlert()
{
    const std::string id = below(3) == 0 ? "" : drawId();
    const Place place{homeOf(id).latitudeDeg - 0.3, homeOf(id).longitudeDeg};
    if (id.empty()) {
        m_books[story.run().kind].alert = place;
    } else {
        Account &account = accounts()[id];
        if (std::exchange(account.recovered, false))
            account.lastFine.reset();
        account.alert = place;
        account.newsS = nowS();
    }
    story.setAlert(id, place);
}

void DrawnSearch::recoverOrUndo()
{
    const std::string id = drawId();
    if (below(12) == 0) {
        // Long enough for those aboard to have been switched off.
        story.advanceTo(story.nowS() + Beacon::newActivationS);
        story.finish();
    } else if (accounts()[id].inDistress()) {
        accounts()[id].recovered = true;
        story.recover(id);
    } else {
        accounts()[id].recovered = false;
        story.act({.kind = Action::Kind::UndoRecovery, .id = id});
    }
}

QString DrawnSearch::restart(SearchKind kind)
{
    constexpr double offS = 40;
    Run run = story.run();
    run.durationS = story.nowS() + 1;
    SearchRecord &record = m_books[run.kind].record;
    record.earlier.push_back({run, std::exchange(record.current, {})});
    story.advanceTo(run.durationS + offS);
    const QString before = whatIsSteeredBy(story);
    const int raised = story.raised;

    m_runStartS = nowS();
    Run next = sampleRun(kind);
    next.start = next.timeAt(m_runStartS);
    story.begin(next, SearchRecord(m_books[kind].record));
    const QString after = whatIsSteeredBy(story);
    if (story.raised != raised)
        return "a restart raised a notice";
    return kind != run.kind || m_faint || after == before
             ? ""
             : "a restart changed\n" + before + "\nto\n" + after;
}

} // namespace safet::test
