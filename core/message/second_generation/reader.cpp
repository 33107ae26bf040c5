#include "core/message/second_generation/reader.h"

#include "core/message/bch.h"
#include "core/message/countries.h"
#include "core/message/meanings.h"
#include "core/message/second_generation/layout.h"

#include <algorithm>
#include <array>

namespace safet::t018 {
namespace {

/// Table 3.11: a range of the message, and where it stands in the hex id.
struct IdPart
{
    int firstBit;
    int lastBit;
    int idBit;
};

constexpr std::array<IdPart, 4> idParts{{{31, 40, 2}, {1, 30, 15}, {43, 43, 45}, {91, 137, 46}}};
constexpr int idBits = 92;
constexpr Pattern idMarker{1, "1..........101"};

constexpr int firstSystemCertificate = 65521;
constexpr Pattern systemBeacon{138, "111"};
constexpr Pattern distressTracking{138, "011"};
constexpr Pattern objectiveRequirementsField{155, "0000"};
constexpr Pattern inFlightEmergencyField{155, "0001"};
constexpr Pattern usualSpareBits{141, "11111111111111"};
constexpr Pattern cancellationBits{141, "000000000000001111"};

std::string hexIdOf(const Bits &frame)
{
    Bits id(idBits);
    idMarker.write(id);
    for (const IdPart &part : idParts)
        id.replace(part.idBit, frame.slice(part.firstBit, part.lastBit));
    return id.toHex();
}

// Ends where the id does: one cut to 15 characters has only the start of the vessel id.
Bits frameAround(const Bits &id)
{
    Bits frame(idParts.back().lastBit - (idBits - id.size()));
    for (const IdPart &part : idParts) {
        const int last = std::min(part.idBit + part.lastBit - part.firstBit, id.size());
        frame.replace(part.firstBit, id.slice(part.idBit, last));
    }
    return frame;
}

// A cancellation is marked twice, and ends a search: both marks must be there.
Purpose purposeOf(const Bits &frame, bool selfTestCode)
{
    if (selfTestCode)
        return Purpose::SelfTest;
    if (cancellationBits.matches(frame))
        return Purpose::Cancellation;
    if (frame.at(43))
        return Purpose::Test;
    const bool system = systemBeacon.matches(frame) || frame.field(1, 16) >= firstSystemCertificate;
    return system ? Purpose::System : Purpose::Distress;
}

Message readMainField(const Bits &frame, bool selfTestCode)
{
    Message message;
    message.generation = 2;
    message.purpose = purposeOf(frame, selfTestCode);
    message.testCoded = frame.at(43);
    message.countryCode = static_cast<int>(frame.field(31, 40));
    message.country = countryName(message.countryCode);
    message.protocol = "Second generation";
    for (const Field &field : readFields(mainField(), frame)) {
        if (field.firstBit == systemBeacon.firstBit)
            message.protocol += ": " + field.meaning;
    }
    message.identity = readIdentity(mainField(), frame);
    if (frame.size() >= 137 && frame.field(91, 93) == 1 && frame.field(124, 137) <= 9999)
        message.aisIdEnding = frame.field(124, 137);
    return message;
}

/// Tables 3.3 and 3.4.
void readPositionAge(const Bits &frame, Message &message)
{
    constexpr std::uint64_t mostMinutes = 2046;
    constexpr std::uint64_t secondsOfDay = 24 * 3600UL;
    const std::uint64_t minutes = frame.field(165, 175);
    const std::uint64_t timeOfDayS = frame.field(159, 175);
    if (objectiveRequirementsField.matches(frame) && minutes <= mostMinutes)
        message.positionAge = {60.0 * static_cast<double>(minutes), 60, minutes == mostMinutes};
    else if (inFlightEmergencyField.matches(frame) && timeOfDayS < secondsOfDay)
        message.positionTimeOfDayS = static_cast<int>(timeOfDayS);
}

bool hasSpareBitsInPlace(const Bits &frame)
{
    return usualSpareBits.matches(frame) || cancellationBits.matches(frame);
}

// Two zeros fill the hex: in front as the ground segment writes it, or behind, as Appendix B also
// shows. The code is cyclic, so BCH cannot tell which; the spare bits can.
Bits withoutPadding(const Bits &typed)
{
    const Bits paddedInFront = typed.slice(3, typed.size());
    const Bits paddedBehind = typed.slice(1, typed.size() - 2);
    const bool behind = typed.field(typed.size() - 1, typed.size()) == 0
                     && hasSpareBitsInPlace(paddedBehind) && !hasSpareBitsInPlace(paddedInFront);
    return behind ? paddedBehind : paddedInFront;
}

} // namespace

Message readFrame(const Bits &frame, Integrity integrity, int correctedBits, bool selfTestCode)
{
    Message message = readMainField(frame, selfTestCode);
    Bits written(frameBits + 2);
    written.set(1, selfTestCode);
    written.replace(3, frame);
    message.hex = written.toHex();
    message.hexId = hexIdOf(frame);
    message.integrity = integrity;
    message.correctedBits = correctedBits;
    message.distressTracking = distressTracking.matches(frame);
    const std::optional<double> latitude = latitudeField.read(frame);
    const std::optional<double> longitude = longitudeField.read(frame);
    if (latitude && longitude) {
        message.position = {*latitude, *longitude, PositionQuality::Fine, 0.5 / Coordinate::steps};
        readPositionAge(frame, message);
    }
    return message;
}

std::vector<Field> fieldsOfFrame(const Bits &frame)
{
    const Layout check{{203, frameBits, "BCH", meaning::parity(bchSecondGeneration)}};
    return readFields(mainField() + rotatingFields() + check, frame);
}

bool isHexId(const Bits &id)
{
    return idMarker.matches(id);
}

Message readHexId(const Bits &id)
{
    Message message = readMainField(frameAround(id), false);
    message.hexId = id.toHex();
    return message;
}

std::vector<Field> fieldsOfHexId(const Bits &id)
{
    std::vector<Field> fields = readFields(mainField(), frameAround(id));
    std::erase_if(fields, [](const Field &field) {
        return std::ranges::none_of(idParts, [&](const IdPart &part) {
            return part.firstBit <= field.firstBit && field.lastBit <= part.lastBit;
        });
    });
    return fields;
}

bool isPlausible(const Bits &frame)
{
    return !countryName(static_cast<int>(frame.field(31, 40))).empty() && hasSpareBitsInPlace(frame)
        && hasAllowedValues(mainField(), frame, latitudeField.signBit, longitudeField.lastBit);
}

bool saysSelfTest(const Bits &written)
{
    return written.size() > bchSecondGeneration.dataLength && written.field(1, 2) == 0b10
        && withoutPadding(written) == written.slice(3, written.size());
}

Message correctAndRead(const Bits &typed)
{
    const bool selfTest = saysSelfTest(typed);
    const Bits given = withoutPadding(typed);
    Bits frame(frameBits);
    frame.replace(1, given);
    if (given.size() < frameBits) {
        bchSecondGeneration.writeParity(frame);
        return t018::readFrame(frame, Integrity::None, 0, selfTest);
    }
    // One random word in a thousand lies within six bits of a codeword, and all zeros are one.
    const std::optional<int> errors = bchSecondGeneration.correct(frame);
    const bool doubtful = errors >= bchSecondGeneration.correctable - 1 && !isPlausible(frame);
    if (!errors || doubtful || frame == Bits(frameBits))
        return t018::readFrame(given, Integrity::None, 0, selfTest);
    return t018::readFrame(frame, Integrity::Full, *errors, selfTest);
}

} // namespace safet::t018
