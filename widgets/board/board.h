#pragma once

#include <QWidget>

namespace safet {
class Situation;
}

namespace safet::ui {

class Button;
class Label;
class RecordList;

/// Every casualty, and below them the other beacons. A tap on one steers to it, or opens one who is
/// aboard.
class Board : public QWidget
{
    Q_OBJECT

public:
    explicit Board(Situation &situation);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();
    void openRow(int row);
    QString ownPositionText() const;

    Situation &m_situation;
    RecordList *m_rows;
    Button *m_name;
    Button *m_automatic;
    Button *m_finish;
    Label *m_own;
    std::vector<std::string> m_ids; ///< Of the rows.
};

} // namespace safet::ui
