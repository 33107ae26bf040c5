#include "dsp/source/recording/file_name.h"

#include "dsp/source/recording/text.h"

#include <array>

namespace safet::dsp {
namespace {

/// In a name of no known program, less than this may as well be a rate or an offset.
constexpr double lowestNamedCenterHz = 70e6;

constexpr std::array<std::pair<std::string_view, std::string_view>, 10> rawExtensions{{
    {".cu8", "cu8"},
    {".cs8", "cs8"},
    {".c8", "cs8"},
    {".sc8", "cs8"},
    {".cs16", "cs16"},
    {".c16", "cs16"},
    {".sc16", "cs16"},
    {".cf32", "cf32"},
    {".fc32", "cf32"},
    {".cfile", "cf32"},
}};

double prefixFactor(const std::string &prefix)
{
    return prefix == "k" ? 1e3 : prefix == "m" ? 1e6 : prefix == "g" ? 1e9 : 1;
}

/// A number that stands by itself, with its prefix in group 4. A comma is no separator, so that
/// neither half of 2,4Msps is taken for the whole.
Regex quantityRegex(const std::string &unit)
{
    return Regex(("(^|[^0-9.,])([0-9]+(\\.[0-9]+)?) ?([kmg]?)" + unit + "([^a-z]|$)").c_str());
}

std::optional<double> namedRate(const std::string &name)
{
    static const Regex rate = quantityRegex("sps");
    const Match match = rate.find(name);
    if (!match)
        return std::nullopt;
    return match.number(2) * prefixFactor(match.text(4));
}

std::optional<double> namedCenter(std::string name, double lowestHz)
{
    static const Regex frequency = quantityRegex("hz");
    while (const Match match = frequency.find(name)) {
        const double centerHz = match.number(2) * prefixFactor(match.text(4));
        if (centerHz >= lowestHz)
            return centerHz;
        name.erase(0, name.find(match.text(0)) + match.text(0).size());
    }
    return std::nullopt;
}

CalendarTime calendarTimeOf(const Match &match)
{
    return {match.integer(1), match.integer(2), match.integer(3),
            match.integer(4), match.integer(5), match.number(6)};
}

std::optional<UtcTime> namedStart(const std::string &name)
{
    static const Regex gqrx("gqrx_([0-9]{4})([0-9]{2})([0-9]{2})_([0-9]{2})([0-9]{2})([0-9]{2})");
    static const Regex zulu("([0-9]{4})([0-9]{2})([0-9]{2})[_t]([0-9]{2})([0-9]{2})([0-9]{2})z");
    static const Regex sdrangel(
        "([0-9]{4})-([0-9]{2})-([0-9]{2})t([0-9]{2})_([0-9]{2})_([0-9]{2})_([0-9]{3})");
    static const Regex osmocom(
        "e\\+[0-9]+-t([0-9]{4})([0-9]{2})([0-9]{2})([0-9]{2})([0-9]{2})([0-9]{2})");
    static const Regex sdrpp(
        "hz_([0-9]{2})-([0-9]{2})-([0-9]{2})_([0-9]{2})-([0-9]{2})-([0-9]{4})");
    if (const Match match = osmocom.find(name))
        return fromLocal(calendarTimeOf(match));
    if (const Match match = gqrx.find(name))
        return fromUtc(calendarTimeOf(match));
    if (const Match match = zulu.find(name)) {
        // hackrf_transfer and airspy_rx write local time before their Z.
        const bool local = name.starts_with("hackrf_") || name.starts_with("airspy_");
        return (local ? fromLocal : fromUtc)(calendarTimeOf(match));
    }
    if (const Match match = sdrangel.find(name)) {
        CalendarTime time = calendarTimeOf(match);
        time.second += match.number(7) / 1000;
        return fromUtc(time);
    }
    if (const Match match = sdrpp.find(name)) {
        return fromLocal({match.integer(6), match.integer(5), match.integer(4), match.integer(1),
                          match.integer(2), match.number(3)});
    }
    return std::nullopt;
}

std::optional<Content> namedContent(const std::string &name)
{
    static const Regex iq("baseband_[0-9]+hz|[0-9][km]?hz_(iq|rf)[^a-z]");
    static const Regex audio("audio_[0-9]+hz_|[0-9]k?hz_af[^a-z]|gqrx_[0-9_]+\\.wav$");
    if (iq.find(name))
        return Content::Iq;
    if (audio.find(name))
        return Content::Audio;
    return std::nullopt;
}

} // namespace

std::string plainName(std::string_view name)
{
    static const Regex copyMark(
        " ?\\([0-9]{1,3}\\)| \\([a-z0-9 ]*[ck]op[a-z0-9 ]*\\)| (- )?[ck]op(y|ie|ia)( [0-9]{1,3})?");
    std::string plain = lowerCase(name);
    while (const Match mark = copyMark.find(plain))
        plain.erase(plain.find(mark.text(0)), mark.text(0).size());
    return plain;
}

Layout parseFileName(std::string_view name)
{
    static const Regex osmocom("-f([0-9]\\.[0-9]+e\\+[0-9]+)-s([0-9]\\.[0-9]+e\\+[0-9]+)");
    static const Regex gqrx("gqrx_[0-9]{8}_[0-9]{6}_([0-9]+)_([0-9]+)_fc.*\\.raw$");
    static const Regex rtl433("_([0-9]+(\\.[0-9]+)?)m_([0-9]+)k[^a-z0-9]");
    const std::string lower = plainName(name);

    Layout layout{
        .content = namedContent(lower), .rateHz = namedRate(lower), .start = namedStart(lower)};
    layout.centerHz = namedCenter(lower, layout.content ? 1 : lowestNamedCenterHz);
    for (const auto &[extension, format] : rawExtensions) {
        if (lower.ends_with(extension))
            layout.format = formatNamed(format);
    }
    if (const Match match = gqrx.find(lower)) {
        layout.container = "gqrx";
        layout.format = formatNamed("cf32");
        layout.centerHz = match.number(1);
        layout.rateHz = match.number(2);
    }
    if (const Match match = osmocom.find(lower)) {
        layout.centerHz = match.number(1);
        layout.rateHz = match.number(2);
    }
    if (const Match match = rtl433.find(lower)) {
        layout.centerHz = match.number(1) * 1e6;
        layout.rateHz = match.number(3) * 1e3;
    }
    return layout;
}

} // namespace safet::dsp
