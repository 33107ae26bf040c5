#include "dsp/source/recording/sigmf_writer.h"

#include "dsp/source/recording/sigmf.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <system_error>

#include <unistd.h>

namespace safet::dsp {
namespace {

/// Keeps the description under the size that is read back.
constexpr std::size_t mostStretches = 10000;
/// A shared radio starts stretches several times a second.
constexpr double describeEveryS = 2;

void checkWritten(bool written, const std::string &path)
{
    if (!written)
        throw Failure(cause::cannotWrite(path, std::generic_category().message(errno)));
}

std::string datatypeOf(const SampleFormat &format)
{
    std::string name = format.name();
    std::ranges::replace(name, 's', 'i');
    return format.bytes == 1 ? name : name + "_le";
}

} // namespace

SigmfWriter::SigmfWriter(const std::string &path, SigmfHeader header)
    : m_base(sigmfBase(path)),
      m_header(std::move(header)),
      m_data(std::fopen(dataPath().c_str(), "wbe"))
{
    checkWritten(m_data != nullptr, dataPath());
}

SigmfWriter::~SigmfWriter()
{
    try {
        close();
    } catch (const std::exception &) {
        // The description that was written last still fits the start of the data.
    }
}

bool SigmfWriter::takes(const SampleBlock &block) const
{
    return block.tuning.rateHz == m_header.rateHz && m_stretches.size() < mostStretches
        && (m_stretches.empty() || block.startS() >= m_last.startS());
}

void SigmfWriter::write(const SampleBlock &block)
{
    if (!block.follows(m_last))
        m_stretches.push_back({m_samples, block.startS(), block.tuning.centerHz});
    m_last = block;
    if (m_stretchesDescribed == 0
        || (m_stretchesDescribed < m_stretches.size()
            && block.startS() > m_describedS + describeEveryS))
        writeDescription();
    encodeSamples(block.samples, m_header.format, m_bytes);
    checkWritten(std::fwrite(m_bytes.data(), 1, m_bytes.size(), m_data.get()) == m_bytes.size(),
                 dataPath());
    m_samples += std::ssize(block.samples);
}

void SigmfWriter::close()
{
    if (!m_data)
        return;
    const File data = std::move(m_data);
    writeDescription();
    checkWritten(std::fflush(data.get()) == 0, dataPath());
}

std::string SigmfWriter::description() const
{
    using Json = nlohmann::json;
    Json global = {{"core:version", "1.2.0"},
                   {"core:datatype", datatypeOf(m_header.format)},
                   {"core:sample_rate", m_header.rateHz},
                   {"core:recorder", "SAFE-T"},
                   {"core:description", m_header.description}};
    if (m_header.simulated) {
        global["core:extensions"] =
            Json::array({{{"name", "safet"}, {"version", "1.0.0"}, {"optional", true}}});
        global[sigmfSimulatedKey] = true;
    }
    Json captures = Json::array();
    for (const Stretch &stretch : m_stretches) {
        const double sinceFirstS = stretch.startS - m_stretches.front().startS;
        Json capture = {{"core:sample_start", stretch.firstSample},
                        {"core:global_index", std::llround(sinceFirstS * m_header.rateHz)}};
        if (stretch.centerHz)
            capture["core:frequency"] = *stretch.centerHz;
        if (m_header.inputStart)
            capture["core:datetime"] = isoText(after(*m_header.inputStart, stretch.startS));
        captures.push_back(std::move(capture));
    }
    return Json{{"global", global}, {"captures", captures}, {"annotations", Json::array()}}.dump(2)
         + '\n';
}

void SigmfWriter::writeDescription()
{
    const std::string text = description();
    const std::string draftPath = metaPath() + ".new";
    const File draft(std::fopen(draftPath.c_str(), "we"));
    checkWritten(draft && std::fputs(text.c_str(), draft.get()) >= 0
                     && std::fflush(draft.get()) == 0 && fsync(fileno(draft.get())) == 0
                     && std::rename(draftPath.c_str(), metaPath().c_str()) == 0,
                 metaPath());
    m_stretchesDescribed = m_stretches.size();
    m_describedS = m_stretches.empty() ? 0 : m_last.startS();
}

} // namespace safet::dsp
