#include "app/station/input.h"

#include "app/reception/playback.h"
#include "app/reception/radio_reception.h"
#include "core/situation/names.h"
#include "dsp/simulate/pool.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTimeZone>

namespace safet::app {

OwnFix demoOwnFix()
{
    OwnFix fix;
    fix.coordinate = {38.98, -76.875};
    fix.typed = true;
    return fix;
}

Input::Input(const SourceChoice &source, dsp::RadioOptions options)
    : m_source(source), m_options(std::move(options))
{
    m_run.kind = source.kind;
    if (source.kind == RunKind::Live) {
        if (!source.radios.empty())
            m_options.radios = source.radios;
        m_run.source = toQt(m_options.radios).join("; ");
    } else if (source.kind == RunKind::Demo) {
        m_samples = std::make_unique<dsp::PoolSource>(dsp::PoolRun::atThirtyMetres());
        m_run.source = QCoreApplication::translate("Input", "Simulated pool test");
        m_simulated = true;
        // The demo has its own frequencies, whatever the radios are set to watch.
        m_options = {};
    } else {
        std::unique_ptr<dsp::Recording> recording =
            dsp::openRecording(QFile::encodeName(source.file).toStdString(), source.fileOptions);
        m_run.source = QFileInfo(source.file).fileName();
        m_simulated = recording->info().simulated;
        if (const std::optional<dsp::UtcTime> start = recording->info().start) {
            m_run.start = QDateTime::fromMSecsSinceEpoch(
                std::chrono::round<std::chrono::milliseconds>(start->time_since_epoch()).count(),
                QTimeZone::utc());
        }
        m_samples = std::move(recording);
    }
}

std::unique_ptr<Reception> Input::start(EventSink sink)
{
    if (m_samples) {
        const PlaybackOptions options{m_run.source.toStdString(), m_source.speed,
                                      m_options.receiver};
        return std::make_unique<Playback>(std::move(m_samples), options, std::move(sink));
    }
    return std::make_unique<RadioReception>(m_options, std::move(sink));
}

} // namespace safet::app
