#include "app/cli/event_printer.h"

#include "app/cli/console.h"
#include "core/export/json.h"
#include "core/situation/wording.h"

namespace safet::app {

QCommandLineOption jsonOption()
{
    return QCommandLineOption("json", "Print one JSON object a line.");
}

QCommandLineOption allOption()
{
    return QCommandLineOption("all", "Also print ships' AIS, and bursts too weak to read.");
}

void printEvent(const Event &event, const Run &run, const std::optional<FixAge> &fixAge, bool json)
{
    if (json) {
        if (const QJsonObject object = toJson(event, run, fixAge); !object.isEmpty())
            printJson(object);
        return;
    }
    QStringList columns{formatDateTime(run, offsetOf(event)), eventText(event)};
    if (const auto *burst = std::get_if<BurstEvent>(&event)) {
        columns << QString::fromStdString(writtenFormOf(burst->message));
    } else if (const auto *ais = std::get_if<AisEvent>(&event)) {
        const QString nmea = QString::fromStdString(writtenFormOf(ais->message));
        columns << (ais->isFromBeacon() ? nmea : nmea.simplified());
    }
    if (run.kind != SearchKind::Real)
        columns.prepend(
            '[' + (run.kind == SearchKind::Replay ? run.source : searchKindText(run.kind)) + ']');
    printLine(columns.join("  "));
}

} // namespace safet::app
