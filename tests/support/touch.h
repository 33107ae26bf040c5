#pragma once

// Works a screen as a finger would, and reads it as an eye would.

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/record_table.h"
#include "widgets/sheets/sheet.h"

#include <QTest>
#include <QWindow>

namespace safet::test {

/// The visible widget of that object name, text or accessible name; null if there is none.
template <typename Widget = QWidget>
Widget *shown(const QWidget &root, const QString &name = {})
{
    QCoreApplication::processEvents();
    for (Widget *widget : root.findChildren<Widget *>()) {
        const bool named = name.isEmpty() || widget->objectName() == name
                        || widget->accessibleName() == name || widget->property("text") == name;
        if (named && widget->isVisible())
            return widget;
    }
    return nullptr;
}

inline QString textOf(const QWidget &root, const QString &name)
{
    const auto *label = shown<ui::Label>(root, name);
    return label ? label->text() : QString();
}

/// Through the window system, so that it lands on whatever is on top there.
inline void tapAt(QWidget &widget, QPoint place)
{
    QWidget *window = widget.window();
    QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, widget.mapTo(window, place));
    QCoreApplication::processEvents();
}

inline void tap(QWidget *widget)
{
    QVERIFY(widget);
    tapAt(*widget, widget->rect().center());
}

inline void tap(const QWidget &root, const QString &key)
{
    auto *button = shown<ui::Button>(root, key);
    QVERIFY2(button, qPrintable("no key " + key));
    tap(button);
}

/// After long enough that it is not taken for a second tap.
inline void tapAgain(const QWidget &root, const QString &key)
{
    QTest::qWait(static_cast<int>(ui::Button::secondTap.count()) + 50);
    tap(root, key);
}

/// Reads the notice, and then taps.
inline void acknowledge(const QWidget &root)
{
    QVERIFY(shown(root, "noticeText"));
    QTest::qWait(static_cast<int>(ui::Button::bounce.count()) + 50);
    tap(root, "acknowledge");
}

inline void tapRow(QAbstractItemView *view, int row)
{
    QVERIFY(view);
    tapAt(*view->viewport(), view->visualRect(view->model()->index(row, 0)).center());
}

inline void typeOnKeypad(const QWidget &root, const QString &text)
{
    for (const QChar character : text)
        tap(root, QString("key ") + character);
}

inline QString rowText(const QAbstractItemView &view, int row)
{
    QStringList cells;
    for (int column = 0; column < view.model()->columnCount(); ++column)
        cells << view.model()->index(row, column).data().toString();
    return cells.join(u'\n');
}

/// A window of the case's size around one page, where sheets can open.
class Stage : public QWidget
{
public:
    explicit Stage(QWidget *page, ui::Theme theme = ui::Theme::Day)
    {
        auto *sheets = new ui::SheetStack;
        sheets->addWidget(page);
        setLayout(ui::column({sheets}));
        resize(800, 432);
        ui::applyTheme(*this, theme);
        show();
        QCoreApplication::processEvents();
    }
};

} // namespace safet::test
