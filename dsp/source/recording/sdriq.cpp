#include "dsp/source/recording/sdriq.h"

#include "dsp/source/source.h"

#include <complex>

#include <liquid/liquid.h>

namespace safet::dsp {

Layout parseSdriq(std::string_view header)
{
    constexpr unsigned checkedBytes = 28;
    if (header.size() < sdriqHeaderBytes)
        throw SourceError(cause::sdrangelCutOff);

    Layout layout{.container = "SDRangel", .content = Content::Iq, .dataOffset = sdriqHeaderBytes};
    const std::uint64_t bits = littleEndian(header, 20, 4);
    if (bits == 16)
        layout.format = SampleFormat{.type = SampleFormat::Type::Signed, .bytes = 2};
    if (bits == 24)
        layout.format = SampleFormat{.type = SampleFormat::Type::Signed, .unusedBits = 8};

    std::vector<unsigned char> checked(header.begin(), header.begin() + checkedBytes);
    if (crc_generate_key(LIQUID_CRC_32, checked.data(), checkedBytes)
        != littleEndian(header, checkedBytes, 4)) {
        layout.fault = cause::sdrangelChecksum;
        return layout;
    }
    layout.rateHz = littleEndian(header, 0, 4);
    layout.centerHz = littleEndian(header, 4, 8);
    // Older versions count seconds, newer ones milliseconds.
    const auto stamp = static_cast<double>(littleEndian(header, 12, 8));
    layout.start = fromUnixSeconds(stamp > 1e11 ? stamp / 1000 : stamp);
    return layout;
}

} // namespace safet::dsp
