#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "dsp/source/radio/driver_thread.h"
#include "dsp/source/radio/system_radios.h"

#include <QJsonObject>

#include <future>

namespace safet::app {
namespace {

std::vector<dsp::FoundRadio> findRadiosInTime()
{
    constexpr std::chrono::seconds patience{15};
    const auto search = std::make_shared<std::packaged_task<std::vector<dsp::FoundRadio>()>>(
        [] { return dsp::SystemRadios().find({}); });
    auto found = search->get_future();
    const dsp::DriverThread thread([search] { (*search)(); });
    if (!thread.waitUntil(std::chrono::steady_clock::now() + patience))
        throw dsp::SourceError("a radio's driver does not answer");
    return found.get();
}

int runRadios(const Arguments &arguments)
{
    arguments.expectNoOperands();
    const std::vector<dsp::FoundRadio> radios = findRadiosInTime();
    for (const dsp::FoundRadio &radio : radios) {
        const QString key = QString::fromStdString(radio.key());
        const QString label = QString::fromStdString(radio.label);
        if (arguments.has("json"))
            printJson({{"type", "device"}, {"arguments", key}, {"label", label}});
        else
            printLine(key + '\t' + label);
    }
    for (const std::string &warning : dsp::duplicateSerialWarnings(radios))
        printRemark(QString::fromStdString(warning));
    if (radios.empty())
        printRemark("no radio found");
    return exitDone;
}

} // namespace

Command radiosCommand()
{
    return {"radios", "[--json]", "list the radios found", {jsonOption()}, runRadios};
}

} // namespace safet::app
