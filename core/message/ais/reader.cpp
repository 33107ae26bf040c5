#include "core/message/ais/reader.h"

#include "core/message/hex_finder.h"
#include "core/message/meanings.h"

#include <array>
#include <cmath>

namespace safet::ais {
namespace {

constexpr int positionType = 1;
constexpr int textType = 14;
constexpr int positionBits = 168;
constexpr int textFirstBit = 41;
constexpr int activeStatus = 14;
constexpr int testStatus = 15;
constexpr double stepsPerDegree = 600'000;
/// From here up the time stamp says that the position was typed, reckoned, or is the last known.
constexpr int firstStaleStamp = 61;

/// Empty for any other station.
std::string kindOf(int mmsi)
{
    switch (mmsi / 1'000'000) {
    case 970:
        return "AIS-SART";
    case 972:
        return "AIS-MOB";
    case 974:
        return "EPIRB-AIS";
    default:
        return {};
    }
}

std::string textOf(const Payload &payload)
{
    std::string text;
    for (int first = textFirstBit; first + 5 <= payload.size(); first += 6) {
        const auto value = static_cast<char>(payload.field(first, first + 5));
        if (value == 0)
            break;
        text += static_cast<char>(value < 32 ? value + 64 : value);
    }
    return text.erase(text.find_last_not_of(' ') + 1);
}

void readPosition(const Payload &payload, Message &message)
{
    message.purpose = payload.field(39, 42) == testStatus ? Purpose::Test : Purpose::Distress;
    const double longitudeDeg = payload.signedField(62, 89) / stepsPerDegree;
    const double latitudeDeg = payload.signedField(90, 116) / stepsPerDegree;
    if (std::abs(longitudeDeg) > 180 || std::abs(latitudeDeg) > 90)
        return;
    message.position = {latitudeDeg, longitudeDeg, PositionQuality::Fine, 0.5 / stepsPerDegree};
    // It takes a fix for each train of messages.
    if (const std::uint32_t stamp = payload.field(138, 143); stamp != firstStaleStamp - 1)
        message.positionAge = stamp >= firstStaleStamp ? PositionAge{60, 0, true} : PositionAge{0};
}

void readText(const Payload &payload, Message &message)
{
    const std::string &text = message.ais->text = textOf(payload);
    const auto says = [&](const char *word) { return text.find(word) != std::string::npos; };
    message.purpose = says("TEST")                             ? Purpose::Test
                    : says("CANCEL") || text.ends_with(" OFF") ? Purpose::Cancellation
                    : says("ACTIVE")                           ? Purpose::Distress
                                                               : Purpose::Unstated;
    // Some put a letter before the id.
    const std::string last = text.substr(text.find_last_of(' ') + 1);
    if (const auto id = tryHex(last.size() == 16 ? last.substr(1) : last).message;
        id && id->hex.empty())
        message.ais->hexId = id->hexId;
}

} // namespace

Message readPacket(const Packet &packet)
{
    const Payload &payload = packet.payload;
    const auto type = static_cast<int>(payload.field(1, 6));
    const auto mmsi = static_cast<int>(payload.field(9, 38));
    Message message;
    message.generation = 0;
    message.integrity = Integrity::Full;
    message.purpose = Purpose::Unstated;
    message.protocol = kindOf(mmsi);
    const bool whole = type == positionType
                         ? payload.size() >= positionBits
                         : type == textType && payload.size() >= textFirstBit - 1;
    message.ais = {mmsi, type, whole && !message.protocol.empty(), sentencesOf(packet)};
    if (message.ais->fromBeacon)
        type == positionType ? readPosition(payload, message) : readText(payload, message);
    return message;
}

std::vector<Field> fieldsOf(const Payload &payload)
{
    std::vector<Field> fields;
    const auto add = [&](int first, int last, const char *name, std::string meaning = {}) {
        std::string bits;
        for (int bit = first; bit <= last; ++bit)
            bits += payload.field(bit, bit) != 0 ? '1' : '0';
        fields.push_back(
            {first, last, bits, name,
             meaning.empty() ? std::to_string(payload.field(first, last)) : std::move(meaning)});
    };
    const auto addAngle = [&](int first, int last, const char *name, double limitDeg,
                              const char *sides) {
        const double degrees = payload.signedField(first, last) / stepsPerDegree;
        add(first, last, name,
            std::abs(degrees) > limitDeg
                ? "default: no position"
                : meaning::degrees(std::abs(degrees), sides[degrees < 0 ? 1 : 0]));
    };
    const auto addTenths = [&](int first, int last, const char *name, std::uint32_t unknown,
                               const char *unit) {
        const std::uint32_t tenths = payload.field(first, last);
        add(first, last, name,
            tenths >= unknown
                ? "unknown"
                : std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + unit);
    };
    add(1, 6, "Message type");
    add(7, 8, "Repeats");
    add(9, 38, "MMSI");
    if (payload.field(1, 6) == textType && payload.size() >= textFirstBit)
        add(textFirstBit, payload.size(), "Text", '"' + textOf(payload) + '"');
    if (payload.field(1, 6) != positionType)
        return fields;
    const std::uint32_t status = payload.field(39, 42);
    add(39, 42, "Status", status == activeStatus ? "active" : status == testStatus ? "test" : "");
    addTenths(51, 60, "Speed", 1023, " knots");
    add(61, 61, "Accuracy", payload.field(61, 61) != 0 ? "10 m or better" : "over 10 m");
    addAngle(62, 89, "Longitude", 180, "EW");
    addAngle(90, 116, "Latitude", 90, "NS");
    addTenths(117, 128, "Course", 3600, " degrees");
    add(138, 143, "Second of the fix",
        payload.field(138, 143) >= firstStaleStamp ? "no current fix" : "");
    return fields;
}

bool saysTheSame(const Message &a, const Message &b)
{
    return a.ais->mmsi == b.ais->mmsi && a.purpose == b.purpose && a.position == b.position
        && a.ais->text == b.ais->text;
}

Payload positionReport(int mmsi, bool test, double latitudeDeg, double longitudeDeg)
{
    const auto fields = std::to_array<std::pair<std::int64_t, int>>(
        {{positionType, 6},
         {0, 2},
         {mmsi, 30},
         {test ? testStatus : activeStatus, 4},
         {-128, 8},
         {10, 10},
         {1, 1},
         {std::llround(longitudeDeg * stepsPerDegree), 28},
         {std::llround(latitudeDeg * stepsPerDegree), 27},
         {900, 12},
         {511, 9},
         {30, 6},
         {0, 25}});
    Payload payload;
    for (const auto &[value, count] : fields)
        payload.append(value, count);
    return payload;
}

Payload safetyText(int mmsi, std::string_view text)
{
    Payload payload;
    payload.append(textType << 2, 8);
    payload.append(std::int64_t{mmsi} << 2, 32);
    for (const char character : text)
        payload.append(character, 6);
    payload.append(0, -payload.size() & 7);
    return payload;
}

} // namespace safet::ais
