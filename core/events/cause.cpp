#include "core/events/cause.h"

namespace safet {

std::string Cause::worded(const std::function<std::string(const Phrase &)> &translate) const
{
    if (m_context.empty())
        return m_text;
    const std::string pattern = translate({m_context.c_str(), m_text.c_str()});
    std::string words;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto place = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && place < m_values.size()) {
            words += m_values[place].worded(translate);
            ++i;
        } else {
            words += pattern[i];
        }
    }
    return words;
}

Cause causeOf(const std::exception &error)
{
    const auto *failure = dynamic_cast<const Failure *>(&error);
    return failure ? failure->cause : Cause(error.what());
}

} // namespace safet
