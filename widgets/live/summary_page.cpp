#include "widgets/live/summary_page.h"

#include "core/situation/run_summary.h"
#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/panel.h"
#include "widgets/controls/readout.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

constexpr double summaryFigurePx = 38;

QString secondsOrDash(const std::optional<double> &seconds)
{
    return seconds ? QString("%1 s").arg(*seconds, 0, 'f', 1) : "–";
}

} // namespace

SummaryPage::SummaryPage(const Situation &situation)
    : m_situation(situation),
      m_run(new Label({}, 16, Face::Bold)),
      m_fromPowerOn(new Readout(tr("First homer, from power-on"), summaryFigurePx)),
      m_fromStart(new Readout({}, summaryFigurePx)),
      m_ceased(new Readout(tr("Homer ceased"), summaryFigurePx)),
      m_beacons(new Readout(tr("Beacons heard"), summaryFigurePx)),
      m_received(new Readout(tr("Bursts received"), summaryFigurePx)),
      m_missed(new Readout(tr("Bursts missed"), summaryFigurePx))
{
    m_run->setObjectName("summaryRun");
    m_fromStart->setObjectName("firstHomer");
    m_ceased->setObjectName("homerCeased");
    m_received->setObjectName("burstsReceived");
    m_missed->setObjectName("burstsMissed");
    const auto framed = [](QWidget *content) {
        return Cell(steady(new Panel(padded(column({content}), 16, 6))), 1);
    };
    setLayout(padded(column({new Panel(padded(row({m_run}), 16, 10)),
                             {row({framed(m_fromPowerOn), framed(m_received)}), 1},
                             {row({framed(m_fromStart), framed(m_missed)}), 1},
                             {row({framed(m_ceased), framed(m_beacons)}), 1}})));
    for (const auto signal :
         {&Situation::reset, &Situation::homerChanged, &Situation::timeAdvanced})
        connect(&situation, signal, this, &SummaryPage::refresh);
    connect(&situation, &Situation::messageListed, this, &SummaryPage::refresh);
}

void SummaryPage::showEvent(QShowEvent *)
{
    refresh();
}

void SummaryPage::refresh()
{
    if (!isVisible())
        return;
    const Run &run = m_situation.run();
    const RunSummary summary = summaryOf(m_situation);
    m_run->setTone(run.kind == SearchKind::Real ? Tone::Normal : Tone::Caution);
    m_run->setText(dotted({searchKindText(run.kind),
                           run.start.isValid() ? tr("began %1").arg(formatDateTime(run, 0)) : "",
                           formatDuration(m_situation.nowS())}));
    m_fromPowerOn->setValue(secondsOrDash(summary.homerFromPowerOnS));
    // A replay, or a demo at another speed, has a time of its own.
    const bool ownTime = !run.sinceProgramStartS;
    m_fromStart->setCaption(ownTime ? tr("First homer, from the run's start")
                                    : tr("First homer, from program start"));
    m_fromStart->setValue(
        secondsOrDash(ownTime ? summary.homerFromRunStartS : summary.homerFromProgramStartS));
    m_ceased->setValue(summary.homerCeasedS ? formatTime(run, *summary.homerCeasedS) : "–");
    m_beacons->setValue(QString::number(m_situation.search().roster().beacons().size()));
    m_received->setValue(QString::number(summary.burstsReceived));
    m_missed->setValue(QString::number(summary.burstsMissed));
}

} // namespace safet::ui
