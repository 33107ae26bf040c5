#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "app/cli/station_options.h"
#include "app/diagnosis/diagnosis.h"
#include "app/platform/own_position.h"
#include "app/platform/usb_saver.h"
#include "app/settings/settings_file.h"
#include "app/station/data_folder.h"
#include "core/situation/names.h"

namespace safet::app {
namespace {

/// Runs the event loop until the signal comes, and gives its value.
template <typename Sender, typename Value>
Value awaitSignal(const Sender &sender, void (Sender::*signal)(const Value &))
{
    Value value;
    QEventLoop loop;
    QObject::connect(&sender, signal, &loop, [&](const Value &sent) {
        value = sent;
        loop.quit();
    });
    loop.exec();
    return value;
}

int runDiagnosis(const Arguments &arguments)
{
    arguments.expectNoOperands();
    const DataFolder folder(dataDirFrom(arguments));
    Settings settings = SettingsFile(folder.settings()).settings();
    if (arguments.has("radio"))
        settings.reception.radios = fromQt(arguments.texts("radio"));
    OwnPosition position;
    position.use(settings.position);

    const auto report =
        awaitSignal(Diagnosis(settings, folder.path(), position, {}), &Diagnosis::finished);
    if (arguments.has("json")) {
        for (const UnitFinding &finding : report->findings)
            printJson(toJson(finding));
    } else {
        printLine(report->text());
    }

    if (arguments.has("usb")) {
        UsbSaver saver;
        saver.save(DiagnosisReport::fileName(), [&](const QString &path) { report->save(path); });
        const UsbResult result = awaitSignal(saver, &UsbSaver::finished);
        if (!result.saved)
            throw std::runtime_error(result.text.toStdString());
        printRemark(result.text);
    }
    if (arguments.has("out") || !arguments.has("usb")) {
        const QString path = arguments.text("out").value_or(folder.diagnosis());
        report->save(path);
        printRemark("saved the report as " + path);
    }
    return report->failed() ? exitUnusable : exitDone;
}

} // namespace

Command diagnosisCommand()
{
    return {.name = "check",
            .synopsis = "[--json] [--out FILE] [--usb] [OPTIONS]",
            .summary = "Check the radios and this computer, and save a report.",
            .options = {jsonOption(),
                        {"out", "Where to save the report, a tar archive.", "FILE"},
                        QCommandLineOption("usb", "Save the report to the USB stick."),
                        {"radio", "Check this radio, and not all that are found.", "ARGS"},
                        dataDirOption()},
            .run = runDiagnosis};
}

} // namespace safet::app
