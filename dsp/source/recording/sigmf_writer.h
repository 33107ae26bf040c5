#pragma once

#include "dsp/source/recording/sample_format.h"
#include "dsp/source/recording/utc_time.h"

#include <cstdio>
#include <memory>
#include <vector>

namespace safet::dsp {

struct SigmfHeader
{
    double rateHz = 0;
    SampleFormat format{}; ///< One of formatNamed().
    std::string description{};
    std::optional<UtcTime> inputStart{}; ///< When the blocks' clock read 0.
    bool simulated = false;
};

/// Writes IQ as a SigMF pair, with a capture for each stretch. The description is on the disk from
/// the first block on, so a recording that is cut off still opens. Throws Failure.
class SigmfWriter
{
public:
    /// `path` may end in either of SigMF's extensions, or in none.
    SigmfWriter(const std::string &path, SigmfHeader header);
    /// Closes the files, but cannot tell of a failure as close() does.
    ~SigmfWriter();

    /// False for another rate, an earlier time, or more stretches than a description should hold.
    bool takes(const SampleBlock &block) const;
    void write(const SampleBlock &block);
    void close();

    std::string metaPath() const { return m_base + ".sigmf-meta"; }
    std::string dataPath() const { return m_base + ".sigmf-data"; }

private:
    struct Stretch
    {
        std::int64_t firstSample = 0;
        double startS = 0;
        std::optional<double> centerHz;
    };
    struct Close
    {
        void operator()(std::FILE *file) const { std::fclose(file); }
    };
    using File = std::unique_ptr<std::FILE, Close>;

    std::string description() const;
    void writeDescription();

    std::string m_base;
    SigmfHeader m_header;
    File m_data;
    std::string m_bytes;
    std::int64_t m_samples = 0;
    std::vector<Stretch> m_stretches;
    SampleBlock m_last; ///< Its samples are gone.
    std::size_t m_stretchesDescribed = 0;
    double m_describedS = 0;
};

} // namespace safet::dsp
