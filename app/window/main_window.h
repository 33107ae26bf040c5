#pragma once

#include "app/window/language.h"
#include "core/situation/situation.h"
#include "widgets/sound/alerts.h"
#include "widgets/sound/speaker.h"

#include <QMainWindow>

namespace safet::app {

class Dashboard;
class Station;

/// The window over a Station. It keeps what outlasts a change of language; the Dashboard, which
/// holds every text, is then made anew, while the Station listens on.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Station &station, bool kiosk = false);
    ~MainWindow() override;

    Dashboard &dashboard() const { return *m_dashboard; }
    ui::Speaker &speaker() { return m_speaker; }

protected:
    void resizeEvent(QResizeEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void applySettings();
    void rebuild();

    Station &m_station;
    bool m_kiosk;
    Language m_language;
    ui::Speaker m_speaker;
    ui::Alerts m_alerts;
    Dashboard *m_dashboard = nullptr;
};

} // namespace safet::app
