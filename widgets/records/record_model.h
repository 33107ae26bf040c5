#pragma once

#include "widgets/style/theme.h"

#include <QAbstractTableModel>

namespace safet::ui {

struct CellLine
{
    CellLine(QString words, Face lettering = Face::Plain, Tone meaning = Tone::Normal)
        : text(std::move(words)), face(lettering), tone(meaning)
    {}

    QString text;
    Face face;
    Tone tone;
};

using CellLines = QList<CellLine>;

struct Column
{
    QString title;
    int share = 1; ///< Of the width.
    /// It is shown while its table's width, as designed for 800x480, lies between these.
    int fromWidth = 0;
    int untilWidth = 100'000;
    bool oneLine = false; ///< A table of such columns has low rows, for a mouse.
};

/// A table for RecordTable, whose cells hold up to three lines.
class RecordModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    explicit RecordModel(QList<Column> columns) : m_columns(std::move(columns)) {}

    const QList<Column> &columns() const { return m_columns; }
    /// A cell for each column.
    virtual QList<CellLines> record(int row) const = 0;

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<Column> m_columns;
};

/// A RecordModel that holds its cells, for short tables.
class RecordList : public RecordModel
{
    Q_OBJECT

public:
    using RecordModel::RecordModel;

    /// Keeps the selection and the scrolling, as far as the rows remain.
    void setRecords(const QList<QList<CellLines>> &records);

    QList<CellLines> record(int row) const override { return m_records.value(row); }
    int rowCount(const QModelIndex &parent = {}) const override;

private:
    QList<QList<CellLines>> m_records;
};

} // namespace safet::ui
