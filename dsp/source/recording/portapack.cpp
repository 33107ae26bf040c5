#include "dsp/source/recording/portapack.h"

#include "dsp/source/recording/text.h"

namespace safet::dsp {

Layout parsePortapack(std::string_view text)
{
    Layout layout{.container = "PortaPack"};
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        const std::size_t equals = line.find('=');
        const std::string key = lowerCase(trimmed(line.substr(0, equals)));
        if (key != "sample_rate" && key != "center_frequency")
            continue;
        const auto value = parseNumber(trimmed(line.substr(equals + 1)));
        if (!value)
            layout.fault = cause::textNotNumber(key);
        (key == "sample_rate" ? layout.rateHz : layout.centerHz) = value;
    }
    if (!layout.rateHz && layout.fault.empty())
        layout.fault = cause::textLacksRate;
    return layout;
}

} // namespace safet::dsp
