#pragma once

#include "core/navigation/units.h"
#include "core/search/run.h"
#include "widgets/sheets/sheet.h"

namespace safet {
struct BurstEvent;
struct Message;
struct Transmission;
} // namespace safet

namespace safet::ui {

/// Every field of a message, as a type-approval report lists them.
class MessageSheet : public Sheet
{
    Q_OBJECT

public:
    MessageSheet(const Message &message, const Units &units);
    /// With how it was received, too, and what was measured if it is a burst.
    MessageSheet(const Transmission &heard, const Run &run, const Units &units,
                 const BurstEvent *burst = nullptr);

private:
    QStackedWidget *m_views;
};

/// Lines of text, such as the warnings.
class TextSheet : public Sheet
{
    Q_OBJECT

public:
    TextSheet(const QString &title, const QStringList &lines);
};

} // namespace safet::ui
