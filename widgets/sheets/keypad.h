#pragma once

#include <QWidget>

namespace safet::ui {

/// Keys on the screen that type into an editor, beside any real keyboard.
class Keypad : public QWidget
{
    Q_OBJECT

public:
    enum class Keys { Number, Bearing, Coordinate, Hex, Text };

    Keypad(Keys keys, QWidget *editor);

private:
    QWidget *makeKey(QChar character);
    void press(int key, const QString &text);

    QWidget *m_editor;
    bool m_capitals = false;
};

} // namespace safet::ui
