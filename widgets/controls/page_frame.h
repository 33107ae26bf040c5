#pragma once

#include "widgets/style/icons.h"

#include <QWidget>

class QStackedWidget;

namespace safet::ui {

class Button;
class SheetStack;
class TopBar;

/// The top bar and the banner, one page of several or a sheet in its place, and the notices.
class PageFrame : public QWidget
{
    Q_OBJECT

public:
    PageFrame(QWidget *banner, QWidget *notices);

    /// Returns the button that shows it.
    Button *addPage(const QString &name, Icon icon, const QString &title, QWidget *page);
    QStringList pages() const;
    QString currentPage() const;
    void showPage(const QString &name);

protected:
    TopBar &topBar() const { return *m_topBar; }
    SheetStack &sheets() const { return *m_sheets; }

private:
    TopBar *m_topBar;
    SheetStack *m_sheets;
    QStackedWidget *m_pages;
    QList<Button *> m_pageButtons;
};

} // namespace safet::ui
