#include "dsp/burst/spread/noise_watch.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;

class NoiseWatchTest : public QObject
{
    Q_OBJECT

    void restsOnlyOnASteadyFloor_data()
    {
        QTest::addColumn<QList<double>>("seconds");
        QTest::addColumn<bool>("searched");
        QTest::newRow("steady") << QList<double>{1, 1, 1, 1, 1, 1, 1, 1, 1} << false;
        QTest::newRow("too soon") << QList<double>{1, 1, 1, 1, 1, 1, 1, 1} << true;
        QTest::newRow("a burst") << QList<double>{1, 1, 1, 1, 1, 1, 1, 1, 1.01} << true;
        QTest::newRow("a fall") << QList<double>{1, 1, 1, 1, 1, 1, 1, 1, 0.9} << true;
        QTest::newRow("restless") << QList<double>{1, 1.02, 0.98, 1, 1, 1, 1, 1, 1} << true;
        QTest::newRow("silence") << QList<double>(9, 0) << true;
    }

    void restsOnlyOnASteadyFloor()
    {
        using dsp::spread::NoiseWatch;
        QFETCH(QList<double>, seconds);
        QFETCH(bool, searched);
        NoiseWatch watch;
        for (int hop = 0; hop < seconds.size() * NoiseWatch::hopsPerBurst; ++hop)
            watch.add(seconds[hop / NoiseWatch::hopsPerBurst]);
        const qint64 last = (seconds.size() - 1) * NoiseWatch::hopsPerBurst;
        QCOMPARE(watch.mayHoldBurst(last, last + 64), searched);
    }
};

SAFET_TEST(NoiseWatchTest)
#include "noise_watch_test.moc"
