#pragma once

#include <QString>

#include <optional>

namespace safet {

/// What a text says, or else why it cannot be read.
template <typename Value>
struct Reading
{
    std::optional<Value> value{};
    QString cause{};  ///< Translated: a clause that quotes the text, with no full stop.
    QString caveat{}; ///< Likewise, beside a value: what was assumed.

    explicit operator bool() const { return value.has_value(); }
    const Value &operator*() const { return value.value(); }
    const Value *operator->() const { return &value.value(); }
};

} // namespace safet
