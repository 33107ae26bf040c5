#pragma once

#include <QWidget>

namespace safet::ui {

class Label;

/// A figure under its caption, as on an instrument.
class Readout : public QWidget
{
    Q_OBJECT

public:
    explicit Readout(const QString &caption, double designedPx = 17);

    QString caption() const;
    void setCaption(const QString &caption);
    QString value() const;
    void setValue(const QString &value);

private:
    Label *m_caption;
    Label *m_value;
};

} // namespace safet::ui
