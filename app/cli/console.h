#pragma once

#include <QString>

class QJsonObject;

namespace safet::app {

/// A result on standard output, in UTF-8, flushed. Throws std::runtime_error if it cannot be
/// written.
void printLine(const QString &line);
void printJson(const QJsonObject &object);

/// A file, or standard input for "-", up to a little more than `mostBytes`. Throws
/// std::runtime_error, which names it.
QByteArray readInput(const QString &path, qsizetype mostBytes);

/// "safe-t: TEXT" on standard error: for errors, warnings and progress.
void printRemark(const QString &text);

} // namespace safet::app
