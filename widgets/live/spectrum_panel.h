#pragma once

#include "core/events/reception_status.h"
#include "widgets/live/live_panel.h"

#include <array>

namespace safet {
class Situation;
}

namespace safet::ui {

class ChoiceBar;
class Label;
class Waterfall;

/// Each band's waterfall, and how each is being heard. Enlarged, a shared radio can be pinned.
class SpectrumPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit SpectrumPanel(const Situation &situation);

    /// For placeOfPin().
    static QStringList pinNames();

    Waterfall &waterfall(Band band) const { return *m_strips[band].waterfall; }
    void setRadio(const ReceptionStatus &radio, std::optional<Band> pinned);
    void setEnlarged(bool enlarged) override;

signals:
    void pinChosen(std::optional<safet::Band> band);

private:
    struct Strip
    {
        Label *name;
        Label *state;
        Label *detail;
        Waterfall *waterfall;
    };

    void refresh();
    void refreshStrip(Band band);

    PerBand<Strip> m_strips{};
    Label *m_losses;
    ChoiceBar *m_pin;
    QWidget *m_pinRow;
    ReceptionStatus m_radio;
    std::optional<Band> m_pinned;
    bool m_enlarged = false;
};

} // namespace safet::ui
