#include "app/window/main_window.h"

#include "app/station/station.h"
#include "app/window/dashboard.h"
#include "app/window/window_actions.h"
#include "widgets/style/theme.h"

#include <QDropEvent>
#include <QMimeData>
#include <QShortcut>

namespace safet::app {
namespace {

constexpr QSize caseScreen(800, 480);

QString droppedFile(const QDropEvent &event)
{
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Station &station, bool kiosk)
    : m_station(station), m_kiosk(kiosk), m_alerts(station.situation(), m_speaker)
{
    setWindowTitle("SAFE-T");
    setAcceptDrops(true);
    // Set outright, so that the larger scale of a large window does not keep it from shrinking.
    setMinimumSize(caseScreen);
    resize(caseScreen);
    connect(new QShortcut(Qt::CTRL | Qt::Key_Q, this), &QShortcut::activated, this,
            &QWidget::close);
    connect(&station, &Station::settingsChanged, this, &MainWindow::applySettings);
    m_language.use(station.settings().language);
    applySettings();
    rebuild();
}

// The views go before the models that they watch.
MainWindow::~MainWindow()
{
    delete takeCentralWidget();
}

void MainWindow::applySettings()
{
    const Settings &settings = m_station.settings();
    m_speaker.setVolume(settings.muted ? 0 : settings.volumePercent / 100.0);
    ui::applyTheme(*this, m_station.settings().theme);
    // Later, since the button that chose the language is about to be deleted.
    if (m_language.use(settings.language))
        QMetaObject::invokeMethod(this, &MainWindow::rebuild, Qt::QueuedConnection);
}

void MainWindow::rebuild()
{
    const QString page = m_dashboard ? m_dashboard->currentPage() : "live";
    delete takeCentralWidget();
    m_dashboard = new Dashboard(m_station, m_speaker, m_kiosk);
    setCentralWidget(m_dashboard);
    m_dashboard->showPage(page);
    m_dashboard->setFocus();
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    ui::applyTheme(*this, m_station.settings().theme);
    QMainWindow::resizeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    m_dashboard->windowActions().replay(droppedFile(*event));
    event->acceptProposedAction();
}

} // namespace safet::app
