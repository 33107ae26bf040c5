#include "widgets/sheets/keypad.h"

#include "widgets/controls/button.h"
#include "widgets/controls/layouts.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace safet::ui {
namespace {

constexpr QChar eraseKey = u'\b';
constexpr QChar capitalsKey = u'^';

QStringList keyRows(Keypad::Keys keys)
{
    switch (keys) {
    case Keypad::Keys::Number:
        return {"789\b", "456-", "123.", "0 "};
    case Keypad::Keys::Bearing:
        return {"789\b", "456TM", "123.0"};
    case Keypad::Keys::Coordinate:
        return {"789NS\b", "456EW-", "1230. "};
    case Keypad::Keys::Hex:
        return {"0123456789", "ABCDEF\n\b"};
    case Keypad::Keys::Text:
        break;
    }
    return {"1234567890-\b", "qwertyuiop=_", "asdfghjkl:/?", "^zxcvbnm,. "};
}

} // namespace

Keypad::Keypad(Keys keys, QWidget *editor) : m_editor(editor)
{
    QBoxLayout *rows = column({}, 2);
    for (const QString &characters : keyRows(keys)) {
        QBoxLayout *keyRow = row({}, 2);
        for (const QChar character : characters)
            keyRow->addWidget(makeKey(character), character == u' ' && keys == Keys::Text ? 2 : 1);
        rows->addLayout(keyRow, 1);
    }
    setLayout(rows);
}

QWidget *Keypad::makeKey(QChar character)
{
    auto *key = new Button(character);
    key->setObjectName(QString("key ") + character);
    key->setDesignedPx(character.isSpace() ? 15 : 22);
    key->setFocusPolicy(Qt::NoFocus);
    key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    if (character == capitalsKey) {
        key->setText("Aa");
        key->setCheckable(true);
        connect(key, &Button::toggled, this, [this](bool on) { m_capitals = on; });
    } else if (character == eraseKey) {
        key->setText({});
        key->setAccessibleName(tr("Erase"));
        key->setSymbol(Icon::Erase);
        key->setAutoRepeat(true);
        connect(key, &Button::clicked, this, [this] { press(Qt::Key_Backspace, {}); });
    } else if (character == u'\n') {
        key->setText(tr("New line"));
        connect(key, &Button::clicked, this, [this] { press(Qt::Key_Return, "\r"); });
    } else {
        if (character == u' ')
            key->setText(tr("Space"));
        connect(key, &Button::clicked, this, [this, character] {
            press(character.toUpper().unicode(), m_capitals ? character.toUpper() : character);
        });
    }
    return key;
}

void Keypad::press(int key, const QString &text)
{
    QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier, text);
    QCoreApplication::sendEvent(m_editor, &event);
}

} // namespace safet::ui
