#include "core/message/bch.h"
#include "core/message/first_generation/reader.h"
#include "core/message/frame.h"
#include "dsp/burst/decode/identity_match.h"
#include "tests/support/test_registry.h"
#include "tests/trials/burst_trials.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class IdentityMatchTest : public QObject
{
    Q_OBJECT

    /// As a burst of about 22 dB-Hz gives them.
    std::vector<float> softBitsOf(const Bits &frame)
    {
        std::vector<float> llr(frame.size());
        for (int bit = 1; bit <= frame.size(); ++bit)
            llr[bit - 1] = (frame.at(bit) ? 1.15F : -1.15F) + 1.52F * m_noise(m_random);
        return llr;
    }

    /// Of 20 bursts from each of 10 beacons.
    template <class Change>
    int takenForOwn(const Change &change)
    {
        Dice dice(1);
        int taken = 0;
        for (int beacon = 0; beacon < 10; ++beacon) {
            Bits frame = randomFrame(dice);
            setStandardPosition(frame, dice.between(-70, 70), dice.between(-170, 170));
            sealFrame(frame);
            dsp::IdentityMatch check;
            check.expect(frame);
            change(frame);
            sealFrame(frame);
            for (int burst = 1; burst <= 20; ++burst)
                taken += check.isOwn(softBitsOf(frame), 50 * burst, {}) ? 1 : 0;
        }
        return taken;
    }

    std::mt19937 m_random{1};
    std::normal_distribution<float> m_noise;

private slots:
    void aLookAlikeIsFoundOut()
    {
        QVERIFY(takenForOwn([](Bits &) {}) >= 185);
        QVERIFY(takenForOwn([](Bits &frame) { frame.flip(36); }) <= 5);
    }

    void aNewPlaceIsLearned()
    {
        QVERIFY(takenForOwn([](Bits &frame) { setStandardPosition(frame, 75, 175); }) >= 165);
    }

    void aBurstThatIsOfferedTwiceCountsOnce()
    {
        Dice dice(1);
        const Bits frame = randomFrame(dice);
        dsp::IdentityMatch check;
        check.expect(frame);
        const std::vector<float> llr = softBitsOf(frame);
        QVERIFY(check.isOwn(llr, 50, {}));
        QVERIFY(!check.isOwn(llr, 50.01, {}));
    }

    void thePlacesAroundKeepTheIdAndCrossTheEquator()
    {
        for (const auto &[protocol, firstBit] :
             {std::pair(0b0111, 65), {0b1011, 59}, {0b1101, 67}, {0b1001, 67}}) {
            Bits frame = Bits::fromHex("FFFE2F970000000000000000000000000000");
            frame.setField(37, 40, protocol);
            frame.setField(43, 50, 0x55);
            sealFrame(frame);
            QCOMPARE(safet::t001::firstCoarseBit(frame), firstBit);
            int south = 0;
            int nowhere = 0;
            for (const auto &[moved, steps] : safet::t001::framesAround(frame, 1)) {
                const Message message = readFrame(moved, Integrity::Identity);
                QCOMPARE(message.hexId, readFrame(frame, Integrity::Identity).hexId);
                QVERIFY(bch1.passes(moved));
                south += message.position && message.position->latitudeDeg < 0 ? 1 : 0;
                nowhere += message.position ? 0 : 1;
            }
            QCOMPARE(std::pair(south, nowhere), std::pair(3, 1));
        }
    }
};

SAFET_TEST(IdentityMatchTest)
#include "identity_match_test.moc"
