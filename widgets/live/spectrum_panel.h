#pragma once

#include "core/events/events.h"
#include "widgets/live/live_panel.h"

#include <array>

namespace safet {
class Situation;
}

namespace safet::ui {

class ChoiceBar;
class Label;
class Waterfall;

struct BandView
{
    bool listening = false;
    bool heardNow = false;
    double timeShare = 0;
    bool overloaded = false;
    std::optional<double> gainDb;
    QString detail; ///< The radio or file, or why it is not listening.
};

struct RadioView
{
    std::array<BandView, 2> bands; ///< By Band.
    bool sharing = false;
    std::optional<Band> pinned;
    int overflows = 0;
    double rateShortfall = 0;
};

/// Both bands' waterfalls, and how each is being heard. Enlarged, a shared radio can be pinned.
class SpectrumPanel : public LivePanel
{
    Q_OBJECT

public:
    explicit SpectrumPanel(const Situation &situation);

    Waterfall &waterfall(Band band) const;
    void setRadio(const RadioView &radio);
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

    std::array<Strip, 2> m_strips{};
    Label *m_losses;
    ChoiceBar *m_pin;
    QWidget *m_pinRow;
    RadioView m_radio;
    bool m_enlarged = false;
};

} // namespace safet::ui
