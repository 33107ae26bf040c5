#pragma once

// AIS packets as the AIVDM sentences of IEC 61162-1.

#include "core/nmea/sentence.h"

#include <cstdint>
#include <map>

namespace safet::ais {

/// A message's bits, in the order of ITU-R M.1371's tables, counted from 1.
struct Payload
{
    std::vector<bool> bits;

    int size() const { return static_cast<int>(bits.size()); }
    /// Bits beyond the end are zeros.
    std::uint32_t field(int first, int last) const;
    std::int32_t signedField(int first, int last) const;
    void append(std::int64_t value, int count);

    bool operator==(const Payload &) const = default;
};

struct Packet
{
    Payload payload;
    char channel = 'A'; ///< 0 if unknown.
};

/// One, or several with a line's end between them.
std::string sentencesOf(const Packet &packet);

/// Joins the parts of each message, in constant memory.
class Assembler
{
public:
    /// Gives a packet with its last part. Other sentences, and the own ship's, are passed over.
    std::optional<Packet> add(const nmea::Sentence &sentence);

private:
    struct Parts
    {
        int total = 0;
        int count = 0;
        Payload payload;
    };

    std::map<std::pair<int, char>, Parts> m_parts; ///< By sequence number and channel.
};

/// Of the sentences of one message.
std::optional<Packet> packetIn(std::string_view lines);

} // namespace safet::ais
