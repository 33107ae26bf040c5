#include "core/nmea/sentence.h"

#include <charconv>
#include <utility>

namespace safet::nmea {
namespace {

/// The standard allows 82 characters. Some makers go beyond.
constexpr std::size_t longestSentence = 512;

unsigned checksumOf(std::string_view text)
{
    unsigned sum = 0;
    for (const char character : text.substr(1))
        sum ^= static_cast<unsigned char>(character);
    return sum;
}

} // namespace

std::optional<double> Sentence::number(std::size_t place, double lowest, double highest) const
{
    const std::string_view field = (*this)[place];
    double value = 0;
    const auto [end, error] =
        std::from_chars(field.begin(), field.end(), value, std::chars_format::fixed);
    const bool whole = error == std::errc() && end == field.end();
    return whole && value >= lowest && value <= highest ? std::optional(value) : std::nullopt;
}

std::optional<Sentence> parse(std::string_view line)
{
    constexpr std::size_t addressLength = 6;
    const std::size_t start = line.find_last_of("$!");
    const std::size_t star = line.find('*', start);
    if (start == std::string_view::npos || star == std::string_view::npos
        || star < start + addressLength || star + 3 > line.size())
        return std::nullopt;
    std::string_view body = line.substr(start, star - start);
    unsigned sent = 0;
    if (std::from_chars(&line[star + 1], line.data() + star + 3, sent, 16).ptr
            != line.data() + star + 3
        || sent != checksumOf(body))
        return std::nullopt;
    // A P begins a maker's own sentence.
    Sentence sentence{
        line.substr(start, star + 3 - start), body[1] == 'P' ? "" : body.substr(3, 3), {}};
    for (body.remove_prefix(addressLength); body.starts_with(',');) {
        sentence.fields.push_back(body.substr(1, body.find(',', 1) - 1));
        body.remove_prefix(sentence.fields.back().size() + 1);
    }
    return sentence;
}

std::string withChecksum(std::string_view text)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    const unsigned sum = checksumOf(text);
    return std::string(text) + '*' + digits[sum / 16] + digits[sum % 16];
}

void SentenceFinder::add(std::string_view bytes, const std::function<void(const Sentence &)> &take)
{
    for (const char character : bytes) {
        if (character == '$' || character == '!')
            m_begun = character;
        else if (character == '\r' || character == '\n' || m_begun.size() == longestSentence)
            m_begun.clear();
        else if (!m_begun.empty())
            m_begun += character;
        if (m_begun.size() > 3 && m_begun[m_begun.size() - 3] == '*') {
            const std::string whole = std::exchange(m_begun, {});
            if (const std::optional<Sentence> sentence = parse(whole))
                take(*sentence);
        }
    }
}

} // namespace safet::nmea
