#include "widgets/live/spectrum_panel.h"

#include "core/situation/names.h"
#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/controls/choice_bar.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/live/waterfall.h"
#include "widgets/style/message_style.h"

namespace safet::ui {

SpectrumPanel::SpectrumPanel(const Situation &situation)
    : m_losses(new Label({}, 12, Face::Bold, Tone::Caution)),
      m_pin(new ChoiceBar(pinNames())),
      m_pinRow(new QWidget)
{
    QBoxLayout *strips = padded(column({}, 0), gapPx, 2);
    for (const Band band : allBands) {
        Strip &strip = m_strips[band];
        strip = {new Label(causeText(infoOf(band).title), 12, Face::Bold),
                 new Label({}, 12, Face::Bold), new Label({}, 13, Face::Plain, Tone::Dim),
                 new Waterfall};
        strip.state->setAlignment(Qt::AlignRight);
        strip.state->setObjectName(qNameOf(band) + "Band");
        strip.detail->setGrowing();
        strips->addLayout(row({strip.name, {steady(strip.state), 1}}));
        strips->addWidget(strip.detail);
        strips->addWidget(strip.waterfall, 1);
    }
    m_losses->setIcon(Icon::Warning);
    m_losses->setObjectName("losses");
    m_pinRow->setLayout(row({{new Label(tr("One radio listens to")), 1}, {m_pin, 2}}));
    strips->addWidget(m_losses);
    strips->addWidget(m_pinRow);
    setLayout(strips);

    connect(m_pin, &ChoiceBar::chosen, this, [this](int index) { emit pinChosen(pinAt(index)); });
    connect(&situation, &Situation::messageListed, this, [this](const Transmission &burst) {
        constexpr double halfBurstS = 0.25;
        if (!burst.message.ais)
            waterfall(Band::Burst).markBurst(burst.offsetS + halfBurstS, burst.frequencyHz);
        else if (burst.frequencyHz)
            waterfall(Band::Ais).markBurst(burst.offsetS, burst.frequencyHz);
    });
    refresh();
}

QStringList SpectrumPanel::pinNames()
{
    QStringList names{tr("Both bands")};
    for (const Band band : allBands)
        names << tr("%1 only").arg(causeText(infoOf(band).title));
    return names;
}

void SpectrumPanel::setRadio(const ReceptionStatus &radio, std::optional<Band> pinned)
{
    m_pinned = pinned;
    m_radio = radio;
    refresh();
}

void SpectrumPanel::setEnlarged(bool enlarged)
{
    m_enlarged = enlarged;
    for (const Strip &strip : m_strips) {
        strip.name->setDesignedPx(enlarged ? 16 : 12);
        strip.state->setDesignedPx(enlarged ? 16 : 12);
    }
    refresh();
}

void SpectrumPanel::refresh()
{
    for (const Band band : allBands)
        refreshStrip(band);
    QStringList losses;
    if (m_radio.overflows > 0)
        losses << tr("Overflows: %1").arg(m_radio.overflows);
    if (m_radio.rateShortfall > 0)
        losses << tr("%1 % lost").arg(100 * m_radio.rateShortfall, 0, 'f', 1);
    m_losses->setText(dotted(losses));
    m_losses->setVisible(!losses.isEmpty());
    m_pinRow->setVisible(m_enlarged && (m_radio.sharing || m_pinned));
    if (placeOfPin(m_pinned) != m_pin->current())
        m_pin->setCurrent(placeOfPin(m_pinned));
}

void SpectrumPanel::refreshStrip(Band band)
{
    const BandStatus &view = m_radio.bands[band];
    const Strip &strip = m_strips[band];
    const QString share = tr("%1 % of the time").arg(qRound(100 * view.timeShare));
    QString state = m_pinned == band && m_radio.sharing ? tr("pinned") : share;
    if (!view.listening)
        state = tr("NOT LISTENING");
    else if (view.overloaded)
        state = tr("OVERLOAD");
    strip.state->setText(state);
    strip.state->setTone(!view.listening || view.overloaded ? Tone::Alarm : Tone::Dim);
    strip.name->setIcon(view.heardNow ? Icon::Waves : Icon::Minus);

    const QString gain = view.gainDb ? tr("gain %1 dB").arg(qRound(*view.gainDb)) : QString();
    strip.detail->setText(
        dotted({causeText(view.detail), gain, view.overloaded ? share : QString()}));
    const bool shown = band != Band::Ais || m_radio.aisWanted;
    for (QWidget *part : std::array<QWidget *, 3>{strip.name, strip.state, strip.waterfall})
        part->setVisible(shown);
    strip.detail->setVisible(shown && m_enlarged);
}

} // namespace safet::ui
