#include "dsp/channel/correlator.h"
#include "tests/support/dice.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <complex>
#include <numbers>

using namespace safet;
using namespace safet::test;

class CorrelatorTest : public QObject
{
    Q_OBJECT

private slots:
    void agreesWithThePlainSum_data()
    {
        QTest::addColumn<bool>("matching");
        QTest::newRow("noise") << false;
        QTest::newRow("a perfect match") << true;
    }

    void agreesWithThePlainSum()
    {
        using dsp::Correlator;
        QFETCH(bool, matching);
        constexpr int length = Correlator::size - Correlator::resultSize;
        constexpr int start = 997;
        Dice dice(1);
        const auto draw = [&] {
            return std::polar(1.0F, static_cast<float>(dice.between(0, 2 * std::numbers::pi)));
        };
        std::vector<dsp::Sample> pattern(length);
        std::ranges::generate(pattern, draw);
        Correlator::Signal signal;
        for (int i = 0; i < Correlator::size; ++i) {
            const bool within = matching && i >= start && i < start + length;
            const auto value =
                dsp::Fixed::of(Correlator::signalLevel * (within ? pattern[i - start] : draw()));
            signal.re[i] = value.re;
            signal.im[i] = value.im;
        }
        Correlator correlator;
        Correlator::Spectrum spectrum;
        Correlator::Signal result(Correlator::resultSize);
        correlator.transform(signal, spectrum);
        correlator.correlate(spectrum, correlator.patternOf(pattern), result);

        // A bias in the rounding would gather in the first few.
        for (int k = 0; k < Correlator::resultSize; k += k < start ? 1 : start) {
            dsp::Sample sum;
            for (int i = 0; i < length; ++i)
                sum += signal.at(k + i).toSample() * std::conj(pattern[i]);
            sum *= Correlator::resultLevel / Correlator::signalLevel
                 / std::sqrt(static_cast<float>(length));
            SAFET_NEAR(std::abs(sum - result.at(k).toSample()), 0,
                       (matching ? 0.6 : 0.2) * Correlator::resultLevel + 0.01 * std::abs(sum));
        }
    }
};

SAFET_TEST(CorrelatorTest)
#include "correlator_test.moc"
