#include "dsp/source/recording/sigmf.h"

#include "dsp/source/recording/text.h"
#include "dsp/source/source.h"

#include <nlohmann/json.hpp>

namespace safet::dsp {
namespace {

using nlohmann::json;

constexpr int deepestSigmfNesting = 32;
/// Bounds the memory that a description takes; annotations do not count.
constexpr int mostSigmfValues = 200000;

json parseWantedJson(std::string_view text)
{
    int values = 0;
    bool wanted = true;
    bool inCaptures = false;
    json captures = json::array();
    const auto filter = [&](int depth, json::parse_event_t event, json &parsed) {
        if (depth == 1 && event == json::parse_event_t::key) {
            inCaptures = parsed == "captures";
            wanted = inCaptures || parsed == "global";
        }
        if (depth > deepestSigmfNesting || (wanted && ++values > mostSigmfValues))
            throw SourceError(cause::sigmfTooDeep);
        // The parser searches a list anew after each object in it, so this one is kept empty.
        if (inCaptures && depth == 2 && event == json::parse_event_t::object_end) {
            captures.push_back(std::move(parsed));
            return false;
        }
        return wanted || depth == 0;
    };
    try {
        json root = json::parse(text, filter, true, true);
        if (root.contains("captures") && root["captures"].is_array())
            root["captures"] = std::move(captures);
        return root;
    } catch (const json::exception &error) {
        const std::string said = error.what();
        const std::size_t first = said.find(']') + 2;
        throw SourceError(
            cause::sigmfNotJson(said.substr(first, said.find("; last read") - first)));
    }
}

json parseSigmfJson(std::string_view text)
{
    try {
        return parseWantedJson(text);
    } catch (const SourceError &) {
        // Saved in a legacy code page, it differs from UTF-8 only in remarks and names.
        std::string ascii(text);
        std::ranges::replace_if(
            ascii, [](unsigned char byte) { return byte > 0x7F; }, '?');
        return parseWantedJson(ascii);
    }
}

/// Null if it is not there.
const json &memberOf(const json &object, const char *key)
{
    static const json absent;
    return object.is_object() && object.contains(key) ? object.at(key) : absent;
}

std::string textIn(const json &object, const char *key)
{
    const json &value = memberOf(object, key);
    return value.is_string() ? std::string(trimmed(value.get<std::string>())) : "";
}

std::optional<double> numberIn(const json &object, const char *key)
{
    const json &value = memberOf(object, key);
    if (value.is_null())
        return std::nullopt;
    const auto number = value.is_number() ? value.get<double>() : parseNumber(textIn(object, key));
    if (!number)
        throw SourceError(cause::sigmfNotNumber(key));
    return number;
}

std::optional<std::uint64_t> countIn(const json &object, const char *key)
{
    const auto number = numberIn(object, key);
    if (!number)
        return std::nullopt;
    if (*number < 0 || *number >= 0x1p64)
        throw SourceError(cause::sigmfOutOfRange(key));
    return static_cast<std::uint64_t>(*number);
}

void readDatatype(const std::string &datatype, Layout &layout)
{
    static const Regex known("^([cr])((f32|f64|i32|i16|u32|u16)_([lb])e|(i8|u8)(_[lb]e)?)$");
    const Match match = known.find(lowerCase(datatype));
    if (!match) {
        layout.fault = datatype.empty() ? cause::sigmfLacks("core:datatype")
                                        : cause::sigmfDatatype(datatype.substr(0, 20));
        return;
    }
    using enum SampleFormat::Type;
    const std::string value = match.text(3) + match.text(5);
    const auto type = value[0] == 'f' ? Float : value[0] == 'i' ? Signed : Unsigned;
    const bool complex = match.text(1) == "c";
    layout.format =
        SampleFormat{type, std::stoi(value.substr(1)) / 8, complex ? 2 : 1, match.text(4) == "b"};
    if (!complex)
        layout.fault = cause::realSamples(datatype);
}

void readCaptures(const json &captures, Layout &layout)
{
    if (!captures.is_null() && !captures.is_array())
        throw SourceError(cause::capturesNoList);
    for (const json &entry : captures) {
        const std::string datetime = textIn(entry, "core:datetime");
        const Capture capture{countIn(entry, "core:sample_start").value_or(0),
                              numberIn(entry, "core:frequency"), parseIsoTime(datetime),
                              countIn(entry, "core:global_index")};
        if (!datetime.empty() && !capture.time && layout.fault.empty())
            layout.fault = cause::sigmfBadTime;
        const std::uint64_t headerBytes = countIn(entry, "core:header_bytes").value_or(0);
        if (headerBytes > largestHeaderBytes)
            throw SourceError(cause::sigmfHeaderTooLarge);
        if (layout.captures.empty())
            layout.dataOffset = headerBytes;
        else if (headerBytes != 0)
            throw SourceError(cause::sigmfInnerHeaders);
        else if (capture.firstFrame < layout.captures.back().firstFrame)
            throw SourceError(cause::capturesOutOfOrder);
        layout.captures.push_back(capture);
    }
}

} // namespace

std::string sigmfBase(const std::string &path)
{
    const std::string lower = lowerCase(path);
    if (lower.ends_with(".sigmf-meta") || lower.ends_with(".sigmf-data"))
        return path.substr(0, path.rfind('.'));
    return path;
}

SigmfMetadata parseSigmf(std::string_view text)
{
    const json root = parseSigmfJson(text);
    const json &global = memberOf(root, "global");
    if (!global.is_object())
        throw SourceError(cause::sigmfNoGlobal);
    if (countIn(global, "core:num_channels").value_or(1) != 1)
        throw SourceError(cause::sigmfChannels);

    SigmfMetadata metadata{{.container = "SigMF",
                            .content = Content::Iq,
                            .rateHz = numberIn(global, "core:sample_rate"),
                            .simulated = memberOf(global, sigmfSimulatedKey) == true,
                            .trailingBytes = countIn(global, "core:trailing_bytes").value_or(0)},
                           textIn(global, "core:dataset")};
    if (metadata.dataset.find('/') != std::string::npos)
        throw SourceError(cause::datasetIsPath);
    Layout &layout = metadata.layout;
    if (!layout.rateHz)
        layout.fault = cause::sigmfLacks("core:sample_rate");
    readDatatype(textIn(global, "core:datatype"), layout);
    readCaptures(memberOf(root, "captures"), layout);
    if (!layout.captures.empty())
        layout.centerHz = layout.captures.front().centerHz;
    return metadata;
}

} // namespace safet::dsp
