// A line is cut into words, and neighbours that may be groups of one id make a chain. In a chain,
// words are joined only where the check bits prove it, or where they are equal groups that can be
// read in just one way. What is left is named if it comes near to an id.

#include "core/message/hex_finder.h"

#include "core/message/bch.h"
#include "core/message/frame.h"
#include "core/message/hex_text.h"

#include <algorithm>
#include <span>
#include <utility>

namespace safet {
namespace {

constexpr std::array<std::size_t, 8> hexLengths{15, 22, 23, 28, 30, 36, 51, 63};
/// Two characters short of an id, and a few beyond a message.
constexpr std::size_t shortestNearMiss = 13;
constexpr std::size_t longestNearMiss = 70;
/// Two of the longest messages, a character to a word.
constexpr std::size_t mostChainedWords = 128;

struct Word
{
    std::string_view text;   ///< Without "0x".
    std::string_view joiner; ///< What lies between it and the word before.
    int place = 0;           ///< Of its first character in the line.
    std::size_t length = 0;
    std::size_t strangers = 0; ///< Characters that are no hex digits.

    bool isMonth() const
    {
        constexpr auto months =
            std::to_array<std::string_view>({"DEC", "Dec", "dec", "FEB", "Feb", "feb"});
        return std::ranges::count(months, text) > 0;
    }
    /// All hex, or but for a slip of the finger.
    bool isHexLike() const
    {
        return strangers == 0
            || (length >= 4 && strangers <= (length + 5) / 6
                && text.find_first_of("0123456789") != std::string_view::npos);
    }
};
using Words = std::span<const Word>;

std::string_view textOf(Words words)
{
    return {words.front().text.begin(), words.back().text.end()};
}

std::size_t lengthOf(Words words)
{
    std::size_t length = 0;
    for (const Word &word : words)
        length += word.length;
    return length;
}

bool isWhole(Words words)
{
    return std::ranges::count(hexLengths, lengthOf(words)) > 0
        && std::ranges::all_of(words, [](const Word &word) { return word.strangers == 0; });
}

std::size_t decimalDigitsIn(Words words)
{
    return std::ranges::count_if(textOf(words), [](char c) { return c >= '0' && c <= '9'; });
}

bool passesItsCheck(Words words)
{
    const std::size_t length = lengthOf(words);
    if (!isWhole(words) || length == 15 || length == 23 || length == 51)
        return false;
    const Bits frame = frameOfHex(hexDigitsOf(textOf(words)));
    if (length == 63)
        return bchSecondGeneration.passes(frame) && frame.field(1, 64) != 0;
    const std::uint64_t sync = frame.field(1, syncBits);
    return (sync == normalSync || sync == selfTestSync) && bch1.passes(frame)
        && frame.field(25, 85) != 0;
}

bool couldBeSeveral(Words words)
{
    for (std::size_t split = 1; split < words.size(); ++split) {
        if (isWhole(words.first(split))
            && (isWhole(words.subspan(split)) || couldBeSeveral(words.subspan(split))))
            return true;
    }
    return false;
}

/// Of one length and joined alike; the last may be shorter.
std::size_t equalGroupsAt(Words words)
{
    std::size_t count = 1;
    while (count < words.size() && words[count].joiner == words[1].joiner
           && words[count - 1].length == words[0].length && words[count].length <= words[0].length)
        ++count;
    return count;
}

class LineReader
{
public:
    LineReader(std::string_view line, const HexSink &sink, bool onlyHex)
        : m_line(line), m_sink(sink), m_onlyHex(onlyHex)
    {}

    void read()
    {
        int place = 1;
        const char *joinerStart = m_line.data();
        for (std::string_view rest = m_line; !rest.empty();) {
            const auto [character, kind] = firstCharacter(rest);
            if (kind == CharacterKind::HexDigit || kind == CharacterKind::Letter) {
                const std::string_view joiner(joinerStart, rest.data());
                add(takeWord(rest, place), joiner);
                joinerStart = rest.data();
                continue;
            }
            if (kind == CharacterKind::Other)
                endChain();
            if (character == "#"
                && (m_found || rest.data() == m_line.data() + m_line.find_first_not_of(" \t")))
                break;
            rest.remove_prefix(character.size());
            ++place;
        }
        endChain();
        reportId();
    }

private:
    static Word takeWord(std::string_view &rest, int &place)
    {
        if (rest.starts_with("0x") || rest.starts_with("0X")) {
            rest.remove_prefix(2);
            place += 2;
        }
        Word word{rest, {}, place};
        for (; !rest.empty(); ++word.length, ++place) {
            const auto [character, kind] = firstCharacter(rest);
            if (kind != CharacterKind::HexDigit && kind != CharacterKind::Letter)
                break;
            word.strangers += kind == CharacterKind::Letter ? 1 : 0;
            rest.remove_prefix(character.size());
        }
        word.text.remove_suffix(rest.size());
        return word;
    }

    void add(Word word, std::string_view joiner)
    {
        word.joiner = joiner;
        const bool inGroupsOfThree = !m_chain.empty() && m_chain.back().length == 3;
        const bool hexLike = word.isHexLike() && (!word.isMonth() || inGroupsOfThree);
        if (!hexLike || m_chain.size() == mostChainedWords)
            endChain();
        if (hexLike || m_onlyHex)
            m_chain.push_back(word);
    }

    /// Whether the line holds nothing else, but for a comment.
    bool standsAlone(Words words) const
    {
        const std::string_view text = textOf(words);
        const std::string_view after(text.end(), m_line.end());
        const std::size_t next = after.find_first_not_of(" \t\",;");
        return std::string_view(m_line.begin(), text.begin()).find_first_not_of(" \t\",;0xX")
                == std::string_view::npos
            && (next == std::string_view::npos || after[next] == '#');
    }

    /// How many of the first words make one message or id; 0 if none do.
    std::size_t wholeAt(Words words) const
    {
        for (std::size_t count = words.size(); count > 1; --count) {
            if (passesItsCheck(words.first(count)))
                return count;
        }
        const bool anyWhole = std::ranges::any_of(words, [](const Word &word) {
            return isWhole({&word, 1});
        });
        // A sync is part of what follows it, whatever the check says.
        const bool hasSync = words.size() > 1 && words[0].length == syncBits / 4
                          && words[0].strangers == 0
                          && Bits::fromHex(words[0].text).field(1, 15) == normalSync >> 9;
        const std::size_t groups = words[0].length < hexLengths[0] ? equalGroupsAt(words) : 1;
        const bool setApart = groups > 1 && groups < words.size()
                           && words[groups].joiner != words[1].joiner
                           && isWhole(words.first(groups));
        const bool shorterLast = words[groups - 1].length < words[0].length;
        for (const std::size_t count :
             {hasSync ? 2 : std::size_t{0},
              !anyWhole && !setApart && standsAlone(words) ? words.size() : 0, groups,
              groups - (shorterLast ? 1 : 0)}) {
            if (count > 0 && isWhole(words.first(count)))
                return count;
        }
        return 0;
    }

    void endChain()
    {
        const Words chain = m_chain;
        std::size_t left = 0;
        for (std::size_t i = 0; i < chain.size();) {
            // A part of a row of equal groups could as well begin at any other of them.
            const bool inRow = i > left && chain[i].length < hexLengths[0]
                            && equalGroupsAt(chain.subspan(i - 1)) > 2;
            const std::size_t count = inRow ? 0 : wholeAt(chain.subspan(i));
            if (count > 0) {
                nameNearMiss(chain.subspan(left, i - left));
                decode(chain.subspan(i, count));
                left = i + count;
            }
            i += std::max<std::size_t>(count, 1);
        }
        nameNearMiss(chain.subspan(left));
        m_chain.clear();
    }

    void decode(Words words)
    {
        const FoundHex found = tryHex(textOf(words), words.front().place);
        const bool checked = found.message && found.message->integrity != Integrity::None;
        if (couldBeSeveral(words) && !passesItsCheck(words)) {
            complain(words, "could be one message or several: put each on a line of its own, or "
                            "leave out the spaces");
        } else if (checked || m_onlyHex || standsAlone(words)
                   || decimalDigitsIn(words) < lengthOf(words)) {
            report(found);
        } else if (found.message && !found.message->country.empty() && !isFraction(words)) {
            complain(words, "has only digits, and could be any number: if it is a hex id, put it "
                            "on a line of its own");
        }
    }

    bool isFraction(Words words) const
    {
        return std::string_view(m_line.begin(), words.front().text.begin()).ends_with('.');
    }

    void nameNearMiss(Words words)
    {
        if (words.empty())
            return;
        const std::size_t length = lengthOf(words);
        const std::size_t digits = decimalDigitsIn(words);
        const bool grouped = length >= 3 * words.size() || equalGroupsAt(words) == words.size();
        const bool near = length >= shortestNearMiss && grouped && digits >= 3
                       && (textOf(words).find_first_of("ABCDEFabcdef") != std::string_view::npos
                           || (words.size() == 1 && standsAlone(words)))
                       && (length <= longestNearMiss || standsAlone(words));
        if (!near && !m_onlyHex)
            return;
        if (const FoundHex found = tryHex(textOf(words), words.front().place); !found.message)
            report(found);
        else
            complain(words, "could be one id or several numbers: leave out the spaces");
    }

    void complain(Words words, const char *why)
    {
        report({0, std::nullopt, '"' + std::string(textOf(words)) + "\" " + why});
    }

    /// A table may give an id beside its own message, which then says it all.
    void report(const FoundHex &found)
    {
        m_found = true;
        const bool bareId = found.message && found.message->hex.empty();
        if (m_id && found.message && !bareId && m_id->hexId == found.message->hexId)
            m_id.reset();
        reportId();
        if (bareId && found.message->hexId != m_lastMessageId)
            m_id = found.message;
        if (bareId)
            return;
        m_lastMessageId = found.message ? found.message->hexId : std::string();
        m_sink(found);
    }

    void reportId()
    {
        if (m_id)
            m_sink({0, std::exchange(m_id, std::nullopt), {}});
    }

    std::string_view m_line;
    const HexSink &m_sink;
    bool m_onlyHex;
    std::vector<Word> m_chain;
    bool m_found = false;
    std::optional<Message> m_id; ///< It waits for what follows it.
    std::string m_lastMessageId;
};

} // namespace

FoundHex tryHex(std::string_view text, int firstPlace)
{
    try {
        return {0, decodeHex(hexDigitsOf(text, firstPlace)), {}};
    } catch (const HexError &error) {
        return {0, std::nullopt, error.what()};
    }
}

void findHex(std::string_view line, const HexSink &sink, bool onlyHex)
{
    LineReader(line, sink, onlyHex).read();
}

} // namespace safet
