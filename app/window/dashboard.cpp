#include "app/window/dashboard.h"

#include "app/station/station.h"
#include "app/window/homing_feed.h"
#include "app/window/live_feed.h"
#include "app/window/settings_page.h"
#include "app/window/source_bar_feed.h"
#include "app/window/window_actions.h"
#include "core/export/export.h"
#include "core/situation/wording.h"
#include "widgets/bench/bench_page.h"
#include "widgets/controls/button.h"
#include "widgets/controls/top_bar.h"
#include "widgets/live/live_page.h"
#include "widgets/live/notice_bar.h"
#include "widgets/live/summary_page.h"
#include "widgets/records/history_page.h"
#include "widgets/records/message_sheet.h"
#include "widgets/search/homing_page.h"
#include "widgets/sound/speaker.h"

#include <QMenuBar>

namespace safet::app {

Dashboard::Dashboard(Station &station, ui::Speaker &speaker, bool kiosk)
    : PageFrame(new ui::SourceBar, new ui::NoticeBar(station.situation())),
      m_station(station),
      m_speaker(speaker),
      m_notices(findChild<ui::NoticeBar *>()),
      m_actions(new WindowActions(station, this))
{
    feedSourceBar(*findChild<ui::SourceBar *>(), station, *m_actions);
    addPages();
    addButtons();
    addFileMenu(kiosk);
    addToolsMenu();

    connect(m_actions, &WindowActions::done, m_notices, &ui::NoticeBar::report);
    connect(m_actions, &WindowActions::sourceChanged, this, [this] { showPage("live"); });
    connect(&station, &Station::warningsChanged, this, &Dashboard::showWarnings);
    showWarnings();
}

void Dashboard::addPages()
{
    Situation &situation = m_station.situation();
    auto *live = new ui::LivePage(situation);
    auto *feed = new LiveFeed(m_station, *live, m_speaker);
    connect(feed, &LiveFeed::failed, m_actions, &WindowActions::fail);
    connect(addPage("live", ui::Icon::Waves, tr("Live"), live), &ui::Button::clicked, live,
            [live] { live->enlarge(nullptr); });

    auto *homing = new ui::HomingPage(situation);
    feedHomingPage(*homing, m_station, m_speaker);
    connect(homing, &ui::HomingPage::importAsked, m_actions, &WindowActions::importBearings);
    addPage("homing", ui::Icon::Target, tr("Homing"), homing);
    addPage("summary", ui::Icon::Flag, tr("Summary"), new ui::SummaryPage(situation));

    auto *history =
        new ui::HistoryPage([this]() -> const History & { return m_station.history(); }, situation);
    connect(&m_station, &Station::historyChanged, history, &ui::HistoryPage::invalidate);
    connect(history, &ui::HistoryPage::searchesAsked, m_actions, &WindowActions::listSearches);
    connect(history, &ui::HistoryPage::saveAsked, this,
            [this](const std::optional<Run> &run) { m_actions->save(ExportFormat::Kml, run); });
    addPage("history", ui::Icon::Clock, tr("History"), history);

    auto *bench = new ui::BenchPage(situation);
    const auto tellClock = [this, bench] {
        bench->setClockPpm(m_station.settings().clockTolerancePpm);
    };
    connect(&m_station, &Station::settingsChanged, bench, tellClock);
    connect(bench, &ui::BenchPage::reportAsked, m_actions, &WindowActions::saveReport);
    tellClock();
    addPage("bench", ui::Icon::Pulse, tr("Bench"), bench);

    addPage("settings", ui::Icon::Sliders, tr("Settings"), new SettingsPage(m_station, *m_actions));
}

void Dashboard::addButtons()
{
    m_warningButton = topBar().addButton(ui::Icon::Warning, {});
    m_warningButton->setObjectName("warnings");
    m_warningButton->setFill(ui::Tone::Caution);
    connect(m_warningButton, &ui::Button::clicked, this, [this] {
        sheets().dismissAll();
        (new ui::TextSheet(tr("Warnings"), m_station.warnings()))->openOver(this);
    });

    ui::Button *mute = topBar().addButton(ui::Icon::Speaker, {});
    mute->setObjectName("mute");
    const auto showMute = [this, mute] {
        const bool muted = m_station.settings().muted;
        mute->setText(muted ? tr("Muted") : tr("Sound"));
        mute->setSymbol(muted ? ui::Icon::Muted : ui::Icon::Speaker);
        mute->setFill(muted ? ui::Tone::Caution : ui::Tone::Normal);
    };
    connect(&m_station, &Station::settingsChanged, mute, showMute);
    connect(mute, &ui::Button::clicked, this, [this] {
        m_station.changeSettings([](Settings &settings) { settings.muted = !settings.muted; });
    });
    showMute();

    ui::Button *usb = topBar().addButton(ui::Icon::Stick, tr("To USB"));
    usb->setObjectName("saveToUsb");
    connect(usb, &ui::Button::clicked, m_actions, &WindowActions::saveToUsb);

    const auto showClock = [this] {
        // A demo or a dated recording has its own time, which may run fast.
        const Run &run = m_station.situation().run();
        const bool ownTime = !run.isLive() && run.start.isValid();
        topBar().setClock(ownTime ? run.timeAt(m_station.situation().nowS())
                                  : QDateTime::currentDateTimeUtc(),
                          !run.clockUnset);
    };
    connect(&m_station, &Station::ticked, this, showClock);
    showClock();
}

void Dashboard::addFileMenu(bool kiosk)
{
    QMenu *menu = topBar().menus().addMenu(tr("&File"));
    menu->setObjectName("fileMenu");
    menu->addAction(tr("Open recording…"), QKeySequence::Open, m_actions,
                    &WindowActions::openRecording);
    const auto saving = [this](ExportFormat format) {
        return [this, format] { m_actions->save(format, std::nullopt); };
    };
    menu->addAction(tr("Export KML…"), Qt::CTRL | Qt::Key_E, this, saving(ExportFormat::Kml));
    menu->addAction(tr("Export GPX…"), this, saving(ExportFormat::Gpx));
    menu->addAction(tr("Export CSV…"), this, saving(ExportFormat::Csv));
    menu->addAction(tr("Save the beacon check as PDF…"), m_actions, &WindowActions::saveReport);
    menu->addAction(tr("Save KML to a USB stick"), m_actions, &WindowActions::saveToUsb);
    // In the case, a stray tap must not stop the receiver.
    if (!kiosk)
        menu->addAction(tr("Quit"), this, [this] { window()->close(); });
}

void Dashboard::addToolsMenu()
{
    QMenu *menu = topBar().menus().addMenu(tr("&Tools"));
    menu->setObjectName("toolsMenu");
    menu->addAction(tr("Decode…"), Qt::CTRL | Qt::Key_D, m_actions, &WindowActions::decode);
    menu->addAction(tr("Check the unit…"), m_actions, &WindowActions::diagnose);
    QAction *listen =
        menu->addAction(tr("Listen to the radios"), m_actions, &WindowActions::listen);
    menu->addAction(tr("Play the demo"), this, [this] { m_actions->playDemo(); });
    menu->addAction(tr("Play the demo of a search"), this,
                    [this] { m_actions->playDemo(Scenario::Search); });
    menu->addAction(tr("Play the demo of a crew"), this,
                    [this] { m_actions->playDemo(Scenario::Crew); });
    // The screen has no room for all of these at once.
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        listen->setVisible(m_station.source().kind != Origin::Live && !m_station.diagnosing());
    });
    for (const Band band : allBands) {
        QAction *record = menu->addAction(tr("Record the %1").arg(causeText(infoOf(band).phrase)),
                                          this, [this, band] { m_actions->record(band); });
        record->setVisible(band != Band::Ais);
        connect(menu, &QMenu::aboutToShow, this, [=, this] {
            const ReceptionStatus &status = m_station.status();
            record->setVisible(status.bands[band].listening
                               && (band != Band::Ais || status.aisWanted));
        });
    }
}

void Dashboard::showWarnings()
{
    const QStringList warnings = m_station.warnings();
    if (!warnings.isEmpty() && m_warningButton->isHidden())
        m_speaker.play(ui::Cue::Trouble);
    m_warningButton->setText(QString::number(warnings.size()));
    m_warningButton->setAccessibleName(tr("Warnings"));
    m_warningButton->setVisible(!warnings.isEmpty());
    m_notices->setWarnings(warnings);
}

} // namespace safet::app
