#pragma once

#include "app/reception/recorder/recorder_status.h"
#include "app/reception/recorder/recording_folder.h"
#include "dsp/channel/band_cutter.h"
#include "dsp/source/recording/sigmf_writer.h"

#include <deque>

namespace safet::app {

/// Writes a band's recording and the signal around bursts, on the caller's thread. What goes wrong
/// with the disk becomes the status's warning.
class RecordingWriter
{
public:
    explicit RecordingWriter(const dsp::ReceiverSettings &receiver);

    void setSettings(const RecorderSettings &settings);
    void record(std::optional<Band> band);
    void process(const dsp::SampleBlock &block);
    void keep(const BurstEvent &burst);
    void finish();

    RecorderStatus status() const;

private:
    struct Piece
    {
        std::vector<dsp::Sample> copy;
        dsp::SampleBlock block;
    };

    std::unique_ptr<dsp::SigmfWriter> open(const std::string &name, const std::string &description,
                                           const dsp::SampleBlock &first, std::uint64_t dataBytes);
    void addToRecording(const dsp::SampleBlock &block);
    void stopRecording(const Cause &why);
    void remember(const dsp::SampleBlock &block);
    void writeBurstsUntil(double timeS);
    void writeBurst(const BurstEvent &burst);

    dsp::ReceiverSettings m_receiver;
    RecorderSettings m_settings;
    RecordingFolder m_folder;
    RecorderStatus m_status;

    std::unique_ptr<dsp::BandCutter> m_recordingCutter;
    std::unique_ptr<dsp::SigmfWriter> m_recording;

    dsp::BandCutter m_burstCutter;
    std::deque<Piece> m_recent;
    std::deque<BurstEvent> m_waitingBursts;
};

} // namespace safet::app
