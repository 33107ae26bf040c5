#pragma once

#include "widgets/sheets/keypad.h"
#include "widgets/sheets/sheet.h"

#include <QElapsedTimer>

#include <functional>
#include <optional>

namespace safet::ui {

/// Asks for one value, typed on the screen or on a keyboard.
class EntrySheet : public Sheet
{
    Q_OBJECT

public:
    /// Takes the value and returns nothing, or says what is wrong with it.
    using Taker = std::function<QString(const QString &text)>;

    /// Returns what is doubtful about a value, if anything. The user may then insist on it.
    using Doubter = std::function<QString(const QString &text)>;

    /// A reader's cause as a sentence. Empty if that is.
    static QString complaintOf(const QString &cause);

    EntrySheet(const QString &title, const QString &hint, const QString &value, Keypad::Keys keys,
               const Taker &take, const Doubter &doubt = {});

private:
    QString m_questioned;
    QElapsedTimer m_sinceTap;
};

/// The numbers that an entry allows.
struct NumberRange
{
    double lowest = 0;
    double highest = 0;

    /// Reads one with a decimal point or a decimal comma.
    std::optional<double> read(const QString &text) const;
    QString complaint() const;
};

} // namespace safet::ui
