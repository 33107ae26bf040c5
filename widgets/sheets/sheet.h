#pragma once

#include <QStackedWidget>

class QBoxLayout;

namespace safet::ui {

/// A dialog that takes the place of a page. It is no window of its own, since a kiosk has no
/// window manager, and since the banner and the notices must stay in sight.
class Sheet : public QWidget
{
    Q_OBJECT

public:
    explicit Sheet(const QString &title);

    /// Shows it in place of the page that holds `from`. It deletes itself when dismissed.
    void openOver(QWidget *from);
    void dismiss();

signals:
    void dismissed();

protected:
    /// The row of the Back button and the title, which has room for more buttons.
    QBoxLayout *heading() const { return m_heading; }
    QBoxLayout *body() const { return m_body; }

    void keyPressEvent(QKeyEvent *event) override;

private:
    QBoxLayout *m_heading;
    QBoxLayout *m_body;
};

/// The part of a window where sheets open, one over the other, above its first widget.
class SheetStack : public QStackedWidget
{
    Q_OBJECT

public:
    void dismissAll();
};

} // namespace safet::ui
