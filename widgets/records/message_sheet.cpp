#include "widgets/records/message_sheet.h"

#include "core/situation/wording.h"
#include "widgets/controls/choice_bar.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/panel.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/style/message_style.h"

#include <QScrollArea>

namespace safet::ui {
namespace {

/// Gaps let a long run of digits wrap, and be read.
QString inGroups(const std::string &digits, std::size_t groupSize)
{
    QStringList groups;
    for (std::size_t i = 0; i < digits.size(); i += groupSize)
        groups << QString::fromStdString(digits.substr(i, groupSize));
    return groups.join(u' ');
}

QWidget *fieldTable(const Message &message)
{
    QList<QList<CellLines>> records;
    for (const Field &field : fieldsOf(message)) {
        const QString range = field.firstBit == field.lastBit
                                ? QString::number(field.firstBit)
                                : QString("%1–%2").arg(field.firstBit).arg(field.lastBit);
        records.append({{{range, Face::Plain, Tone::Dim}},
                        {{inGroups(field.bits, 8), Face::Mono}},
                        {QString::fromStdString(field.name)},
                        {{QString::fromStdString(field.meaning), Face::Bold}}});
    }
    auto *model = new RecordList({{MessageSheet::tr("Bits"), 9},
                                  {MessageSheet::tr("Value"), 26},
                                  {MessageSheet::tr("Field"), 27},
                                  {MessageSheet::tr("Meaning"), 38}});
    model->setRecords(records);
    return new RecordTable(model);
}

QWidget *linesView(const QStringList &lines)
{
    QBoxLayout *list = padded(column({}, 2 * gapPx), 10, 8);
    for (const QString &line : lines) {
        auto *label = new Label(line, 16);
        label->setGrowing();
        list->addWidget(label);
    }
    list->addStretch(1);
    return new Panel(padded(column({scrolling(list)}), 1, 1));
}

QStringList measurementLines(const BurstMeasurements &measured)
{
    QStringList lines;
    const auto add = [&lines](const QString &text, std::optional<double> value, int decimals) {
        if (value)
            lines << text.arg(*value, 0, 'f', decimals);
    };
    add(MessageSheet::tr("Bit rate: %1 bit/s"), measured.bitRate, 1);
    add(MessageSheet::tr("Preamble: %1 ms"), measured.preambleMs, 1);
    add(MessageSheet::tr("Length: %1 ms"), measured.durationMs, 1);
    add(MessageSheet::tr("Deviation: %1 rad"), measured.deviationRad, 2);
    add(MessageSheet::tr("Rise time: %1 µs"), measured.riseUs, 0);
    add(MessageSheet::tr("Symmetry: %1"), measured.symmetry, 3);
    return lines;
}

} // namespace

MessageSheet::MessageSheet(const Message &message, const Units &units)
    : Sheet(QString::fromStdString(message.sender())), m_views(new QStackedWidget)
{
    const MessageStyle look = styleOf(message);
    auto *gist = new Label(dotted({look.text, countryText(message), contentText(message, units)}),
                           15, Face::Bold, look.tone);
    gist->setIcon(look.icon);
    gist->setGrowing();
    m_views->addWidget(fieldTable(message));
    body()->addWidget(gist);
    body()->addWidget(m_views, 1);
}

MessageSheet::MessageSheet(const Transmission &heard, const Run &run, const Units &units,
                           const BurstEvent *burst)
    : MessageSheet(heard.message, units)
{
    m_views->addWidget(linesView(burstLines(heard, run, units)
                                 + (burst ? measurementLines(burst->measured) : QStringList())));
    auto *choice = new ChoiceBar({tr("Fields"), tr("Reception")});
    connect(choice, &ChoiceBar::chosen, m_views, &QStackedWidget::setCurrentIndex);
    heading()->addWidget(choice);
}

TextSheet::TextSheet(const QString &title, const QStringList &lines) : Sheet(title)
{
    body()->addWidget(linesView(lines), 1);
}

} // namespace safet::ui
