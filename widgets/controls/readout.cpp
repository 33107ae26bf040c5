#include "widgets/controls/readout.h"

#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

namespace safet::ui {

Readout::Readout(const QString &caption, double designedPx)
    : m_caption(new Label(caption, std::max(11.0, designedPx * 0.42), Face::Plain, Tone::Dim)),
      m_value(new Label("–", designedPx, Face::Bold))
{
    setLayout(column({m_caption, m_value}, 0));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
}

QString Readout::caption() const
{
    return m_caption->text();
}

void Readout::setCaption(const QString &caption)
{
    m_caption->setText(caption);
}

QString Readout::value() const
{
    return m_value->text();
}

void Readout::setValue(const QString &value)
{
    m_value->setText(value);
}

} // namespace safet::ui
