#include "dsp/channel/correlator.h"
#include "tests/support/dice.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <complex>

using namespace safet;
using namespace safet::test;

class CorrelatorTest : public QObject
{
    Q_OBJECT

private slots:
    void agreesWithThePlainSum()
    {
        using dsp::Correlator;
        constexpr int length = 30000;
        Dice dice(1);
        Correlator::Signal signal;
        Correlator::Signal pattern;
        for (int i = 0; i < Correlator::size; ++i) {
            for (float *part :
                 {&signal.re[i], &signal.im[i], &pattern.re[i % length], &pattern.im[i % length]})
                *part = static_cast<float>(dice.between(-1, 1));
        }
        Correlator correlator;
        Correlator::Spectrum spectrum;
        Correlator::Signal result(Correlator::resultSize);
        correlator.transform(signal, spectrum);
        correlator.correlate(spectrum, correlator.patternOf(pattern), result);
        for (const int k : {0, 1, 17, 255, 256, 9999, Correlator::resultSize - 1}) {
            std::complex<float> sum;
            for (int i = 0; i < length; ++i)
                sum += std::complex(signal.re[k + i], signal.im[k + i])
                     * std::complex(pattern.re[i], -pattern.im[i]);
            // Such a sum is about 115.
            SAFET_NEAR(std::abs(sum - std::complex(result.re[k], result.im[k])), 0, 4);
        }
    }
};

SAFET_TEST(CorrelatorTest)
#include "correlator_test.moc"
