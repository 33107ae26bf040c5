#include "widgets/sound/speaker.h"

#include <QAudioSink>
#include <QFileInfo>
#include <QMediaDevices>

#include <cmath>
#include <numbers>
#include <span>

namespace safet::ui {
namespace {

using namespace std::chrono_literals;

constexpr auto pumpPeriod = 30ms;
constexpr auto deviceRetryAfter = 5s;
constexpr auto deviceCloseAfter = 2s;
constexpr std::size_t longestCueQueue = 3 * soundRateHz;
/// A crew that turns an antenna must hear the effect at once.
constexpr std::size_t longestStreamQueue = soundRateHz / 2;

/// The tone keeps the device's buffer full, and so lags by this much.
constexpr int toneBufferUs = 120'000;

/// Qt looks for its sound server only once, and the kiosk's starts beside the program.
bool isSoundServerUp()
{
    const QString server = qEnvironmentVariable("PULSE_SERVER");
    return !server.startsWith("unix:/") || QFileInfo::exists(server.section(u':', 1));
}

float takeSample(std::deque<float> &queue)
{
    if (queue.empty())
        return 0;
    const float sample = queue.front();
    queue.pop_front();
    return sample;
}

} // namespace

Speaker::Speaker()
{
    m_pump.setInterval(pumpPeriod);
    connect(&m_pump, &QTimer::timeout, this, &Speaker::pump);
}

Speaker::~Speaker() = default;

QString Speaker::deviceName()
{
    return isSoundServerUp() ? QMediaDevices::defaultAudioOutput().description() : QString();
}

void Speaker::setVolume(double volume)
{
    m_volume = volume;
}

void Speaker::play(Cue cue)
{
    if (m_volume <= 0)
        return;
    emit played(cue);
    if (m_cues.size() > longestCueQueue || !open())
        return;
    const std::vector<float> samples = samplesOf(cue);
    m_cues.insert(m_cues.end(), samples.begin(), samples.end());
    m_cues.insert(m_cues.end(), soundRateHz / 5, 0);
}

void Speaker::stream(std::span<const float> samples)
{
    if (m_volume <= 0 || samples.empty() || !open())
        return;
    if (m_stream.size() > longestStreamQueue)
        m_stream.clear();
    m_stream.insert(m_stream.end(), samples.begin(), samples.end());
}

void Speaker::setTone(std::optional<double> pitchHz)
{
    m_pitchHz = m_volume > 0 ? pitchHz : std::nullopt;
    if (!m_pitchHz)
        return;
    if (m_device && !m_shortBuffer)
        close();
    open();
}

void Speaker::close()
{
    m_pump.stop();
    m_device = nullptr;
    m_sink.reset();
}

bool Speaker::open()
{
    if (m_device || !m_nextTry.hasExpired())
        return m_device != nullptr;
    if (!isSoundServerUp())
        return false;
    const QAudioDevice output = QMediaDevices::defaultAudioOutput();
    if (!output.isNull()) {
        QAudioFormat format;
        format.setSampleRate(soundRateHz);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        m_sink = std::make_unique<QAudioSink>(output, format);
        m_shortBuffer = m_pitchHz.has_value();
        if (m_shortBuffer)
            m_sink->setBufferSize(format.bytesForDuration(toneBufferUs));
        m_device = m_sink->start();
    }
    if (!m_device) {
        m_nextTry.setRemainingTime(deviceRetryAfter);
        return false;
    }
    m_idle.setRemainingTime(deviceCloseAfter);
    m_pump.start();
    return true;
}

void Speaker::pump()
{
    // Also closes a device that was unplugged, so that the next sound looks for another.
    if (m_idle.hasExpired() || m_sink->state() == QAudio::StoppedState) {
        close();
        m_cues.clear();
        m_stream.clear();
        return;
    }
    const auto room = static_cast<std::size_t>(m_sink->bytesFree()) / sizeof(qint16);
    std::vector<qint16> block(m_pitchHz ? room
                                        : std::min(room, std::max(m_cues.size(), m_stream.size())));
    if (block.empty())
        return;
    for (qint16 &sample : block) {
        const float underCue = m_cues.empty() ? 1 : 0.2F;
        m_toneTurns = m_pitchHz ? std::fmod(m_toneTurns + *m_pitchHz / soundRateHz, 1) : 0;
        const auto tone = static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * m_toneTurns));
        const float mixed = takeSample(m_cues) + underCue * (takeSample(m_stream) + tone);
        sample = static_cast<qint16>(std::clamp(mixed, -1.F, 1.F) * m_volume * m_volume * 32767);
    }
    m_device->write(reinterpret_cast<const char *>(block.data()),
                    static_cast<qint64>(std::span(block).size_bytes()));
    m_idle.setRemainingTime(deviceCloseAfter);
}

} // namespace safet::ui
