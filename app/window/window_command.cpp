#include "app/cli/commands.h"
#include "app/cli/station_options.h"
#include "app/platform/quit_signals.h"
#include "app/station/station.h"
#include "app/window/dashboard.h"
#include "app/window/main_window.h"
#include "app/window/window_actions.h"

#include <QApplication>
#include <QScreen>

namespace safet::app {
namespace {

void showOnScreen(QWidget &window, bool kiosk)
{
    constexpr QSize laptopWindow(1280, 720);
    const QSize room = window.screen()->availableSize();
    if (kiosk) {
        // Without a window manager, nothing else would size it.
        window.setGeometry(window.screen()->geometry());
        window.showFullScreen();
        return;
    }
    if (room.boundedTo(laptopWindow) == laptopWindow && room != laptopWindow)
        window.resize(laptopWindow);
    window.show();
}

int runWindow(const Arguments &arguments)
{
    const SourceChoice source = sourceFrom(arguments);
    const QuitOnSignals quitOnSignals;
    // The Station words its first warnings before the window takes charge of the language.
    const DataFolder folder(dataDirFrom(arguments));
    SettingsFile settings(folder.settings());
    std::optional<Language> firstLanguage(std::in_place);
    firstLanguage->use(settings.settings().language);
    Station station(folder, std::move(settings));

    // Listening comes before the window, which takes longer to make.
    std::optional<dsp::MissingOption> missing;
    try {
        station.start(source);
    } catch (const dsp::MissingOption &error) {
        missing = error;
        station.start({});
    }

    firstLanguage.reset();
    MainWindow window(station, arguments.has("kiosk"));
    showOnScreen(window, arguments.has("kiosk"));
    if (missing)
        window.dashboard().windowActions().askAbout(source, *missing);
    return QApplication::exec();
}

} // namespace

Command windowCommand()
{
    return {.name = {},
            .synopsis = "[--kiosk] [--radio ARGS | --demo | --replay FILE] [OPTIONS]",
            .summary = "Open the window. With no display, behave as listen.",
            .options = stationOptions() << QCommandLineOption("kiosk", "Fill the screen."),
            .run = runWindow,
            .makeApplication = [](const Arguments &, int &argc,
                                  char **argv) -> std::unique_ptr<QCoreApplication> {
                auto application = std::make_unique<QApplication>(argc, argv);
                // A desktop's own style would show through the themes.
                QApplication::setStyle("Fusion");
                return application;
            }};
}

} // namespace safet::app
