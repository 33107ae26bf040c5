#include "widgets/bench/report.h"

#include "core/export/atomic_file.h"
#include "core/situation/wording.h"
#include "widgets/bench/bench_plot.h"
#include "widgets/style/message_style.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QCoreApplication>
#include <QPdfWriter>
#include <QTextDocument>

namespace safet::ui {
namespace {

/// Lengths in the document are pixels of a screen, which QTextDocument then leaves unscaled.
constexpr int reportDpi = 96;
constexpr int plotsWidth = 656;
constexpr int plotHeight = 190;

QString element(const QString &tag, const QString &text)
{
    return QString("<%1>%2</%3>").arg(tag, text.toHtmlEscaped(), tag.section(u' ', 0, 0));
}

QString tableRow(const QString &tag, const QStringList &texts, const QString &lastCell = {})
{
    QString html = "<tr>";
    for (const QString &text : texts)
        html += element(tag, text);
    return html + lastCell + "</tr>";
}

QString tableOf(const QStringList &titles, const QString &rows)
{
    return "<table width=100% border=1 cellspacing=0 cellpadding=2><thead>"
         + tableRow("th align=left", titles) + "</thead>" + rows + "</table>";
}

QString verdictCell(Verdict verdict, const QString &why = {})
{
    const Palette &c = coloursIn(Theme::Day);
    const QColor colour = verdict == Verdict::Pass ? c.good
                        : verdict == Verdict::Fail ? c.alarm
                                                   : c.caution;
    return element(QString("td style=color:%1").arg(colour.name()),
                   dotted({verdictText(verdict), why}));
}

class Report
{
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    explicit Report(BenchSetup setup) : m_setup(std::move(setup)) {}

    void add(const RunLog &log)
    {
        for (const BeaconResult &beacon : checkBeacons(log, m_setup)) {
            addResult(beacon.shown, log.run);
            if (beacon.bursts.size() > 1)
                addBursts(beacon.bursts, log.run);
        }
        for (const HomerEpisode &episode : log.episodes) {
            if (!episode.withdrawn)
                addResult(resultOf(episode, log.run, m_setup.clockPpm), log.run);
        }
        if (log.bursts.empty() && std::ranges::all_of(log.episodes, &HomerEpisode::withdrawn)) {
            beginPage(log.run);
            m_html += element("p", tr("No beacon and no homer was heard."));
        }
    }

    QByteArray pdf()
    {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter writer(&buffer);
        writer.setTitle(tr("Beacon check"));
        writer.setCreator("SAFE-T");
        writer.setResolution(reportDpi);
        writer.setPageLayout({QPageSize(QPageSize::A4),
                              QPageLayout::Portrait,
                              {45, 40, 45, 40},
                              QPageLayout::Point});
        QFont font("DejaVu Sans");
        font.setPixelSize(11);
        font.setHintingPreference(QFont::PreferNoHinting);
        m_document.documentLayout()->setPaintDevice(&writer);
        m_document.setDefaultFont(font);
        m_document.setDefaultStyleSheet("body { color: black } h1 { font-size: 20px } "
                                        "h2 { font-size: 15px } "
                                        "table { border-collapse: collapse; border-color: gray }");
        m_document.setPageSize(QSizeF(writer.width(), writer.height()));
        m_document.setHtml("<body>" + m_html + "</body>");
        m_document.print(&writer);
        m_document.documentLayout()->setPaintDevice(nullptr);
        return buffer.data();
    }

private:
    /// Each page that could be passed on alone says what it is not.
    void beginPage(const Run &run)
    {
        m_html += element(m_html.isEmpty() ? "h1" : "h1 style=page-break-before:always",
                          "SAFE-T: " + tr("Beacon check"));
        m_html += "<p>"
                + element("b", tr("This is no type approval, and no substitute for a calibrated "
                                  "beacon tester."))
                + "<br>"
                + element("span", tr("The radio's clock is taken to be within %1 ppm. A value "
                                     "within its uncertainty of a limit neither passes nor fails.")
                                      .arg(m_setup.clockPpm))
                + "<br>" + element("span", runText(run)) + "</p>";
    }

    void addResult(const CheckResult &checked, const Run &run)
    {
        beginPage(run);
        m_html += element("h2", dotted({checked.title, tallyText(checked.rows)})) + "<p>"
                + checked.lines.join(u'\n').toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
        QString rows;
        for (const CheckRow &row : checked.rows)
            rows += tableRow("td", {row.name, row.value, row.limit},
                             verdictCell(row.verdict, doubtText(row.doubt)));
        m_html += tableOf({{}, tr("Measured"), tr("Limit"), tr("Verdict")}, rows) + "<p>";
        const QList<BenchPlot::Kind> kinds = BenchPlot::kindsFor(checked);
        for (const BenchPlot::Kind kind : kinds)
            addPlot(kind, checked, static_cast<int>(plotsWidth / kinds.size()));
        m_html += "</p>";
    }

    void addPlot(BenchPlot::Kind kind, const CheckResult &checked, int width)
    {
        constexpr double designedPerPixel = 1.1;
        constexpr double sharpness = 3;
        BenchPlot plot(kind);
        plot.useDayColours();
        plot.resize(px(designedPerPixel * width), px(designedPerPixel * plotHeight));
        plot.grab(); // Gives a widget that is never shown its size, which the axes go by.
        plot.plot(checked);
        if (plot.isEmpty())
            return;
        QImage image(plot.size() * sharpness, QImage::Format_RGB32);
        image.setDevicePixelRatio(sharpness);
        plot.QWidget::render(&image);
        const QString name = QString("plot%1").arg(++m_plotCount);
        m_document.addResource(QTextDocument::ImageResource, name, image);
        m_html += QString("<img src=%1 width=%2 height=%3>").arg(name).arg(width).arg(plotHeight);
    }

    void addBursts(const std::vector<BurstEvent> &bursts, const Run &run)
    {
        const auto figure = [](const std::optional<double> &value, int decimals) {
            return value ? QString::number(*value, 'f', decimals) : "–";
        };
        QString rows;
        for (const BurstEvent &burst : bursts) {
            const BurstFigures &measured = burst.measured;
            const CheckRows checked = checkBurst(burst, run, m_setup);
            QStringList failed;
            for (const CheckRow &row : checked)
                failed << (row.verdict == Verdict::Fail ? row.name : QString());
            rows += tableRow("td",
                             {formatTime(run, burst.offsetS), figure(burst.cn0DbHz, 0),
                              figure(measured.bitRate, 2), figure(measured.preambleMs, 1),
                              figure(measured.durationMs, 1), figure(measured.deviationRad, 2)},
                             dotted(failed).isEmpty() ? element("td", tallyText(checked))
                                                      : verdictCell(Verdict::Fail, dotted(failed)));
        }
        m_html += element("h2", tr("Every burst"))
                + tableOf({tr("Time"), "dB-Hz", "bit/s", tr("Preamble, ms"), tr("Length, ms"),
                           "rad", tr("Verdict")},
                          rows);
    }

    BenchSetup m_setup;
    QTextDocument m_document;
    QString m_html;
    int m_plotCount = 0;
};

} // namespace

void saveReport(const std::vector<RunLog> &runs, const BenchSetup &setup, const QString &path)
{
    Report report(setup);
    for (const RunLog &log : runs)
        report.add(log);
    const QByteArray pdf = report.pdf();
    replaceFile(path, [&](QIODevice &file) { file.write(pdf); });
}

} // namespace safet::ui
