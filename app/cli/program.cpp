#include "app/cli/program.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/help.h"

#include <algorithm>
#include <clocale>

namespace safet::app {
namespace {

/// In the order of the help text.
QList<Command> commands()
{
    return {windowCommand(), listenCommand(),   scanCommand(),   decodeCommand(),   locateCommand(),
            exportCommand(), simulateCommand(), radiosCommand(), diagnosisCommand()};
}

bool hasDisplay()
{
    const QByteArray platform = qgetenv("QT_QPA_PLATFORM");
    const bool needsServer =
        platform.isEmpty() || platform.startsWith("xcb") || platform.startsWith("wayland");
    return !needsServer || !qEnvironmentVariableIsEmpty("DISPLAY")
        || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
}

/// `listen`, taking the window's options as well as its own.
Command asText(Command window)
{
    for (const QCommandLineOption &option : listenCommand().options) {
        const auto same = [&](const auto &other) { return other.names() == option.names(); };
        if (std::ranges::none_of(window.options, same))
            window.options << option;
    }
    window.makeApplication = nullptr;
    window.run = [](const Arguments &arguments) {
        printRemark("there is no display, so events are printed as text");
        return listenCommand().run(arguments);
    };
    return window;
}

/// Takes the command's name off the front of `words`. Without one, the command is the window.
Command takeCommand(QStringList &words, const QList<Command> &all)
{
    Command window;
    for (const Command &command : all) {
        if (command.name.isEmpty()) {
            window = command;
        } else if (command.name == words.value(0)) {
            words.removeFirst();
            return command;
        }
    }
    return hasDisplay() ? window : asText(window);
}

int runCommand(const Command &command, const QStringList &words, int &argc, char **argv)
{
    const Arguments arguments(command.options
                                  + QList{QCommandLineOption("help"), QCommandLineOption("h"),
                                          QCommandLineOption("version")},
                              words);
    if (arguments.has("help") || arguments.has("h")) {
        printLine(helpFor(command, commands()));
        return exitDone;
    }
    if (arguments.has("version")) {
        printLine("safe-t " SAFET_VERSION);
        return exitDone;
    }
    if (!command.run)
        throw UsageError("no such command");

    QCoreApplication::setApplicationName("safe-t");
    QCoreApplication::setApplicationVersion(SAFET_VERSION);
    const std::unique_ptr<QCoreApplication> application =
        command.makeApplication ? command.makeApplication(arguments, argc, argv)
                                : std::make_unique<QCoreApplication>(argc, argv);
    // Qt has just adopted the user's locale, in which C libraries would write 406,025.
    std::setlocale(LC_NUMERIC, "C");
    return command.run(arguments);
}

} // namespace

int runProgram(int &argc, char **argv)
{
    // Without this, Qt prints a warning on every start in the "C" locale of a service or a script.
    if (qEnvironmentVariableIsEmpty("LANG") && qEnvironmentVariableIsEmpty("LC_CTYPE"))
        qputenv("LC_CTYPE", "C.UTF-8");

    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);
    const Command command = takeCommand(words, commands());
    try {
        return runCommand(command, words, argc, argv);
    } catch (const UsageError &error) {
        printRemark(QString::fromUtf8(error.what()) + '\n' + usageOf(command) + '\n'
                    + QString("Try: safe-t %1 --help").arg(command.name).simplified());
        return exitUsage;
    } catch (const std::exception &error) {
        printRemark(QString::fromUtf8(error.what()));
        return exitUnusable;
    }
}

} // namespace safet::app
