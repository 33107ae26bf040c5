#include "widgets/controls/button.h"

#include <QPainter>

namespace safet::ui {

Button::Button(const QString &text, Icon icon, Look look)
    : m_icon(icon),
      m_look(look),
      m_fill(look == Look::Primary ? Tone::Accent : Tone::Normal),
      m_designedPx(look == Look::Bar ? 12 : 15)
{
    setText(text);
    setFocusPolicy(Qt::TabFocus);
    // A tap that it ignores must not reach the panel under it.
    setAttribute(Qt::WA_NoMousePropagation);
    setSizePolicy(QSizePolicy::Preferred,
                  look == Look::Bar ? QSizePolicy::Preferred : QSizePolicy::Fixed);
}

Button *Button::withIcon(Icon icon, const QString &name)
{
    auto *button = new Button({}, icon);
    button->setAccessibleName(name);
    button->setToolTip(name);
    return button;
}

void Button::setSymbol(Icon icon)
{
    if (std::exchange(m_icon, icon) != icon)
        update();
}

void Button::setFill(Tone tone)
{
    if (std::exchange(m_fill, tone) != tone)
        update();
}

void Button::ignoreTapsFor(std::chrono::milliseconds time)
{
    m_ignoringTaps.setRemainingTime(time);
    setDown(false);
}

bool Button::hitButton(const QPoint &place) const
{
    return m_ignoringTaps.hasExpired() && QAbstractButton::hitButton(place);
}

QString Button::cutText() const
{
    return fitted().isCut() ? text() : QString();
}

QSize Button::sizeHint() const
{
    const int textWidth = QFontMetrics(fontOf(m_designedPx, Face::Bold)).size(0, text()).width();
    const bool beside = m_icon != Icon::None && m_look != Look::Bar;
    return {std::max(touchPx(), textWidth + px(beside ? 48 : 20)), touchPx()};
}

QSize Button::minimumSizeHint() const
{
    return {touchPx(), touchPx()};
}

QRect Button::iconBox() const
{
    if (m_look == Look::Bar)
        return {0, px(6), width(), px(20)};
    if (text().isEmpty())
        return {0, (height() - px(24)) / 2, width(), px(24)};
    return {px(10), 0, px(20), height()};
}

QRect Button::textBox() const
{
    if (m_look == Look::Bar)
        return rect().adjusted(2, px(27), -2, -px(4));
    return rect().adjusted(px(m_icon == Icon::None ? 4 : 34), px(3), -px(4), -px(3));
}

FittedText Button::fitted() const
{
    return {text(), m_designedPx, Face::Bold, textBox().size()};
}

void Button::paintEvent(QPaintEvent *)
{
    const Palette &c = colours();
    const bool bar = m_look == Look::Bar;
    QColor fill = bar ? c.bar : c.button;
    QColor ink = bar ? c.barInk : c.ink;
    if (!isEnabled()) {
        ink = c.line;
    } else if (isDown() || isChecked() || m_fill != Tone::Normal) {
        fill = isDown() ? c.dim : colourOf(m_fill == Tone::Normal ? Tone::Accent : m_fill);
        ink = c.onFill;
    }

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? QPen(ink, 2, Qt::DotLine) : QPen(bar ? fill : c.line));
    painter.setBrush(fill);
    const int radius = bar ? 0 : px(5);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    if (isChecked())
        painter.fillRect(width() / 2 - px(12), height() - px(bar ? 3 : 6), px(24), px(3), ink);
    drawIcon(painter, m_icon, iconBox(), ink);
    fitted().draw(painter, textBox(), Qt::AlignCenter, ink);
}

} // namespace safet::ui
