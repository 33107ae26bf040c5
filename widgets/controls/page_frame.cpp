#include "widgets/controls/page_frame.h"

#include "widgets/controls/button.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/top_bar.h"
#include "widgets/sheets/sheet.h"

namespace safet::ui {

PageFrame::PageFrame(QWidget *banner, QWidget *notices)
    : m_topBar(new TopBar), m_sheets(new SheetStack), m_pages(new QStackedWidget)
{
    m_sheets->addWidget(m_pages);
    setLayout(column({m_topBar, banner, {m_sheets, 1}, notices}, 0));
}

Button *PageFrame::addPage(const QString &name, Icon icon, const QString &title, QWidget *page)
{
    page->setObjectName(name);
    m_pages->addWidget(page);
    Button *button = m_topBar->addPageButton(icon, title);
    button->setObjectName(name + "Button");
    connect(button, &Button::clicked, this, [this, name] { showPage(name); });
    m_pageButtons << button;
    return button;
}

QStringList PageFrame::pages() const
{
    QStringList names;
    for (int i = 0; i < m_pages->count(); ++i)
        names << m_pages->widget(i)->objectName();
    return names;
}

QString PageFrame::currentPage() const
{
    return m_pages->currentWidget()->objectName();
}

void PageFrame::showPage(const QString &name)
{
    const qsizetype index = pages().indexOf(name);
    m_pages->setCurrentIndex(static_cast<int>(index));
    m_pageButtons.at(index)->setChecked(true);
    m_sheets->dismissAll();
}

} // namespace safet::ui
