#include "widgets/sound/speaker.h"

#include <QAudioSink>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QFileInfo>
#include <QMediaDevices>

#include <cmath>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <mutex>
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

/// A device that takes longer than this to close has hung.
constexpr auto longestClosing = 1s;

float takeSample(std::deque<float> &queue)
{
    if (queue.empty())
        return 0;
    const float sample = queue.front();
    queue.pop_front();
    return sample;
}

/// Qt Multimedia's static destructors would wait for a thread that hangs in it.
void skipStaticDestructors()
{
    on_exit(
        [](int status, void *) {
            std::fflush(nullptr);
            std::_Exit(status);
        },
        nullptr);
}

} // namespace

/// What the two threads share. The mutex is never held over a call to the device.
struct Speaker::Sounds
{
    bool any() const { return pitchHz || !cues.empty() || !stream.empty(); }

    std::function<bool()> mayOpen;
    std::mutex mutex;
    std::condition_variable changed;
    double volume = 1;
    std::deque<float> cues;
    std::deque<float> stream;
    std::optional<double> pitchHz;
    bool ending = false;
};

/// Lives on the sound's thread.
class Speaker::Player
{
public:
    explicit Player(Sounds &sounds) : m_sounds(sounds) {}

    void run();

private:
    void open(bool shortBuffer);
    void close();
    void pump();
    std::vector<qint16> mix(std::size_t room);

    Sounds &m_sounds;
    QEventLoop m_events;
    double m_toneTurns = 0;
    bool m_shortBuffer = false;
    std::unique_ptr<QAudioSink> m_sink;
    QIODevice *m_device = nullptr;
    QDeadlineTimer m_nextTry;
    QDeadlineTimer m_idle;
};

void Speaker::Player::run()
{
    std::unique_lock lock(m_sounds.mutex);
    while (!m_sounds.ending) {
        const bool wanted = m_sounds.any();
        const bool tone = m_sounds.pitchHz.has_value();
        lock.unlock();
        m_events.processEvents();
        if (tone && !m_shortBuffer)
            close();
        if (wanted && !m_device)
            open(tone);
        if (m_device)
            pump();
        lock.lock();
        if (wanted && !m_device) {
            m_sounds.cues.clear();
            m_sounds.stream.clear();
        }
        if (m_device || wanted)
            m_sounds.changed.wait_for(lock, pumpPeriod, [this] { return m_sounds.ending; });
        else
            m_sounds.changed.wait(lock, [this] { return m_sounds.ending || m_sounds.any(); });
    }
}

void Speaker::Player::open(bool shortBuffer)
{
    if (!m_nextTry.hasExpired() || !m_sounds.mayOpen())
        return;
    const QAudioDevice output = QMediaDevices::defaultAudioOutput();
    if (!output.isNull()) {
        QAudioFormat format;
        format.setSampleRate(soundRateHz);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        m_sink = std::make_unique<QAudioSink>(output, format);
        m_shortBuffer = shortBuffer;
        if (m_shortBuffer)
            m_sink->setBufferSize(format.bytesForDuration(toneBufferUs));
        m_device = m_sink->start();
    }
    if (m_device)
        m_idle.setRemainingTime(deviceCloseAfter);
    else
        m_nextTry.setRemainingTime(deviceRetryAfter);
}

void Speaker::Player::close()
{
    m_device = nullptr;
    m_sink.reset();
}

void Speaker::Player::pump()
{
    const bool stopped = m_sink->state() == QAudio::StoppedState;
    const std::vector<qint16> block =
        mix(stopped ? 0 : static_cast<std::size_t>(m_sink->bytesFree()) / sizeof(qint16));
    if (!block.empty()) {
        m_device->write(reinterpret_cast<const char *>(block.data()),
                        static_cast<qint64>(std::span(block).size_bytes()));
        m_idle.setRemainingTime(deviceCloseAfter);
    } else if (stopped || m_idle.hasExpired()) {
        // Also closes a device that was unplugged, so that the next sound looks for another.
        close();
    }
}

std::vector<qint16> Speaker::Player::mix(std::size_t room)
{
    const std::scoped_lock lock(m_sounds.mutex);
    const std::optional<double> pitchHz = m_sounds.pitchHz;
    const double gain = m_sounds.volume * m_sounds.volume * 32767;
    std::vector<qint16> block(
        pitchHz ? room : std::min(room, std::max(m_sounds.cues.size(), m_sounds.stream.size())));
    for (qint16 &sample : block) {
        const float underCue = m_sounds.cues.empty() ? 1 : 0.2F;
        m_toneTurns = pitchHz ? std::fmod(m_toneTurns + *pitchHz / soundRateHz, 1) : 0;
        const auto tone = static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * m_toneTurns));
        const float mixed =
            takeSample(m_sounds.cues) + underCue * (takeSample(m_sounds.stream) + tone);
        sample = static_cast<qint16>(std::clamp(mixed, -1.F, 1.F) * gain);
    }
    return block;
}

Speaker::Speaker(std::function<bool()> mayOpen) : m_sounds(std::make_shared<Sounds>())
{
    m_sounds->mayOpen = std::move(mayOpen);
    std::packaged_task<void()> task([sounds = m_sounds] { Player(*sounds).run(); });
    m_ended = task.get_future();
    m_thread = std::thread(std::move(task));
}

template <typename Change>
void Speaker::tellPlayer(Change change)
{
    const std::scoped_lock lock(m_sounds->mutex);
    change(*m_sounds);
    m_sounds->changed.notify_one();
}

Speaker::~Speaker()
{
    tellPlayer([](Sounds &sounds) { sounds.ending = true; });
    if (m_ended.wait_for(longestClosing) == std::future_status::ready) {
        m_thread.join();
    } else {
        m_thread.detach();
        skipStaticDestructors();
    }
}

/// Qt looks for its sound server only once, and the kiosk's starts beside the program.
bool Speaker::isSoundServerUp()
{
    const QString server = qEnvironmentVariable("PULSE_SERVER");
    return !server.startsWith("unix:/") || QFileInfo::exists(server.section(u':', 1));
}

QString Speaker::deviceName()
{
    return isSoundServerUp() ? QMediaDevices::defaultAudioOutput().description() : QString();
}

void Speaker::setVolume(double volume)
{
    m_volume = volume;
    tellPlayer([&](Sounds &sounds) { sounds.volume = volume; });
}

void Speaker::play(Cue cue)
{
    if (m_volume <= 0)
        return;
    emit played(cue);
    std::vector<float> samples = samplesOf(cue);
    samples.resize(samples.size() + soundRateHz / 5);
    tellPlayer([&](Sounds &sounds) {
        if (sounds.cues.size() <= longestCueQueue)
            sounds.cues.insert(sounds.cues.end(), samples.begin(), samples.end());
    });
}

void Speaker::stream(std::span<const float> samples)
{
    if (m_volume <= 0)
        return;
    tellPlayer([&](Sounds &sounds) {
        if (sounds.stream.size() > longestStreamQueue)
            sounds.stream.clear();
        sounds.stream.insert(sounds.stream.end(), samples.begin(), samples.end());
    });
}

void Speaker::setTone(std::optional<double> pitchHz)
{
    m_pitchHz = m_volume > 0 ? pitchHz : std::nullopt;
    tellPlayer([&](Sounds &sounds) { sounds.pitchHz = m_pitchHz; });
}

} // namespace safet::ui
