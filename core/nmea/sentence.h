#pragma once

// NMEA 0183: sentences, fields and checksums.

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace safet::nmea {

/// It points into its line.
struct Sentence
{
    std::string_view text; ///< From its $ or ! to its checksum.
    std::string_view type; ///< Without the talker, such as RMC.
    std::vector<std::string_view> fields;

    /// Counted from 1, as in the standard. Empty beyond the last.
    std::string_view operator[](std::size_t place) const
    {
        return place <= fields.size() ? fields[place - 1] : std::string_view();
    }
    /// Absent unless it is a number within these limits.
    std::optional<double> number(std::size_t place, double lowest, double highest) const;
};

/// Passes over a tag block or a logger's time stamp. Absent unless the checksum is right.
std::optional<Sentence> parse(std::string_view line);

/// Adds the checksum to all that comes before the star.
std::string withChecksum(std::string_view text);

/// Finds the sound sentences in a stream, in constant memory. Each is handed on with its checksum's
/// last digit, so none needs a line's end, and whatever lies between them is passed over.
class SentenceFinder
{
public:
    void add(std::string_view bytes, const std::function<void(const Sentence &)> &take);

private:
    std::string m_begun;
};

} // namespace safet::nmea
