#pragma once

#include "widgets/controls/fitted_text.h"
#include "widgets/style/icons.h"

#include <QAbstractButton>
#include <QDeadlineTimer>

namespace safet::ui {

/// A button large enough for a gloved finger. When checked, it is filled and underlined.
class Button : public QAbstractButton, public FitsText
{
    Q_OBJECT

public:
    enum class Look {
        Plain,
        Primary, ///< The expected next step.
        Bar,     ///< On the top bar: the icon stands above the text.
    };

    /// A wet glove bounces within the first, and people who are unsure tap again within the second.
    static constexpr std::chrono::milliseconds bounce{500};
    static constexpr std::chrono::milliseconds secondTap{1000};

    explicit Button(const QString &text, Icon icon = Icon::None, Look look = Look::Plain);

    /// One that shows only its icon; `name` is for tool tips and screen readers.
    static Button *withIcon(Icon icon, const QString &name);

    void setSymbol(Icon icon);
    /// Fills it, to draw attention. Tone::Normal takes that back.
    void setFill(Tone tone);
    void setDesignedPx(double designedPx) { m_designedPx = designedPx; }
    /// For when its meaning has just changed, and a tap was meant for what it was before.
    void ignoreTapsFor(std::chrono::milliseconds time);

    QString cutText() const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool hitButton(const QPoint &place) const override;
    void paintEvent(QPaintEvent *event) override;

private:
    QRect iconBox() const;
    QRect textBox() const;
    FittedText fitted() const;

    Icon m_icon;
    Look m_look;
    Tone m_fill;
    double m_designedPx;
    QDeadlineTimer m_ignoringTaps;
};

} // namespace safet::ui
