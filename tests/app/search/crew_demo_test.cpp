#include "core/navigation/navigation.h"
#include "dsp/simulate/crew.h"
#include "tests/support/program.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>
#include <QtMath>

using namespace safet;
using namespace safet::test;

class CrewDemoTest : public QObject
{
    Q_OBJECT

    ProgramResult m_played;

    static ProgramResult play(const QStringList &options)
    {
        const QTemporaryDir folder;
        return runSafet(QStringList{"listen", "--demo", "--scenario", "crew", "--situation",
                                    "--json", "--data-dir", folder.path()}
                        + options);
    }

    static Course courseFrom(const QJsonObject &place, qsizetype casualty)
    {
        return courseBetween({place["latitude"].toDouble(), place["longitude"].toDouble()},
                             coordinateOf(dsp::CrewDemo::places.at(casualty)));
    }

    /// Without the time of day.
    static QList<QJsonObject> findingsOf(const ProgramResult &result)
    {
        QList<QJsonObject> all = result.objects("burst") + result.objects("homer")
                               + result.objects("bearing") + result.objects("fix");
        for (QJsonObject &object : all)
            object.remove("time");
        return all;
    }

private slots:
    void initTestCase()
    {
        m_played = play({"--speed", "0"});
        QCOMPARE(m_played.status, 0);
    }

    void itEndsWithFourAboardAndTheHomerCeased()
    {
        QVERIFY(dsp::CrewDemo::lengthS() >= 600 && dsp::CrewDemo::lengthS() <= 900);
        const QJsonObject last = m_played.objects("situation").constLast();
        QCOMPARE(last["search"]["kind"].toString(), "demo");
        QVERIFY(last["steer_to"].isNull());
        const QJsonArray casualties = last["casualties"].toArray();
        QCOMPARE(casualties.size(), 4);
        for (const auto &casualty : casualties)
            QCOMPARE(casualty.toObject()["state"].toString(), "recovered");
        const QList<QJsonObject> homer = m_played.objects("homer");
        QCOMPARE(homer.size(), 2);
        QCOMPARE(homer.constLast()["state"].toString(), "ceased");
    }

    void theUnitSteersWhereTheBoatGoes()
    {
        QStringList story;
        for (const QJsonObject &situation : m_played.objects("situation")) {
            const QJsonObject place = situation["steer_to"].toObject();
            if (place.isEmpty())
                continue;
            const QJsonArray casualties = situation["casualties"].toArray();
            const auto aboard = std::ranges::count_if(casualties, [](const QJsonValue &casualty) {
                return casualty["state"] == "recovered";
            });
            QVERIFY(courseFrom(place, aboard).rangeM < 300);
            const QString step = QString("%1 %2").arg(aboard + 1).arg(place["source"].toString());
            if (story.isEmpty() || story.constLast() != step)
                story << step;
        }
        QCOMPARE(story.join(", "), "1 beacon, 2 beacon, 3 estimate, 4 estimate");
    }

    void theBeaconAboardRaisesNoAlarm()
    {
        const Action first = dsp::CrewDemo::recoveries().front();
        const auto isLater = [&](const QJsonObject &object) {
            return object["hex_id"] == first.id.c_str()
                && object["offset_s"].toDouble() > first.offsetS;
        };
        QCOMPARE(std::ranges::count_if(m_played.objects("burst"), isLater), 2);
        for (const QJsonObject &situation : m_played.objects("situation")) {
            for (const auto &notice : situation["notices"].toArray())
                QVERIFY(!isLater(notice.toObject())
                        || notice.toObject()["kind"] == "homer-stopped");
        }
    }

    void everyRegionHoldsItsCasualty()
    {
        const std::vector<Action> recoveries = dsp::CrewDemo::recoveries();
        std::array<int, 4> regions{};
        for (const QJsonObject &fix : m_played.objects("fix")) {
            const auto next = std::ranges::count_if(recoveries, [&](const Action &recovery) {
                return recovery.offsetS < fix["offset_s"].toDouble();
            });
            const Course miss = courseFrom(fix, next);
            const double rad =
                qDegreesToRadians(miss.bearingDeg - fix["orientation_deg"].toDouble());
            QVERIFY(std::hypot(miss.rangeM * std::cos(rad) / fix["semi_major_m"].toDouble(),
                               miss.rangeM * std::sin(rad) / fix["semi_minor_m"].toDouble())
                    < 1);
            // Nobody's while two are sought.
            QCOMPARE(fix["hex_id"].toString().toStdString(), next == 3 ? recoveries[3].id : "");
            ++regions.at(next);
        }
        QVERIFY(regions[2] >= 1 && regions[3] >= 8);
    }

    void theSpeedChangesNothing()
    {
        const ProgramResult slower = play({"--speed", "35", "--all"});
        QCOMPARE(findingsOf(slower), findingsOf(m_played));
        QList<int> counts;
        for (const QJsonObject &count : slower.objects("homer_count"))
            counts << count["count"].toInt();
        QCOMPARE(counts.mid(counts.indexOf(4)), QList({4, 3, 2, 1, 0}));
        QVERIFY(m_played.objects("homer_count").isEmpty());
    }

    void homersAreGivenToTheirOwners()
    {
        constexpr std::array homersHz{121.6503e6, 121.6491e6, 121.6512e6, 121.6497e6};
        QStringList stopped;
        for (const QJsonObject &situation : m_played.objects("situation")) {
            for (const auto &each : situation["casualties"].toArray()) {
                const QJsonObject casualty = each.toObject();
                const double trueHz = homersHz.at(casualty["number"].toInt() - 1);
                QVERIFY(std::abs(casualty["homer_hz"].toDouble(trueHz) - trueHz) < 50);
            }
            for (const auto &each : situation["notices"].toArray()) {
                if (const QJsonObject notice = each.toObject(); notice["kind"] == "homer-stopped")
                    stopped << notice["hex_id"].toString();
            }
        }
        stopped.removeDuplicates();
        // The others are heard through the turning Yagi, which hides their pauses.
        const std::vector<Action> recoveries = dsp::CrewDemo::recoveries();
        QCOMPARE(stopped.mid(0, 2),
                 QStringList({recoveries[0].id.c_str(), recoveries[1].id.c_str()}));
    }
};

SAFET_TEST(CrewDemoTest)
#include "crew_demo_test.moc"
