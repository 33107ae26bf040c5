#include "widgets/bench/bench_page.h"

#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/bench/bench_plot.h"
#include "widgets/controls/button.h"
#include "widgets/controls/choice_bar.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/panel.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

/// A homer is measured anew, and time moves on, faster than anyone reads.
constexpr int benchRefreshMs = 1000;

Tone toneOf(Verdict verdict)
{
    return verdict == Verdict::Pass ? Tone::Good
         : verdict == Verdict::Fail ? Tone::Alarm
                                    : Tone::Caution;
}

QList<CellLines> recordOf(const CheckRow &row)
{
    CellLines verdict{{verdictText(row.verdict), Face::Bold, toneOf(row.verdict)}};
    if (row.doubt != Doubt::None)
        verdict.append({doubtText(row.doubt), Face::Plain, Tone::Dim});
    return {{{row.name, Face::Plain, Tone::Dim}, {row.value, Face::Bold}}, {row.limit}, verdict};
}

} // namespace

BenchPage::BenchPage(const Situation &situation)
    : m_situation(situation),
      m_bands(new ChoiceBar({"406 MHz", tr("Homer")})),
      m_earlier(Button::withIcon(Icon::Back, tr("Earlier burst"))),
      m_later(Button::withIcon(Icon::Forward, tr("Later burst"))),
      m_report(new Button(tr("Save PDF"), Icon::None, Button::Look::Primary)),
      m_heading(new Label({}, 15, Face::Bold)),
      m_tally(new Label({}, 14)),
      m_rows(new RecordList({{tr("Measured"), 39}, {tr("Limit"), 31}, {tr("Verdict"), 30}}))
{
    m_heading->setObjectName("benchHeading");
    m_tally->setObjectName("benchTally");
    m_report->setObjectName("saveReport");
    QBoxLayout *plots = padded(column({}, 0), 2, 2);
    for (const auto kind :
         {BenchPlot::Kind::Phase, BenchPlot::Kind::Spectrum, BenchPlot::Kind::Sweep}) {
        m_plots << new BenchPlot(kind);
        plots->addWidget(m_plots.last(), 1);
    }
    auto *table = new RecordTable(m_rows, tr("Nothing has been heard on this band yet."));
    setLayout(
        padded(column({row({m_bands,
                            m_earlier,
                            m_later,
                            {steady(new Panel(padded(column({m_heading, m_tally}, 0), 8, 2))), 1},
                            m_report}),
                       {row({{table, 62}, {steady(new Panel(plots)), 38}}), 1}})));

    m_refreshSoon.setSingleShot(true);
    m_refreshSoon.setInterval(benchRefreshMs);
    connect(&m_refreshSoon, &QTimer::timeout, this, &BenchPage::refresh);
    connect(m_bands, &ChoiceBar::chosen, this, [this] {
        m_bandChosen = true;
        refresh();
    });
    connect(m_earlier, &Button::clicked, this, [this] { step(-1); });
    connect(m_later, &Button::clicked, this, [this] { step(1); });
    connect(m_report, &Button::clicked, this, &BenchPage::reportAsked);
    connect(&situation, &Situation::messageListed, this, &BenchPage::refresh);
    for (const auto change : {&Situation::homerChanged, &Situation::timeAdvanced}) {
        connect(&situation, change, this, [this] {
            if (isVisible() && !m_refreshSoon.isActive())
                m_refreshSoon.start();
        });
    }
    connect(&situation, &Situation::reset, this, [this] {
        m_heldBurst.reset();
        m_bandChosen = false;
        refresh();
    });
}

void BenchPage::setClockPpm(double clockPpm)
{
    m_clockPpm = clockPpm;
    refresh();
}

void BenchPage::showEvent(QShowEvent *)
{
    refresh();
}

Band BenchPage::band() const
{
    if (m_bandChosen)
        return m_bands->current() == 0 ? Band::Burst : Band::Homer;
    return m_situation.burstCount() == 0 && m_situation.homer().episode ? Band::Homer : Band::Burst;
}

int BenchPage::shownBurst() const
{
    const int count = m_situation.burstCount();
    return std::max(m_heldBurst.value_or(count - 1),
                    count - static_cast<int>(m_situation.recent().bursts().size()));
}

void BenchPage::step(int bursts)
{
    const int wanted = shownBurst() + bursts;
    m_heldBurst = wanted < m_situation.burstCount() - 1 ? std::optional(wanted) : std::nullopt;
    refresh();
}

std::optional<CheckResult> BenchPage::checked() const
{
    if (band() == Band::Homer) {
        const std::optional<HomerEpisode> episode = m_situation.homer().episode;
        return episode ? std::optional(resultOf(*episode, m_situation.run(), m_clockPpm))
                       : std::nullopt;
    }
    const std::span<const BurstEvent> bursts = m_situation.recent().runsBursts();
    if (bursts.empty())
        return std::nullopt;
    const BurstEvent &burst = *(bursts.end() - (m_situation.burstCount() - shownBurst()));
    Run run = m_situation.run();
    run.durationS = m_situation.nowS();
    CheckResult result = resultOf(burst, bursts, run, {m_clockPpm, m_situation.ownPlace()});
    const bool verified = burst.message.integrity != Integrity::None;
    result.title =
        dotted({QString("%1/%2").arg(shownBurst() + 1).arg(m_situation.burstCount()), result.title,
                verified ? levelText(burst.cn0DbHz) : integrityText(Integrity::None)});
    return result;
}

void BenchPage::refresh()
{
    if (!isVisible())
        return;
    const std::optional<CheckResult> found = checked();
    CheckResult shown = found.value_or(CheckResult());
    shown.band = band();
    // The list is longer than the screen.
    std::ranges::stable_sort(shown.rows, {},
                             [](const CheckRow &row) { return row.verdict != Verdict::Fail; });
    const bool bursts = band() == Band::Burst;
    m_bands->setCurrent(bursts ? 0 : 1);
    m_earlier->setEnabled(bursts
                          && m_situation.burstCount() - shownBurst()
                                 < std::ssize(m_situation.recent().bursts()));
    m_later->setEnabled(bursts && m_heldBurst);
    m_report->setEnabled(m_situation.burstCount() > 0 || m_situation.homer().episode);
    m_heading->setText(found ? shown.title : tr("Beacon check"));
    m_tally->setText(found ? tallyText(shown.rows) : QString());
    m_tally->setTone(toneOf(overallVerdict(shown.rows)));

    QList<QList<CellLines>> records;
    for (const CheckRow &row : shown.rows)
        records.append(recordOf(row));
    m_rows->setRecords(records);
    for (int i = 0; i < m_plots.size(); ++i) {
        m_plots[i]->setVisible(BenchPlot::kindsFor(shown).contains(BenchPlot::Kind(i)));
        m_plots[i]->plot(shown);
    }
}

} // namespace safet::ui
