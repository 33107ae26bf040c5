// A burst's bits as they were sent, by section 3 and Annex A of C/S T.001, and section 3 of T.018.
// The receiver repairs what it can, so the message that it shows says little about them.

#include "core/check/check_texts.h"
#include "core/check/checks.h"
#include "core/message/bch.h"
#include "core/message/frame.h"
#include "core/navigation/navigation.h"

#include <QStringList>

namespace safet {
namespace {

struct SentFrame
{
    Bits bits;
    Message message; ///< Read from them, unrepaired.
    bool sure;       ///< If not, they are the receiver's best repair.
};

SentFrame sentFrameOf(const BurstEvent &burst)
{
    if (burst.measured.sentHex.empty())
        return {frameOfHex(burst.message.hex), burst.message, false};
    const Bits bits = Bits::fromHex(burst.measured.sentHex);
    return {bits, readFrame(bits, Integrity::None), true};
}

CheckRow parityRow(const char *key, const char *name, std::optional<bool> valid,
                   Doubt whyNot = Doubt::Weak)
{
    const QString found = !valid ? QString() : *valid ? Check::tr("valid") : Check::tr("wrong");
    return judge({key, name, Check::tr("valid")}, found, valid, whyNot);
}

std::optional<bool> passes(const BchCode &code, const SentFrame &sent)
{
    if (sent.bits.size() < code.lastBit())
        return std::nullopt;
    const bool valid = code.passes(sent.bits);
    // A frame is shown unverified only if it came in clearly.
    if (sent.sure || sent.message.integrity == Integrity::None)
        return valid;
    return valid && sent.message.correctedBits == 0 ? std::optional(true) : std::nullopt;
}

CheckRows syncRows(const SentFrame &sent, bool audio)
{
    constexpr int bitSyncBits = 15;
    const auto textOf = [&](int first, int last) {
        return sent.sure ? QString::fromStdString(sent.bits.slice(first, last).toBinary())
                         : QString();
    };
    const auto ifSure = [&](bool holds) { return sent.sure ? std::optional(holds) : std::nullopt; };
    constexpr int frameSyncMask = (1 << (syncBits - bitSyncBits)) - 1;
    const bool ones = sent.bits.field(1, bitSyncBits) == normalSync >> (syncBits - bitSyncBits);
    const std::uint64_t frameSync = sent.bits.field(bitSyncBits + 1, syncBits);
    // A receiver's squelch may clip the first bits of its audio.
    return {judge({"bit_sync", QT_TRANSLATE_NOOP("Check", "Bit sync"), Check::tr("15 ones")},
                  textOf(1, bitSyncBits), audio && !ones ? std::nullopt : ifSure(ones),
                  audio ? Doubt::Audio : Doubt::Weak),
            judge({"frame_sync", QT_TRANSLATE_NOOP("Check", "Frame sync"),
                   Check::tr("normal or self-test")},
                  textOf(bitSyncBits + 1, syncBits),
                  ifSure(frameSync == (normalSync & frameSyncMask)
                         || frameSync == (selfTestSync & frameSyncMask)))};
}

/// The self-test of any beacon but an ELT(DT) may stop after the short message's length.
bool mayEndEarly(const Message &message)
{
    return message.purpose == Purpose::SelfTest && !message.distressTracking;
}

CheckRow formatRow(const SentFrame &sent, bool cutOff)
{
    const bool longFlag = hasLongFormatFlag(sent.bits);
    const bool longFrame = sent.bits.size() == longFrameBits;
    const Rule rule{"format", QT_TRANSLATE_NOOP("Check", "Format flag"),
                    Check::tr("as the length")};
    const QString found =
        (longFlag ? Check::tr("long, %1 bits") : Check::tr("short, %1 bits")).arg(sent.bits.size());
    if (cutOff && !longFrame)
        return judge(rule, found, {}, Doubt::CutOff);
    if (!sent.sure && !longFrame)
        return judge(rule, {}, {});
    return judge(rule, found, longFlag == longFrame || (longFlag && mayEndEarly(sent.message)));
}

/// Whether the fields that are `chosen` all have values that the standard allows.
CheckRow fieldsRow(const Rule &rule, const SentFrame &sent, bool (*chosen)(const Field &))
{
    QStringList wrong;
    for (const Field &field : fieldsOf(sent.message)) {
        if (chosen(field) && !field.allowed)
            wrong << (field.firstBit == field.lastBit
                          ? QString::number(field.firstBit)
                          : QString("%1–%2").arg(field.firstBit).arg(field.lastBit));
    }
    if (!wrong.isEmpty())
        return judge(rule, Check::tr("wrong: bits %1").arg(wrong.join(", ")), false);
    const bool whole = sent.sure || sent.message.integrity != Integrity::Identity;
    return whole ? judge(rule, rule.wanted, true) : judge(rule, {}, {});
}

bool isFixed(const Field &field)
{
    constexpr auto names = std::to_array<std::string_view>(
        {"Fixed", "Spare", "Cancellation", "Reserved", "Unassigned"});
    return std::ranges::count(names, field.name) > 0;
}

bool isOfPosition(const Field &field)
{
    return field.name.starts_with("Latitude") || field.name.starts_with("Longitude");
}

CheckRows globeRows(const SentFrame &sent)
{
    int given = 0;
    int axes = 0;
    bool offsets = false;
    for (const Field &field : fieldsOf(sent.message)) {
        const bool isDefault = field.meaning.starts_with("default");
        if (field.name == "Latitude" || field.name == "Longitude") {
            ++axes;
            given += isDefault ? 0 : 1;
        }
        offsets |= field.name == "Latitude offset" && !isDefault;
    }
    if (axes == 0)
        return {};
    const Rule rule{"position", QT_TRANSLATE_NOOP("Check", "Encoded position"),
                    Check::tr("on the globe, or none")};
    CheckRow row = fieldsRow(rule, sent, isOfPosition);
    if (row.verdict != Verdict::Pass)
        return {row};
    // The reader falls back on the coarse position where an offset leads beyond a pole.
    const std::optional<Position> &position = sent.message.position;
    const bool beyondPole = position && offsets && position->quality == PositionQuality::Coarse
                         && std::abs(position->latitudeDeg) + position->uncertaintyDeg > 90;
    if (beyondPole || (given > 0 && !position))
        return {judge(rule, Check::tr("off the globe"), false)};
    return {judge(rule, position ? Check::tr("on the globe") : Check::tr("none"), true)};
}

CheckRow polarityRow(const BurstEvent &burst, bool live)
{
    const Rule rule{"polarity", QT_TRANSLATE_NOOP("Check", "Modulation sense"),
                    Check::tr("not inverted")};
    if (!burst.frequencyHz)
        return judge(rule, {}, {}, Doubt::Audio);
    if (burst.message.generation == 2 && !burst.measured.evmPercent)
        return judge(rule, {}, {});
    if (!burst.measured.inverted)
        return judge(rule, rule.wanted, true);
    return judge(rule, Check::tr("inverted"), live ? std::optional(false) : std::nullopt,
                 Doubt::Swapped);
}

/// T.001 4.5.5.3 and 4.5.5.6, and T.018 4.5.5.
double allowedErrorM(const Message &message)
{
    if (message.generation == 2)
        return 30;
    if (message.distressTracking)
        return 200;
    return message.protocol.find("-location") != std::string::npos ? 5250 : 500;
}

} // namespace

CheckRows checkFrame(const BurstEvent &burst, bool live)
{
    const SentFrame sent = sentFrameOf(burst);
    CheckRows rows;
    if (burst.message.generation == 2) {
        // A burst that is strong and steady enough to be measured has no errors from the air.
        const bool repaired = burst.measured.evmPercent && burst.message.correctedBits > 0;
        rows << parityRow("bch", QT_TRANSLATE_NOOP("Check", "BCH"),
                          repaired ? false : passes(bchSecondGeneration, sent));
    } else {
        rows << syncRows(sent, !burst.frequencyHz) << formatRow(sent, burst.measured.cutOff)
             << parityRow("bch1", QT_TRANSLATE_NOOP("Check", "BCH-1"), passes(bch1, sent));
        const bool endedEarly = sent.bits.size() < longFrameBits && mayEndEarly(sent.message);
        if (hasProtectedPdf2(sent.bits) && !endedEarly)
            rows << parityRow("bch2", QT_TRANSLATE_NOOP("Check", "BCH-2"), passes(bch2, sent),
                              sent.sure ? Doubt::CutOff : Doubt::Weak);
    }
    return rows << fieldsRow(
               {"fixed_bits", QT_TRANSLATE_NOOP("Check", "Fixed bits"), Check::tr("as laid down")},
               sent, isFixed)
                << globeRows(sent) << polarityRow(burst, live);
}

CheckRows checkPosition(const Message &message, const QGeoCoordinate &ownPlace)
{
    CheckRows rows;
    if (message.purpose == Purpose::SelfTest
        && std::ranges::any_of(fieldsOf(message), isOfPosition)) {
        const Rule rule{"default_position", QT_TRANSLATE_NOOP("Check", "Self-test's position"),
                        Check::tr("none")};
        rows << (message.position ? judge(rule, Check::tr("on the globe"), {}, Doubt::GnssSelfTest)
                                  : judge(rule, rule.wanted, true));
    }
    if (!message.position)
        return rows;
    constexpr double ownErrorM = 10;
    Measurement distance{.whyNot = Doubt::NoOwnPosition};
    if (ownPlace.isValid()) {
        // Where PDF-2 was not read, or carries something else, the position is only a coarse one.
        const bool partial =
            message.integrity == Integrity::Identity
            || (message.distressTracking && message.position->quality == PositionQuality::Coarse);
        distance = {ownPlace.distanceTo(coordinateOf(*message.position)),
                    ownErrorM + (partial ? uncertaintyM(*message.position) : 0)};
    }
    return rows << judge({"position_error",
                          QT_TRANSLATE_NOOP("Check", "Distance from here"),
                          "m",
                          0,
                          {.high = allowedErrorM(message)}},
                         distance);
}

} // namespace safet
