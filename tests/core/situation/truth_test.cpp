#include "tests/support/dice.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <map>

using namespace safet;
using namespace safet::test;

namespace {

/// Draws a search with several beacons, and keeps its own plain account of what was sent.
class DrawnSearch
{
public:
    explicit DrawnSearch(int seed) : m_dice(seed)
    {
        QObject::connect(&story, &Situation::acted,
                         [this](const OperatorAction &action) { steps.emplace_back(action); });
    }

    /// Returns the rule that the next event breaks, if any.
    QString step()
    {
        const std::string before = story.targetId();
        const bool held = m_sent[before].inDistress;
        m_nowS += below(25) == 0 ? m_dice.between(600, 2500) : m_dice.between(3, 60);
        story.advanceTo(m_nowS);
        const int what = below(12);
        QString broken;
        if (what == 0)
            story.chooseTarget(below(2) == 0 ? std::string{drawName()} : std::string());
        else if (what == 1 && !story.notices().empty())
            story.acknowledge(story.notices().front().id);
        else if (what == 2)
            story.apply(
                sampleHomer(m_nowS, below(2) == 0 ? HomerState::Present : HomerState::Ceased));
        else
            broken = hear(drawBurst());
        if (what != 0 && held && m_sent[before].inDistress && story.targetId() != before)
            return "a distress lost the steering";
        return broken + steeringFault() + noticeFault() + positionFault();
    }

    Story story;
    std::vector<SearchStep> steps;

private:
    struct Sent
    {
        bool inDistress = false;
        bool verified = false;
        double lastDistressS = 0;
        std::vector<Position> verifiedPositions;
        std::optional<Position> lastFine;
        double lastFineSinceS = 0;
    };

    int below(int count) { return static_cast<int>(m_dice.bits() % count); }
    char drawName() { return static_cast<char>('A' + below(4)); }

    BurstEvent drawBurst()
    {
        using enum Purpose;
        constexpr std::array purposes{Distress, Distress,     Distress, Test,
                                      SelfTest, Cancellation, System};
        const char name = drawName();
        const Purpose purpose = purposes.at(below(purposes.size()));
        const Integrity integrity = below(3) == 0
                                      ? (below(2) == 0 ? Integrity::None : Integrity::Identity)
                                      : Integrity::Full;
        const double latitudeDeg = (integrity == Integrity::None ? 10 : 39) + 0.01 * below(2);
        const bool placed = purpose != Cancellation && below(5) != 0;
        BurstEvent burst = burstOf(name, purpose, m_nowS,
                                   placed ? std::optional(latitudeDeg) : std::nullopt, integrity);
        burst.reportedS = m_nowS;
        return burst;
    }

    QString hear(const BurstEvent &burst)
    {
        const Message &message = burst.message;
        const int raisedBefore = story.raised;
        steps.emplace_back(burst);
        story.apply(burst);
        if (message.integrity == Integrity::None)
            return {};
        Sent &sent = m_sent[message.hexId];
        sent.verified = true;
        if (message.position)
            sent.verifiedPositions.push_back(*message.position);
        if (message.purpose != Purpose::Distress) {
            sent.inDistress = sent.inDistress && message.purpose != Purpose::Cancellation;
            if (!sent.inDistress)
                sent.lastFine.reset();
            return {};
        }
        if (message.position && message.position != sent.lastFine) {
            sent.lastFine = message.integrity == Integrity::Full ? message.position : std::nullopt;
            sent.lastFineSinceS = m_nowS;
        }
        const bool alarming = !sent.inDistress || m_nowS - sent.lastDistressS >= 1800;
        sent.inDistress = true;
        sent.lastDistressS = m_nowS;
        return alarming == (story.raised > raisedBefore)
                 ? ""
                 : "a distress alarmed when it should not, or the reverse";
    }

    QString steeringFault()
    {
        const bool anyDistress =
            std::ranges::any_of(m_sent, [](const auto &entry) { return entry.second.inDistress; });
        if (anyDistress && !story.targetIsChosen() && !m_sent[story.targetId()].inDistress)
            return "something lesser has the steering";
        return story.beacons().empty() == !story.target() ? "" : "there is no target";
    }

    QString noticeFault()
    {
        if (!std::ranges::is_partitioned(story.notices(), [](const Notice &notice) {
                return notice.kind == Notice::Kind::Distress;
            }))
            return "a distress notice is covered";
        for (const Notice &notice : story.notices()) {
            if (notice.kind == Notice::Kind::Cancellation && m_sent[notice.hexId()].inDistress)
                return "a beacon in distress is shown as cancelled";
        }
        return {};
    }

    QString positionFault()
    {
        for (const Beacon &beacon : story.beacons()) {
            const Sent &sent = m_sent[beacon.hexId()];
            const BeaconStatus status = story.statusOf(beacon);
            if (beacon.verified() != sent.verified
                || beacon.inVerifiedDistress() != sent.inDistress)
                return "a beacon's state is wrong";
            if (sent.verified && status.fix
                && std::ranges::count(sent.verifiedPositions, status.fix->position) == 0)
                return "a position was never verified";
            if (sent.lastFine
                && (status.position() != sent.lastFine
                    || status.fixAge.value_or(FixAge()).seconds
                           < m_nowS - sent.lastFineSinceS - 1e-6))
                return "a position is not the last, or looks newer than it is";
        }
        return {};
    }

    Dice m_dice;
    double m_nowS = 0;
    std::map<std::string, Sent> m_sent;
};

QStringList whatIsSteeredBy(const Story &story)
{
    QStringList parts{QString::fromStdString(story.targetId()),
                      QString::number(story.targetIsChosen())};
    for (const Beacon &beacon : story.beacons()) {
        const BeaconStatus status = story.statusOf(beacon);
        parts << QString("%1 %2 %3")
                     .arg(beacon.track().size())
                     .arg(status.course.value_or(Course()).rangeM)
                     .arg(status.fixAge.value_or(FixAge()).seconds, 0, 'f', 0);
    }
    for (const Notice &notice : story.notices()) {
        if (notice.message)
            parts << QString::fromStdString(notice.hexId());
    }
    return parts;
}

} // namespace

/// The rules of truth, after every event of drawn searches.
class TruthTest : public QObject
{
    Q_OBJECT

private slots:
    void rulesHoldAfterEveryEvent()
    {
        for (int seed = 0; seed < 300; ++seed) {
            DrawnSearch search(seed);
            for (int step = 0; step < 150; ++step) {
                const QString broken = search.step();
                QVERIFY2(
                    broken.isEmpty(),
                    qPrintable(QString("seed %1, step %2: %3").arg(seed).arg(step).arg(broken)));
            }
        }
    }

    void aRestartChangesNothingThatIsSteeredBy()
    {
        for (int seed = 0; seed < 300; ++seed) {
            DrawnSearch search(seed);
            for (int step = 0; step < 60 && search.story.nowS() < 18'000; ++step)
                search.step();
            Run first = sampleRun();
            first.durationS = search.story.nowS();
            const double restartS = std::ceil(first.durationS) + 40;
            search.story.advanceTo(restartS);

            Run second = first;
            second.start = first.timeAt(restartS);
            Story resumed;
            resumed.begin(second);
            resumed.resume({{first, search.steps}});
            QCOMPARE(whatIsSteeredBy(resumed), whatIsSteeredBy(search.story));
            QCOMPARE(resumed.raised, 0);
        }
    }
};

SAFET_TEST(TruthTest)
#include "truth_test.moc"
