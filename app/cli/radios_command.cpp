#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "core/situation/wording.h"
#include "dsp/source/driver/system_radios.h"
#include "dsp/source/radio/driver_job.h"

#include <QJsonObject>

namespace safet::app {
namespace {

std::vector<dsp::FoundRadio> findRadiosInTime()
{
    constexpr double patienceS = 15;
    dsp::SteadyClock clock;
    return dsp::DriverJob<std::vector<dsp::FoundRadio>>([] { return dsp::SystemRadios().find({}); })
        .resultBy(patienceS, clock);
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
        if (!radio.obstacle.empty())
            printRemark(label + ": " + causeText(radio.obstacle));
    }
    for (const Cause &warning : dsp::duplicateSerialWarnings(radios))
        printRemark(causeText(warning));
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
