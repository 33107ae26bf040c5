#pragma once

#include "app/station/source_choice.h"
#include "core/export/export.h"
#include "widgets/sheets/file_sheet.h"
#include "widgets/style/theme.h"

namespace safet::app {

class Station;
struct DiagnosisReport;

/// What the operator asks for by menu or button: another input, an export, a recording.
class WindowActions : public QObject
{
    Q_OBJECT

public:
    /// Its sheets open over `host`, which owns it.
    WindowActions(Station &station, QWidget *host);

    void listen();
    void playDemo(Scenario scenario = Scenario::Pool);
    void openRecording();
    /// Asks for the rate or the format where the file does not tell.
    void replay(const QString &path, const dsp::FileOptions &options = {});
    void askAbout(const SourceChoice &source, const dsp::MissingOption &missing);
    /// With no band, stops.
    void record(std::optional<Band> band);

    /// To open a finished one again.
    void listSearches();
    void decode();
    void importBearings();
    void diagnose();
    void chooseChart();

    /// Asks where, then saves one run or all.
    void save(ExportFormat format, const std::optional<Run> &run);
    void saveToUsb();
    /// Asks where, then saves the beacon check of the current run.
    void saveReport();

    /// Asks for a file or folder, starting where the last one was.
    void choose(const QString &title, ui::FileSheet::Mode mode, const QString &name,
                const std::function<void(const QString &path)> &use);
    void fail(const QString &cause);

signals:
    void done(const QString &outcome, safet::ui::Tone tone);
    void sourceChanged();

private:
    void start(const SourceChoice &source);
    /// First mounts one, if it is plugged in.
    void chooseFromStick(const QString &title, const std::function<void(const QString &)> &use);
    void saveAs(const QString &title, const QString &name,
                const std::function<void(const QString &path)> &write);

    Station &m_station;
    QWidget *m_host;
    std::vector<std::string> m_radios; ///< Those of the command line, to come back to.
    QString m_lastFolder;
    std::shared_ptr<const DiagnosisReport> m_diagnosisReport;
};

} // namespace safet::app
