#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace safet {

class Cause;

/// English with the places %1 to %9 for values. translations/update collects each one that is made.
struct Phrase
{
    constexpr Phrase(const char *group, const char *words) : context(group), english(words) {}

    template <class... Values>
    Cause operator()(const Values &...values) const;

    const char *context;
    const char *english;
};

/// Why something failed, or is as it is: one of the phrases of causes.h, and its values. It is put
/// into words only where it is shown, in the language of that moment.
class Cause
{
public:
    Cause() = default;
    Cause(const Phrase &phrase, std::vector<Cause> values = {})
        : m_context(phrase.context), m_text(phrase.english), m_values(std::move(values))
    {}
    /// Words that are never translated: a name, or what a driver or the system says.
    Cause(std::string verbatim) : m_text(std::move(verbatim)) {}
    Cause(const char *verbatim) : m_text(verbatim) {}
    Cause(std::integral auto number) : m_text(std::to_string(number)) {}

    bool empty() const { return m_text.empty(); }
    bool is(const Phrase &phrase) const { return *this == Cause(phrase, m_values); }
    bool operator==(const Cause &) const = default;

    /// Empty for verbatim words.
    const std::string &context() const { return m_context; }
    const std::string &text() const { return m_text; }
    const std::vector<Cause> &values() const { return m_values; }

    std::string worded(const std::function<std::string(const Phrase &)> &translate) const;
    /// For the command line, the JSON and the history.
    std::string english() const { return worded(&Phrase::english); }

private:
    std::string m_context;
    std::string m_text;
    std::vector<Cause> m_values;
};

template <class... Values>
Cause Phrase::operator()(const Values &...values) const
{
    return {*this, {Cause(values)...}};
}

/// what() is its cause in English.
class Failure : public std::runtime_error
{
public:
    explicit Failure(Cause why) : std::runtime_error(why.english()), cause(std::move(why)) {}

    Cause cause;
};

/// A Failure's cause, and otherwise what() verbatim.
Cause causeOf(const std::exception &error);

} // namespace safet
