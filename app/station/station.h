#pragma once

#include "app/reception/reception.h"
#include "app/settings/settings.h"
#include "app/station/source_choice.h"
#include "core/situation/situation.h"

#include <memory>

namespace safet {
class History;
}

namespace safet::app {

class UsbSaver;
struct CheckReport;
struct Host;

/// The receiver without its face, shared by the window and `listen`. It runs one input at a time,
/// stores each event, and only then shows it in the Situation and announces it. Trouble with the
/// disk, the settings or the clock becomes a warning, and reception goes on.
/// It lives on the GUI thread.
class Station : public QObject
{
    Q_OBJECT

public:
    /// Opens the history and the settings in `dataDir`; empty means the user's own data folder.
    /// It does not listen until start().
    explicit Station(const QString &dataDir, QObject *parent = nullptr);
    Station(const QString &dataDir, const Host &host, QObject *parent = nullptr);
    ~Station() override;

    /// Ends the current run and begins another. Throws dsp::SourceError if a recording cannot be
    /// opened, and then the current run goes on.
    void start(const SourceChoice &source);
    void stop();
    const SourceChoice &source() const;

    /// Stops, checks the unit with these radios or else those of the settings, and then listens to
    /// them.
    void checkUnit(const QStringList &radios);
    bool checking() const;

    /// Null while stopped. It is replaced between runEnding() and runStarted().
    Reception *reception();
    /// As of the last tick.
    const ReceptionStatus &status() const;
    Situation &situation();

    /// Where the disk fails, one in memory stands in, so do not keep the reference.
    History &history();
    QString dataDir() const;
    UsbSaver &usbSaver();

    const Settings &settings() const;
    /// Saves and applies them.
    void setSettings(const Settings &settings);

    /// What is wrong now with the disk, settings, clock, GPS, lamps or radios, translated.
    QStringList warnings() const;
    /// What is off because the computer cannot keep up; empty if it can.
    QString loadWarning() const;

signals:
    void runStarted();
    /// reception() is about to be destroyed.
    void runEnding();
    /// The input has reached its end, its duration or status().error. It stays on show.
    void inputFinished();
    /// Stored, and in the Situation. Never a HomerUpdate.
    void announced(const safet::Event &event);
    /// Something was stored, or history() has become another one.
    void historyChanged();
    void unitChecked(const std::shared_ptr<const safet::app::CheckReport> &report);
    void settingsChanged();
    void warningsChanged();
    /// Five times a second, after status() and the Situation's time were brought up to date.
    void ticked();

private:
    void beginRun(Run run);
    void drain();
    void tick();
    void showStatus();
    void showOwnFix();
    void updateWarnings();
    void applyRecorderSettings();

    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace safet::app
