#pragma once

#include <QWidget>

class QButtonGroup;

namespace safet::ui {

/// A row of buttons of which one is chosen. Unlike a drop-down list, it takes one tap.
class ChoiceBar : public QWidget
{
    Q_OBJECT

public:
    /// With -1, none is chosen yet.
    explicit ChoiceBar(const QStringList &choices, int current = 0);

    int current() const;
    void setCurrent(int index);

signals:
    /// By the operator, not by setCurrent().
    void chosen(int index);

private:
    QButtonGroup *m_group;
};

} // namespace safet::ui
