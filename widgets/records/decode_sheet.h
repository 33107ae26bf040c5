#pragma once

#include "core/message/hex_list.h"
#include "core/navigation/units.h"
#include "widgets/sheets/sheet.h"

class QPlainTextEdit;

namespace safet::ui {

class Label;

/// Takes messages and hex ids, typed, pasted or from a file, and shows what they say.
class DecodeSheet : public Sheet
{
    Q_OBJECT

public:
    explicit DecodeSheet(const Units &units);

    void decodeFile(const QString &path);

signals:
    void fileWanted();

private:
    void decode(const QByteArray &bytes);
    void complain(const QString &text);

    Units m_units;
    QPlainTextEdit *m_editor;
    Label *m_note;
};

/// A row for each thing found in a list: its message, or what is wrong with it.
class HexListSheet : public Sheet
{
    Q_OBJECT

public:
    HexListSheet(std::vector<FoundHex> lines, const Units &units);
};

} // namespace safet::ui
