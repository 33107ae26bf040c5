#include "core/message/first_generation/reader.h"

#include "core/message/bch.h"
#include "core/message/countries.h"
#include "core/message/first_generation/protocol.h"
#include "core/message/frame.h"
#include "core/message/meanings.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace safet::t001 {
namespace {

constexpr int firstIdBit = 26;
constexpr int lastIdBit = 85;

bool isUserProtocol(const Bits &frame)
{
    return frame.at(26);
}

const Protocol &protocolOf(const Bits &frame)
{
    return *std::ranges::find_if(isUserProtocol(frame) ? userProtocols() : locationProtocols(),
                                 [&](const Protocol &protocol) {
                                     return Pattern{37, protocol.code}.matches(frame);
                                 });
}

/// Null unless PDF-1 holds a position.
const PositionCoding *coarseCodingOf(const Bits &frame)
{
    const PositionCoding *coding = protocolOf(frame).position;
    return coding && coding->isInPdf1() ? coding : nullptr;
}

std::string protocolName(const Bits &frame)
{
    const Protocol &protocol = protocolOf(frame);
    std::string name(protocol.family);
    if (protocol.position == &userPosition && hasLongFormatFlag(frame))
        name += "-location";
    return protocol.kind.empty() ? name : name.append(": ").append(protocol.kind);
}

Reading frameSync(const FieldBits &field)
{
    constexpr std::uint64_t mask = 0x1FF;
    if (field.value() == (normalSync & mask))
        return "normal";
    return field.value() == (selfTestSync & mask) ? Reading("self-test") : std::nullopt;
}

Layout headAndPdf1(const Bits &frame)
{
    using namespace meaning;
    const Layout head{
        {1, 15, "Bit synchronization", fixed(0x7FFF)},
        {16, 24, "Frame synchronization", frameSync},
        {25, 25, "Format", oneOf({"short", "long"})},
        {26, 26, "Protocol flag", oneOf({"location", "user"})},
        {27, 36, "Country", country},
        {37, isUserProtocol(frame) ? 39 : 40, "Protocol",
         [](const FieldBits &field) { return protocolName(field.frame); }},
        {86, 106, "BCH-1", parity(bch1)},
    };
    return head + protocolOf(frame).pdf1;
}

// All zeros pass BCH-2, and only the national user protocol may mean them.
bool lacksPdf2(const Bits &frame)
{
    if (frame.size() < longFrameBits)
        return true;
    return hasFillerPdf2(frame) && (protocolOf(frame).position != nullptr || !bch2.passes(frame));
}

Layout tailOf(const Bits &frame, Integrity integrity)
{
    using namespace meaning;
    const Protocol &protocol = protocolOf(frame);
    if (!hasLongFormatFlag(frame))
        return protocol.shortTail;
    if (!hasProtectedPdf2(frame))
        return {{107, frame.size(), "Orbitography data", hex}};
    if (lacksPdf2(frame)) {
        return Layout{{113, 144, "PDF-2 and BCH-2", always("filler")}} + protocol.pdf2
             + Layout{{107, 112, "Start of PDF-2", hex}, {108, 112, "Start of PDF-2", hex}};
    }
    if (integrity == Integrity::Identity)
        return {{107, 144, "PDF-2 and BCH-2", always("not trusted")}};
    return protocol.pdf2 + Layout{{133, 144, "BCH-2", parity(bch2)}};
}

std::string hexIdOf(Bits frame)
{
    const PositionCoding *coding = protocolOf(frame).position;
    if (coding != nullptr && coding->isInPdf1()) {
        coding->latitude.writeDefaultCoarse(frame);
        coding->longitude.writeDefaultCoarse(frame);
    }
    return frame.slice(firstIdBit, lastIdBit).toHex();
}

// Orbitography beacons use either sync, and a self-test cancels nothing.
Purpose purposeOf(const Bits &frame)
{
    const Protocol &protocol = protocolOf(frame);
    if (protocol.purpose == Purpose::System)
        return Purpose::System;
    if (frame.field(1, syncBits) == selfTestSync)
        return Purpose::SelfTest;
    if (protocol.position == &eltDtPosition && cancellationInPdf1.matches(frame))
        return Purpose::Cancellation;
    return protocol.purpose;
}

Message readPdf1(const Bits &frame)
{
    Message message;
    message.hexId = hexIdOf(frame);
    message.purpose = purposeOf(frame);
    message.testCoded = protocolOf(frame).purpose == Purpose::Test;
    message.distressTracking = protocolOf(frame).position == &eltDtPosition;
    message.countryCode = static_cast<int>(frame.field(27, 36));
    message.country = countryName(message.countryCode);
    message.protocol = protocolName(frame);
    message.identity = readIdentity(protocolOf(frame).pdf1, frame);
    return message;
}

/// A3.3.8.2: an ELT(DT)'s freshness. Of 2 to 60 s the worst is taken.
std::optional<PositionAge> positionAgeOf(const Bits &frame)
{
    constexpr std::array<std::optional<PositionAge>, 4> ages = {
        std::nullopt, PositionAge{60, 0, true}, PositionAge{60, 0, false, true}, PositionAge{0}};
    return ages.at(frame.field(113, 114));
}

Bits frameAround(const Bits &id)
{
    Bits frame(lastIdBit);
    frame.replace(firstIdBit, id);
    return frame;
}

} // namespace

Message readFrame(const Bits &frame, Integrity integrity, int correctedBits)
{
    const Bits head = frame.slice(1, shortFrameBits);
    const Bits &sent = hasLongFormatFlag(frame) ? frame : head;
    const bool pdf2Missing = hasProtectedPdf2(sent) && lacksPdf2(sent);

    Message message = readPdf1(sent);
    message.hex = sent.toHex();
    message.integrity = pdf2Missing ? std::min(integrity, Integrity::Identity) : integrity;
    message.correctedBits = correctedBits;
    const Bits &trusted = pdf2Missing || integrity == Integrity::Identity ? head : sent;
    if (const PositionCoding *coding = protocolOf(sent).position)
        message.position = coding->read(trusted);
    if (message.position && message.distressTracking && trusted.size() == longFrameBits)
        message.positionAge = positionAgeOf(trusted);
    return message;
}

std::vector<Field> fieldsOfFrame(const Bits &frame, Integrity integrity)
{
    return readFields(headAndPdf1(frame) + tailOf(frame, integrity), frame);
}

Message readHexId(const Bits &id)
{
    return readPdf1(frameAround(id));
}

std::vector<Field> fieldsOfHexId(const Bits &id)
{
    const Bits frame = frameAround(id);
    std::vector<Field> fields = readFields(headAndPdf1(frame), frame);
    std::erase_if(fields, [](const Field &field) { return field.firstBit < firstIdBit; });
    return fields;
}

bool isPlausiblePdf1(const Bits &frame)
{
    return !countryName(static_cast<int>(frame.field(27, 36))).empty()
        && hasAllowedValues(protocolOf(frame).pdf1, frame, bch1.firstBit, bch1.lastDataBit());
}

bool isPlausiblePdf2(const Bits &frame)
{
    return !lacksPdf2(frame)
        && hasAllowedValues(protocolOf(frame).pdf2, frame, bch2.firstBit, bch2.lastDataBit());
}

int firstCoarseBit(const Bits &frame)
{
    const PositionCoding *coding = coarseCodingOf(frame);
    return coding ? coding->latitude.coarse.signBit : lastIdBit + 1;
}

std::vector<MovedFrame> framesAround(const Bits &frame, int reach)
{
    std::vector<MovedFrame> frames{{frame}};
    const PositionCoding *coding = coarseCodingOf(frame);
    const std::optional<Position> from =
        coding ? coding->read(frame.slice(1, shortFrameBits)) : std::nullopt;
    if (!from)
        return frames;
    const auto move = [](Bits &moved, const AngleCoding &axis, double fromDeg, int steps) {
        const double angle =
            std::remainder(fromDeg * arcDegree + steps * axis.step(), 360 * arcDegree);
        if (steps != 0)
            axis.write(moved, angle < 0, std::abs(angle));
    };
    for (int north = -reach; north <= reach; ++north) {
        for (int east = -reach; east <= reach; ++east) {
            const bool stays = north == 0 && east == 0;
            Bits moved = frame;
            move(moved, coding->latitude.coarse, from->latitudeDeg, north);
            move(moved, coding->longitude.coarse, from->longitudeDeg, east);
            if (stays) {
                coding->latitude.writeDefaultCoarse(moved);
                coding->longitude.writeDefaultCoarse(moved);
            }
            bch1.writeParity(moved);
            frames.push_back({moved, stays ? reach : std::hypot(north, east)});
        }
    }
    return frames;
}

} // namespace safet::t001
