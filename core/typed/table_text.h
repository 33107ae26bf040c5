#pragma once

#include <QStringList>

#include <functional>

namespace safet {

/// From any Unicode encoding, or else Windows-1252.
QString textOfTable(const QByteArray &bytes);

/// Cuts CSV into trimmed cells. `line` is where the row begins, and `onRow` returns whether to go
/// on.
void readRows(QStringView text, QChar separator,
              const std::function<bool(int line, const QStringList &cells)> &onRow);

} // namespace safet
