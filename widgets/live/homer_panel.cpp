#include "widgets/live/homer_panel.h"

#include "core/situation/situation_wording.h"
#include "core/situation/wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/live/level_plot.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

constexpr double plotEveryS = 0.35;

struct HomerLook
{
    QString word;
    Icon icon;
    Tone fill;
    Tone ink;
};

HomerLook homerLook(HomerStatus status)
{
    switch (status) {
    case HomerStatus::Listening:
        return {HomerPanel::tr("LISTENING"), Icon::Ring, Tone::Normal, Tone::Normal};
    case HomerStatus::Carrier:
        return {HomerPanel::tr("CARRIER ONLY"), Icon::Level, Tone::Normal, Tone::Caution};
    case HomerStatus::Ceased:
        return {HomerPanel::tr("CEASED"), Icon::Stop, Tone::Caution, Tone::OnFill};
    case HomerStatus::Covered:
        return {HomerPanel::tr("UNKNOWN"), Icon::Cross, Tone::Normal, Tone::Caution};
    case HomerStatus::Present:
        return {HomerPanel::tr("PRESENT"), Icon::Waves, Tone::Good, Tone::OnFill};
    case HomerStatus::NotListening:
        break;
    }
    return {HomerPanel::tr("NOT LISTENING"), Icon::Cross, Tone::Normal, Tone::Alarm};
}

QString homerLevel(const HomerReading &reading)
{
    return reading.cn0DbHz || !reading.levelDbfs
             ? levelText(reading.cn0DbHz)
             : QString("%1 dBFS").arg(qRound(*reading.levelDbfs));
}

bool isHeard(const HomerView &view)
{
    return view.status == HomerStatus::Present || view.status == HomerStatus::Carrier;
}

} // namespace

HomerPanel::HomerPanel(const Situation &situation)
    : m_situation(situation),
      m_title(new Label({}, 13, Face::Bold)),
      m_level(new Label({}, 13, Face::Bold)),
      m_state(new Label({}, 40, Face::Bold)),
      m_since(new Label({}, 14, Face::Bold)),
      m_sweep(new Label({}, 12)),
      m_plot(new LevelPlot),
      m_listen(new Button(tr("Hear the homer"), Icon::Speaker))
{
    m_state->setObjectName("homerState");
    m_sweep->setObjectName("sweep");
    m_listen->setObjectName("hearHomer");
    m_listen->setCheckable(true);
    m_sweep->setGrowing();
    m_lamp = new Panel(padded(column({row({{m_title, 1}, m_level}), m_state, m_since}, 0), 8, 4));
    setLayout(column(
        {m_lamp, {padded(column({row({{m_sweep, 1}, m_listen}), {m_plot, 1}}, 0), 6, 3), 1}}, 0));

    connect(m_listen, &Button::clicked, this, &HomerPanel::audibleChosen);
    for (const auto signal :
         {&Situation::reset, &Situation::homerChanged, &Situation::timeAdvanced})
        connect(&situation, signal, this, &HomerPanel::refresh);
    HomerPanel::setEnlarged(false);
}

void HomerPanel::setEnlarged(bool enlarged)
{
    m_enlarged = enlarged;
    m_listen->setVisible(enlarged);
    m_level->setDesignedPx(enlarged ? 22 : 13);
    m_sweep->setDesignedPx(enlarged ? 15 : 11);
    m_plot->setDetailed(enlarged);
    refresh();
    refreshPlot();
}

void HomerPanel::refresh()
{
    const HomerView view = m_situation.homer();
    const HomerLook look = homerLook(view.status);
    m_lamp->setFill(look.fill);
    for (Label *label : {m_title, m_level, m_state, m_since})
        label->setTone(look.ink);
    m_title->setText(tr("Homer %1").arg(frequencyText(view.reading.channelHz)).trimmed());
    m_level->setText(isHeard(view) ? homerLevel(view.reading) : QString());
    m_state->setText(look.word);
    m_state->setIcon(look.icon);
    m_since->setText(circumstances(view));
    m_sweep->setText(particulars(view));
    // The reason for not listening needs the room more than an old level does.
    m_plot->setVisible(m_enlarged || view.status != HomerStatus::NotListening);
    if (isVisible() && std::abs(m_situation.nowS() - m_plottedS) >= plotEveryS)
        refreshPlot();
}

void HomerPanel::refreshPlot()
{
    m_plottedS = m_situation.nowS();
    m_plot->setLevels(m_situation.homers().levels(m_situation.homer().reading.channelHz),
                      m_plottedS);
}

QString HomerPanel::circumstances(const HomerView &view) const
{
    const Run &run = m_situation.run();
    if (view.status == HomerStatus::Carrier)
        return tr("It may be a homer");
    if (!view.episode)
        return view.status == HomerStatus::Listening ? tr("No homer heard") : tr("State unknown");
    if (view.status == HomerStatus::Present)
        return joinedWords({homerCountText(view.counted.size()),
                            tr("since %1").arg(formatTime(run, view.episode->firstHeardS))});
    if (view.status != HomerStatus::Ceased || view.episode->cover)
        return tr("last heard %1").arg(formatTime(run, view.episode->lastHeardS));
    return tr("at %1, lasted %2")
        .arg(formatTime(run, view.episode->lastHeardS), formatDuration(view.episode->durationS()));
}

QString HomerPanel::listOfSeveral(const HomerView &view) const
{
    QStringList lines;
    for (const OwnedHomer &homer : view.counted) {
        lines << dotted({homerOffsetText(homer.reading), ownerText(homer.ownerId, m_situation),
                         homerLevel(homer.reading),
                         homer.reading.sweep ? sweepText(*homer.reading.sweep) : QString()});
    }
    return lines.join(u'\n');
}

QString HomerPanel::particulars(const HomerView &view) const
{
    if (view.status == HomerStatus::NotListening)
        return view.whyNotListening;
    if (view.status == HomerStatus::Covered)
        return tr("Nothing is known: %1").arg(coverText(*view.episode->cover));
    if (m_enlarged && view.counted.size() > 1)
        return listOfSeveral(view);
    const HomerReading &reading = view.reading;
    QStringList parts;
    if (view.status == HomerStatus::Carrier)
        parts << tr("No sweep made out: too weak, too strong, or none");
    if (reading.sweep && view.status != HomerStatus::Carrier)
        parts << sweepText(*reading.sweep);
    if (reading.gating)
        parts << tr("intermittent: %1 s on, %2 s off")
                     .arg(reading.gating->onS, 0, 'f', 1)
                     .arg(reading.gating->offS, 0, 'f', 1);
    if (reading.frequencyHz && view.status != HomerStatus::Listening)
        parts << tr("offset %1")
                     .arg(frequencyText(*reading.frequencyHz - reading.channelHz.value_or(0)));
    for (const HomerView &other : m_situation.homers().views()) {
        if (other.reading.channelHz != reading.channelHz && isHeard(other))
            parts << frequencyText(other.reading.channelHz) + u' ' + homerLook(other.status).word;
    }
    return parts.isEmpty() ? tr("Level over time") : dotted(parts);
}

} // namespace safet::ui
