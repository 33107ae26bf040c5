#pragma once

// What the words around an alert's position say of it.

#include "core/typed/alert_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace safet::alert {

struct AlertWords
{
    Q_DECLARE_TR_FUNCTIONS(AlertWords)
};

/// It ignores case, and ^ and $ match at each line.
QRegularExpression phrase(const QString &pattern);

/// Where the first word that names a kind begins, outside brackets; -1 if none does.
qsizetype kindWordIn(const QString &words);
AlertText::Kind kindIn(const QString &words);

/// "79 %" or "within 2 NM" counts only `beside` the position. Elsewhere it may be of anything.
std::optional<double> probabilityIn(const QString &words, bool beside);
std::optional<double> errorIn(const QString &words, bool beside, QStringList &remarks);

/// The latest moment that it can mean and that is not after `now`. Invalid if there is none.
QDateTime timeIn(const QString &words, const QDateTime &now, QStringList &remarks);

} // namespace safet::alert
