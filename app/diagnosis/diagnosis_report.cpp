#include "app/diagnosis/diagnosis_report.h"

#include "core/export/atomic_file.h"
#include "core/situation/names.h"
#include "dsp/source/recording/sigmf_writer.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QJsonDocument>
#include <QProcess>
#include <QSysInfo>
#include <QTemporaryDir>

namespace safet::app {
namespace {

void writeBytes(const QString &path, const QByteArray &bytes)
{
    replaceFile(path, [&](QIODevice &file) { file.write(bytes); });
}

void writeSamples(const QString &path, const dsp::RadioProbe &radio, Band band)
{
    const dsp::BandProbe &probe = radio.bands[band];
    if (probe.samples.empty())
        return;
    dsp::SigmfWriter writer(QFile::encodeName(path).toStdString(),
                            {probe.tuning.rateHz, dsp::formatNamed("cs16").value(), radio.label});
    writer.write({probe.samples, probe.tuning});
    writer.close();
}

[[noreturn]] void failToPack(const QString &why)
{
    throw std::runtime_error(
        QCoreApplication::translate("DiagnosisReport", "The report cannot be packed: %1")
            .arg(why)
            .toStdString());
}

} // namespace

bool DiagnosisReport::failed() const
{
    return std::ranges::count(findings, UnitFinding::Verdict::Fail, &UnitFinding::verdict) > 0;
}

QString DiagnosisReport::text() const
{
    QStringList lines;
    QString radio;
    for (const UnitFinding &finding : findings) {
        if (std::exchange(radio, finding.radio) != finding.radio)
            lines << finding.radio;
        lines << QString("%1  %2: %3").arg(finding.verdictText(), finding.name, finding.detail);
        if (!finding.remedy.isEmpty())
            lines << "      " + finding.remedy;
    }
    return lines.join('\n');
}

QString DiagnosisReport::fileName()
{
    return QDateTime::currentDateTimeUtc().toString("'safe-t-'yyyyMMdd-HHmmss'Z-unit-check.tar'");
}

void DiagnosisReport::save(const QString &path) const
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        failToPack(folder.errorString());
    const QString heading = QString("SAFE-T %1 on %2, %3, kernel %4\n\n")
                                .arg(SAFET_VERSION, QSysInfo::prettyProductName(),
                                     QSysInfo::currentCpuArchitecture(), QSysInfo::kernelVersion());
    writeBytes(folder.filePath("report.txt"), (heading + text() + '\n').toUtf8());
    QByteArray json;
    for (const UnitFinding &finding : findings)
        json += QJsonDocument(toJson(finding)).toJson(QJsonDocument::Compact) + '\n';
    writeBytes(folder.filePath("report.jsonl"), json);
    int number = 0;
    for (const dsp::RadioProbe &radio : radios) {
        const QString base = folder.filePath(QString("radio%1-").arg(++number));
        for (const Band band : mainBands)
            writeSamples(base + qNameOf(band), radio, band);
    }

    QProcess tar;
    tar.start("tar", QStringList{"-cf", "-", "-C", folder.path()}
                         + QDir(folder.path()).entryList(QDir::Files));
    if (!tar.waitForFinished() || tar.exitCode() != 0)
        failToPack("tar: " + tar.errorString());
    writeBytes(path, tar.readAllStandardOutput());
}

QJsonObject toJson(const UnitFinding &finding)
{
    const auto orNull = [](const QString &text) { return text.isEmpty() ? QJsonValue() : text; };
    return {{"type", "check"},
            {"name", finding.key},
            {"title", finding.name},
            {"radio", orNull(finding.radio)},
            {"verdict",
             std::array{"pass", "warn", "fail"}.at(static_cast<std::size_t>(finding.verdict))},
            {"detail", finding.detail},
            {"remedy", orNull(finding.remedy)}};
}

} // namespace safet::app
