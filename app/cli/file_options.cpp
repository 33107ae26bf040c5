#include "app/cli/file_options.h"

#include "core/situation/names.h"

namespace safet::app {

QList<QCommandLineOption> fileOptions()
{
    return {
        {"format", "The recording's samples: " + toQt(dsp::formatNames()).join(", ") + '.', "NAME"},
        {"rate", "Its samples a second, such as 1024000 or 1.024M.", "HZ"},
        {"center", "The frequency it was tuned to, such as 406.025M.", "HZ"}};
}

dsp::FileOptions fileOptionsFrom(const Arguments &arguments)
{
    constexpr double highestCenterHz = 100e9;
    dsp::FileOptions options;
    options.rateHz = arguments.number("rate", dsp::lowestRateHz, dsp::highestRateHz);
    options.centerHz = arguments.number("center", 0, highestCenterHz);
    if (const std::optional<QString> format = arguments.text("format")) {
        if (!toQt(dsp::formatNames()).contains(*format, Qt::CaseInsensitive)) {
            throw UsageError(QString("--format takes one of %1, not '%2'")
                                 .arg(toQt(dsp::formatNames()).join(", "), *format));
        }
        options.format = format->toLower().toStdString();
    }
    return options;
}

} // namespace safet::app
