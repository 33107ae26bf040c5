#include "widgets/records/record_table.h"

#include "widgets/controls/layouts.h"
#include "widgets/records/record_model.h"

#include <QAbstractItemDelegate>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace safet::ui {
namespace {

struct PlacedLine
{
    FittedText text;
    QRect box;
    CellLine line;
};

std::vector<PlacedLine> placeLines(const CellLines &lines, const QRect &cell)
{
    const int count = static_cast<int>(lines.size());
    const QRect inner =
        cell.adjusted(px(5), px(count == 2 ? 4 : 1), -px(2), -px(count == 2 ? 4 : 1));
    std::vector<PlacedLine> placed;
    for (int i = 0; i < count; ++i) {
        const int height = inner.height() / count;
        const QRect box(inner.left(), inner.top() + i * height, inner.width(), height);
        placed.push_back(
            {{lines[i].text, count > 2 ? 13.0 : 14.0, lines[i].face, box.size()}, box, lines[i]});
    }
    return placed;
}

class RecordDelegate : public QAbstractItemDelegate
{
public:
    explicit RecordDelegate(RecordModel *model) : QAbstractItemDelegate(model), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const Palette &c = colours();
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const QColor stripe = index.row() % 2 == 0 ? c.panel : c.button;
        painter->fillRect(option.rect, selected ? c.accent : stripe);
        for (const PlacedLine &placed :
             placeLines(m_model->record(index.row()).value(index.column()), option.rect))
            placed.text.draw(*painter, placed.box, Qt::AlignLeft | Qt::AlignVCenter,
                             colourOf(selected ? Tone::OnFill : placed.line.tone));
    }

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
    {
        return {touchPx(), touchPx()};
    }

private:
    RecordModel *m_model;
};

} // namespace

RecordTable::RecordTable(RecordModel *model, const QString &emptyText)
    : m_model(model), m_emptyText(emptyText)
{
    model->setParent(this);
    setModel(model);
    setItemDelegate(new RecordDelegate(model));
    setShowGrid(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setStretchLastSection(true);
    scrollByTouch(this);
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex &index) { emit rowTapped(index.row()); });
    connect(model, &RecordModel::modelReset, this, &RecordTable::fitColumns);
}

void RecordTable::setEmptyText(const QString &text)
{
    m_emptyText = text;
    viewport()->update();
}

QString RecordTable::cutText() const
{
    for (int column = 0; column < m_model->columnCount(); ++column) {
        if (isColumnHidden(column))
            continue;
        const QString &title = m_model->columns().at(column).title;
        // As the theme sets a header.
        if (QFontMetrics(fontOf(12, Face::Bold)).horizontalAdvance(title) + 2 * px(5)
            > columnWidth(column))
            return title;
        for (int row = 0; row < m_model->rowCount(); ++row) {
            for (const PlacedLine &placed : placeLines(m_model->record(row).value(column),
                                                       visualRect(m_model->index(row, column)))) {
                if (placed.text.isCut())
                    return placed.line.text;
            }
        }
    }
    return {};
}

QSize RecordTable::minimumSizeHint() const
{
    return {touchPx(), touchPx()};
}

void RecordTable::fitColumns()
{
    const int designedWidth = width() * 100 / px(100);
    const auto shown = [designedWidth](const Column &column) {
        return designedWidth >= column.fromWidth && designedWidth < column.untilWidth;
    };
    int shares = 0;
    bool low = true;
    for (const Column &column : m_model->columns()) {
        shares += shown(column) ? column.share : 0;
        low = low && (column.oneLine || !shown(column));
    }
    for (int i = 0; i < m_model->columnCount(); ++i) {
        const Column &column = m_model->columns().at(i);
        setColumnHidden(i, !shown(column));
        if (shown(column))
            setColumnWidth(i, viewport()->width() * column.share / std::max(1, shares));
    }
    verticalHeader()->setDefaultSectionSize(low ? px(28) : touchPx());
    horizontalHeader()->setFixedHeight(px(21));
}

void RecordTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void RecordTable::changeEvent(QEvent *event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::StyleChange)
        fitColumns();
}

void RecordTable::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount() > 0)
        return;
    QPainter painter(viewport());
    const QRect box = viewport()->rect().adjusted(px(8), 0, -px(8), 0);
    FittedText(m_emptyText, 15, Face::Plain, box.size())
        .draw(painter, box, Qt::AlignCenter, colours().dim);
}

void RecordTable::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return && currentIndex().isValid())
        emit rowTapped(currentIndex().row());
    else
        QTableView::keyPressEvent(event);
}

} // namespace safet::ui
