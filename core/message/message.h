#pragma once

#include "core/message/bits.h"

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace safet {

/// How much of a message can be trusted, in rising order.
enum class Integrity {
    None,     ///< A check field is wrong: everything is unverified.
    Identity, ///< PDF-1 only: the id and the coarse position.
    Full,     ///< Every protected field.
};

enum class Purpose { Distress, Test, SelfTest, Cancellation, System, Unstated };

enum class PositionQuality { Coarse, Fine };

struct Position
{
    double latitudeDeg = 0;
    double longitudeDeg = 0;
    PositionQuality quality = PositionQuality::Coarse;
    /// The beacon lies within this many degrees of latitude, and of longitude, by the coding.
    double uncertaintyDeg = 0;

    bool operator==(const Position &) const = default;
};

/// How old a message says that its position is.
struct PositionAge
{
    double seconds = 0;
    double stepS = 0;    ///< It is rounded down to a multiple of this.
    bool orMore = false; ///< It is the highest that the message can tell.
    bool atMost = false; ///< It may be much less.

    bool operator==(const PositionAge &) const = default;
};

struct AisDetails
{
    int mmsi = 0;
    int type = 0;
    bool fromBeacon = false;
    std::string nmea;
    std::string text{};
    std::string hexId{}; ///< Its 406 MHz beacon's, if the text is that.

    bool operator==(const AisDetails &) const = default;
};

/// What a frame, an AIS packet or a bare hex id says. Its texts are English, in the standards'
/// terms.
struct Message
{
    int generation = 1; ///< 0 for AIS.
    /// 28 or 36 characters, or 22 or 30 if it was typed without its sync; 63 for the second
    /// generation; empty for a bare hex id.
    std::string hex;
    std::string hexId; ///< Empty for AIS.
    Integrity integrity = Integrity::None;
    int correctedBits = 0;
    Purpose purpose = Purpose::Distress;
    int countryCode = 0;
    std::string country; ///< Empty where the code is not allocated.
    std::string protocol;
    std::string identity; ///< MMSI, call sign, registration or serial number, with its label.
    std::optional<Position> position;
    std::optional<PositionAge> positionAge;
    std::optional<int> positionTimeOfDayS; ///< UTC. A second-generation ELT(DT) gives this instead.
    bool testCoded = false;                ///< Also where its purpose is a cancellation.
    bool distressTracking = false; ///< It is from an ELT(DT), which has schedules of its own.
    std::optional<AisDetails> ais;
    std::optional<int> aisIdEnding; ///< The last four digits of the same beacon's 974 id.

    /// Its hex id, or the nine digits of its MMSI.
    std::string sender() const;

    bool operator==(const Message &) const = default;
};

/// One row of a type-approval report's field table.
struct Field
{
    int firstBit = 0;
    int lastBit = 0;
    std::string bits;
    std::string name;
    std::string meaning;
    bool allowed = true; ///< Not spare or out of range.
};

/// Text that is no message. what() names the wrong length or character.
class HexError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

/// Reads a frame of 112 or 144 bits (sync included) or of 250, changing none of them. Fields that
/// `integrity` does not cover give no position, except with None, where all is shown unverified.
/// Padding after a short message is dropped. A long one without its PDF-2 is Identity at best.
/// A 250-bit frame does not tell whether it was a self-test; its spreading code does.
Message readFrame(const Bits &frame, Integrity integrity, int correctedBits = 0,
                  bool selfTestCode = false);

/// Only the sync tells whether a first-generation message was a self-test.
bool lacksSync(std::string_view hex);

/// The frame that Message::hex stands for. One that lacks its sync gets the normal one.
Bits frameOfHex(std::string_view hex);

/// Its hex, or its AIS sentences.
inline const std::string &writtenFormOf(const Message &message)
{
    return message.ais ? message.ais->nmea : message.hex;
}

/// Reads again what writtenFormOf() gave.
Message readStored(std::string_view hex, Integrity integrity, int correctedBits,
                   bool selfTestCode = false);

/// Checks, corrects and reads a message or a hex id as people type it, or AIVDM sentences. Throws
/// HexError. A form without check bits, such as a hex id, has Integrity::None.
Message decodeHex(std::string_view text);

std::vector<Field> fieldsOf(const Message &message);

/// The names used in JSON and in the history.
std::string_view nameOf(Integrity integrity);
std::string_view nameOf(Purpose purpose);
std::string_view nameOf(PositionQuality quality);

} // namespace safet
