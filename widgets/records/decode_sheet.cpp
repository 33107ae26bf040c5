#include "widgets/records/decode_sheet.h"

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/message_cells.h"
#include "widgets/records/message_sheet.h"
#include "widgets/records/record_table.h"
#include "widgets/sheets/keypad.h"

#include <QFile>
#include <QPlainTextEdit>

namespace safet::ui {
namespace {

constexpr std::size_t mostListed = 20'000;

class HexLines : public RecordModel
{
public:
    HexLines(std::vector<FoundHex> lines, const Units &units)
        : RecordModel({{HexListSheet::tr("Line"), 9},
                       {HexListSheet::tr("Kind"), 19},
                       {HexListSheet::tr("Beacon"), 72}}),
          m_lines(std::move(lines)),
          m_units(units)
    {}

    const FoundHex &lineAt(int row) const { return m_lines.at(row); }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
    }

    QList<CellLines> record(int row) const override
    {
        const FoundHex &line = lineAt(row);
        const CellLines number{QString::number(line.line)};
        if (!line.message)
            return {number,
                    {{HexListSheet::tr("NOT READ"), Face::Bold, Tone::Alarm}},
                    {QString::fromStdString(line.error)}};
        return {number, kindCell(*line.message),
                beaconCell(*line.message) + positionCell(*line.message, m_units)};
    }

private:
    std::vector<FoundHex> m_lines;
    Units m_units;
};

} // namespace

DecodeSheet::DecodeSheet(const Units &units)
    : Sheet(tr("Messages and hex ids")),
      m_units(units),
      m_editor(new QPlainTextEdit),
      m_note(new Label(tr("Type them, or paste any text that holds them."), 14, Face::Plain,
                       Tone::Dim))
{
    auto *paste = new Button(tr("Paste"));
    auto *file = new Button(tr("File…"));
    auto *confirm = new Button(tr("Decode"), Icon::Tick, Button::Look::Primary);
    confirm->setObjectName("accept");
    m_note->setObjectName("note");
    m_note->setGrowing();
    m_editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_editor);
    heading()->addLayout(row({paste, file, confirm}));
    body()->addWidget(m_note);
    body()->addWidget(m_editor, 1);
    body()->addWidget(new Keypad(Keypad::Keys::Hex, m_editor));

    connect(paste, &Button::clicked, m_editor, &QPlainTextEdit::paste);
    connect(file, &Button::clicked, this, &DecodeSheet::fileWanted);
    connect(confirm, &Button::clicked, this, [this] { decode(m_editor->toPlainText().toUtf8()); });
}

void DecodeSheet::decodeFile(const QString &path)
{
    QFile file(path);
    if (file.open(QIODevice::ReadOnly))
        decode(file.read(maxHexListBytes + 1));
    else
        complain(path + ": " + file.errorString());
}

void DecodeSheet::decode(const QByteArray &bytes)
{
    std::vector<FoundHex> lines;
    try {
        readHexList(
            {bytes.data(), static_cast<std::size_t>(bytes.size())}, [&](const FoundHex &found) {
                if (lines.size() == mostListed)
                    throw HexError(tr("The screen lists %1 at most. Use safe-t decode --file.")
                                       .arg(mostListed)
                                       .toStdString());
                lines.push_back(found);
            });
    } catch (const HexError &error) {
        complain(QString::fromUtf8(error.what()));
        return;
    }
    if (lines.size() > 1)
        (new HexListSheet(std::move(lines), m_units))->openOver(this);
    else if (const auto &message = lines.front().message)
        (new MessageSheet(*message, m_units))->openOver(this);
    else
        complain(QString::fromStdString(lines.front().error));
}

void DecodeSheet::complain(const QString &text)
{
    m_note->showFault(text);
    connect(
        m_editor, &QPlainTextEdit::textChanged, m_note, [this] { m_note->showHint({}); },
        Qt::SingleShotConnection);
}

HexListSheet::HexListSheet(std::vector<FoundHex> lines, const Units &units)
    : Sheet(tr("Decoded: %1 of %2")
                .arg(std::ranges::count(lines, std::string(), &FoundHex::error))
                .arg(lines.size()))
{
    auto *model = new HexLines(std::move(lines), units);
    auto *table = new RecordTable(model);
    body()->addWidget(table, 1);
    connect(table, &RecordTable::rowTapped, this, [this, model, units](int index) {
        if (const auto &message = model->lineAt(index).message)
            (new MessageSheet(*message, units))->openOver(this);
    });
}

} // namespace safet::ui
