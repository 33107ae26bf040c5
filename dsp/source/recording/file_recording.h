#pragma once

#include "dsp/source/recording/frame_reader.h"
#include "dsp/source/recording/layout.h"
#include "dsp/source/recording/recording.h"

namespace safet::dsp {

/// Turns a reader's frames into blocks with their times and tunings.
class FileRecording : public Recording
{
public:
    FileRecording(std::string name, std::unique_ptr<FrameReader> reader, RecordingInfo info,
                  const std::vector<Capture> &captures, std::vector<Cause> warnings);

    std::optional<SampleBlock> read() override;
    std::optional<double> lengthS() const override;
    void seek(double timeS) override;
    const RecordingInfo &info() const override { return m_info; }
    std::vector<Cause> warnings() const override;

private:
    /// Frames that are unbroken, and of one tuning.
    struct Stretch
    {
        std::uint64_t firstFrame = 0;
        double startS = 0;
        std::optional<double> centerHz;
    };

    void addCapture(const Capture &capture, const Capture &before);
    double timeOf(std::uint64_t frame, const Stretch &stretch) const;
    std::optional<SampleBlock> readBlock();

    std::string m_name;
    std::unique_ptr<FrameReader> m_reader;
    RecordingInfo m_info;
    std::vector<Cause> m_warnings;
    std::vector<Stretch> m_stretches;

    std::vector<Sample> m_samples;
    std::size_t m_stretch = 0;
    std::uint64_t m_frame = 0;
    std::uint64_t m_originFrame = 0; ///< The stretch's first, or where a seek went.
    std::uint64_t m_framesRead = 0;
    std::uint64_t m_framesRepaired = 0;
};

} // namespace safet::dsp
