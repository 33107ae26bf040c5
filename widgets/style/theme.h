#pragma once

#include <QColor>
#include <QFont>

#include <array>

class QWidget;

namespace safet::ui {

enum class Theme { Day, Dark, Night };

/// What a colour means. A word or a shape always says it too: at night, all of them are red.
enum class Tone { Normal, Dim, Accent, Good, Caution, Alarm, OnFill, OnBar };

enum class Face { Plain, Bold, Mono };

struct Palette
{
    QColor window, panel, line, button;
    QColor ink, dim, accent, good, caution, alarm, onFill;
    QColor bar, barInk;
    QColor water, land, coast;
    std::array<QColor, 4> heat; ///< The waterfall, from the noise floor up.
};

/// The colours in use. Widgets read them, and px(), whenever they paint or are laid out.
const Palette &colours();
const Palette &coloursIn(Theme theme);
QColor colourOf(Tone tone);

/// A length designed for 800x480, on the present screen.
int px(double designed);

/// The least width and height of anything that is touched.
int touchPx();

QFont fontOf(double designedPx, Face face = Face::Plain);

/// Styles `window` and all within it, and scales it to its size. Cheap if neither has changed.
void applyTheme(QWidget &window, Theme theme);

} // namespace safet::ui
