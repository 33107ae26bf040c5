#include "widgets/style/theme.h"

#include <QRegularExpression>
#include <QScreen>
#include <QWidget>

#include <algorithm>
#include <cmath>

namespace safet::ui {
namespace {

// Black on white holds its contrast best in sunlight; the chart is coloured like a paper one.
const Palette dayPalette{.window = 0xd9e0e6,
                         .panel = 0xffffff,
                         .line = 0x93a1ad,
                         .button = 0xedf1f4,
                         .ink = 0x0a1520,
                         .dim = 0x445463,
                         .accent = 0x0b55a4,
                         .good = 0x066b36,
                         .caution = 0x965200,
                         .alarm = 0xc01420,
                         .onFill = 0xffffff,
                         .bar = 0x0c2238,
                         .barInk = 0xf2f6f9,
                         .water = 0xd3e9f6,
                         .land = 0xf5ebc8,
                         .coast = 0x77704f,
                         .heat = {0x0c2238, 0x2277cc, 0x58e6d9, 0xfffbd6}};

const Palette darkPalette{.window = 0x050a10,
                          .panel = 0x111c27,
                          .line = 0x35485a,
                          .button = 0x1d2c3b,
                          .ink = 0xeef3f7,
                          .dim = 0xa0b1c0,
                          .accent = 0x5cb8ff,
                          .good = 0x41d68b,
                          .caution = 0xffbb3d,
                          .alarm = 0xff6b66,
                          .onFill = 0x050a10,
                          .bar = 0x111c27,
                          .barInk = 0xeef3f7,
                          .water = 0x0a2133,
                          .land = 0x30382f,
                          .coast = 0x77846c,
                          .heat = {0x060d18, 0x14508c, 0x3fd0c9, 0xfff6c2}};

// No green or blue at all, which would cost the crew their night vision.
const Palette nightPalette{.window = Qt::black,
                           .panel = 0x100000,
                           .line = 0x500000,
                           .button = 0x240000,
                           .ink = 0xf00000,
                           .dim = 0xc00000,
                           .accent = 0xc80000,
                           .good = 0xc80000,
                           .caution = 0xd80000,
                           .alarm = 0xff0000,
                           .onFill = Qt::black,
                           .bar = 0x100000,
                           .barInk = 0xe00000,
                           .water = Qt::black,
                           .land = 0x260000,
                           .coast = 0x700000,
                           .heat = {Qt::black, 0x480000, 0xa00000, 0xff0000}};

const Palette *activePalette = &dayPalette;
double activeScale = 1;

// @name is a colour, and a length in "du" is one designed for 800x480.
constexpr auto styleTemplate = R"(
    QWidget { color: @ink; font-family: "DejaVu Sans"; font-size: 15du; }
    QMainWindow, QStackedWidget { background: @window; }
    QScrollArea, QScrollArea > QWidget > QWidget#content { background: transparent; border: none; }
    QMenuBar { background: @bar; color: @barInk; font-weight: bold; padding: 0; }
    QMenuBar::item { background: @bar; padding: 16du 14du; margin: 0; }
    QMenuBar::item:selected, QMenu::item:selected { background: @accent; color: @onFill; }
    QMenu { background: @panel; border: 2du solid @line; }
    QMenu::item { padding: 15du 24du; }
    QMenu::item:disabled { color: @line; }
    QAbstractItemView, QPlainTextEdit, QLineEdit {
        background: @panel; alternate-background-color: @key; border: 1px solid @line;
        selection-background-color: @accent; selection-color: @onFill; outline: none; }
    QLineEdit { min-height: 46du; font-size: 19du; padding: 0 8du; }
    QPlainTextEdit { font-family: "DejaVu Sans Mono"; }
    QHeaderView { background: @key; border: none; }
    QHeaderView::section { background: @key; color: @dim; border: none; padding: 1du 5du;
        border-bottom: 1px solid @line; font-size: 12du; font-weight: bold; }
    QScrollBar:vertical { background: @key; width: 8du; }
    QScrollBar:horizontal { background: @key; height: 8du; }
    QScrollBar::handle { background: @dim; border-radius: 4du; min-height: 32du; min-width: 8du; }
    QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
    QScrollBar::add-page, QScrollBar::sub-page { background: none; }
    QToolTip { background: @panel; color: @ink; }
)";

QString activeStyleSheet()
{
    const Palette &c = colours();
    QString sheet = QString::fromLatin1(styleTemplate);
    for (const auto &[name, colour] : {std::pair{"@window", c.window},
                                       {"@panel", c.panel},
                                       {"@line", c.line},
                                       {"@key", c.button},
                                       {"@ink", c.ink},
                                       {"@dim", c.dim},
                                       {"@accent", c.accent},
                                       {"@onFill", c.onFill},
                                       {"@barInk", c.barInk},
                                       {"@bar", c.bar}})
        sheet.replace(QLatin1String(name), colour.name());

    static const QRegularExpression length("(\\d+)du");
    for (auto match = length.match(sheet); match.hasMatch(); match = length.match(sheet))
        sheet.replace(match.capturedStart(), match.capturedLength(),
                      QString::number(px(match.captured(1).toInt())) + "px");
    return sheet;
}

/// A laptop shows more, and beyond 1280x720 also larger. A small screen with many pixels shows the
/// case's layout at its true size. Steps keep a resize from restyling at every pixel.
double scaleFor(const QWidget &window)
{
    constexpr double caseScreenDpi = 133;
    constexpr double smallScreenMm = 230;
    const double room = std::min(window.width() / 800.0, window.height() / 480.0);
    const QScreen *screen = window.screen();
    const bool small = screen && !screen->physicalSize().isEmpty()
                    && screen->physicalSize().width() < smallScreenMm;
    const double scale = small ? std::min(room, screen->physicalDotsPerInch() / caseScreenDpi)
                               : 1 + (room - 1.5) / 2;
    return std::max(1.0, std::floor(scale * 8) / 8);
}

} // namespace

const Palette &colours()
{
    return *activePalette;
}

const Palette &coloursIn(Theme theme)
{
    return *std::array{&dayPalette, &darkPalette, &nightPalette}.at(
        static_cast<std::size_t>(theme));
}

QColor colourOf(Tone tone)
{
    const Palette &c = colours();
    return std::array{c.ink, c.dim, c.accent, c.good, c.caution, c.alarm, c.onFill, c.barInk}.at(
        static_cast<std::size_t>(tone));
}

int px(double designed)
{
    return static_cast<int>(std::lround(designed * activeScale));
}

int touchPx()
{
    return px(48);
}

QFont fontOf(double designedPx, Face face)
{
    QFont font(face == Face::Mono ? "DejaVu Sans Mono" : "DejaVu Sans");
    font.setStyleHint(face == Face::Mono ? QFont::Monospace : QFont::SansSerif,
                      QFont::NoSubpixelAntialias);
    font.setPixelSize(px(designedPx));
    font.setBold(face != Face::Plain);
    return font;
}

void applyTheme(QWidget &window, Theme theme)
{
    const Palette *palette = &coloursIn(theme);
    const double scale = scaleFor(window);
    if (palette == activePalette && scale == activeScale && !window.styleSheet().isEmpty())
        return;
    activePalette = palette;
    activeScale = scale;
    window.setStyleSheet(activeStyleSheet());
}

} // namespace safet::ui
