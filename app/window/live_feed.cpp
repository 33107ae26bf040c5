#include "app/window/live_feed.h"

#include "app/station/station.h"
#include "widgets/live/homer_panel.h"
#include "widgets/live/live_page.h"
#include "widgets/live/spectrum_panel.h"
#include "widgets/live/waterfall.h"
#include "widgets/map/map_panel.h"
#include "widgets/map/map_view.h"
#include "widgets/sound/speaker.h"

namespace safet::app {
namespace {

static_assert(Pipeline::audioRateHz == ui::soundRateHz);
constexpr int audioPullMs = 50;

ui::TileSource tileSourceOf(const Settings &settings)
{
    if (settings.useTileServer && !settings.tileServer.isEmpty())
        return {QUrl(settings.tileServer), settings.tileAttribution};
    if (!settings.tileFolder.isEmpty())
        return {QUrl::fromLocalFile(settings.tileFolder), settings.tileAttribution};
    return {};
}

} // namespace

LiveFeed::LiveFeed(Station &station, ui::LivePage &page, ui::Speaker &speaker)
    : QObject(&page), m_station(station), m_page(page)
{
    connect(&station, &Station::runStarted, this, &LiveFeed::beginRun);
    connect(&station, &Station::ticked, this, &LiveFeed::showSpectra);
    connect(&station, &Station::ticked, this, &LiveFeed::showRadio);
    connect(&station, &Station::settingsChanged, this, &LiveFeed::showTiles);
    connect(&station, &Station::ticked, this, &LiveFeed::showChart);
    connect(&page.homer(), &ui::HomerPanel::audibleChosen, this, &LiveFeed::setAudible);
    connect(&page.spectrum(), &ui::SpectrumPanel::pinChosen, this,
            [this](std::optional<Band> band) {
                m_station.changeSettings(
                    [=](Settings &settings) { settings.reception.controls.pinned = band; });
            });
    m_audio.setInterval(audioPullMs);
    connect(&m_audio, &QTimer::timeout, this, [this, &speaker] {
        if (Reception *reception = m_station.reception())
            speaker.stream(reception->pipeline().takeAudio());
    });
    beginRun();
    // Qt Location is slow to start: the window comes first.
    QTimer::singleShot(0, this, &LiveFeed::showTiles);
}

void LiveFeed::beginRun()
{
    for (const Band band : allBands)
        m_page.spectrum().waterfall(band).clear();
    setAudible(m_audio.isActive());
    showRadio();
}

void LiveFeed::showSpectra()
{
    Reception *reception = m_station.reception();
    if (!reception)
        return;
    for (const Band band : allBands) {
        ui::Waterfall &waterfall = m_page.spectrum().waterfall(band);
        for (const dsp::SpectrumRow &row : reception->pipeline().takeSpectra(band))
            waterfall.addLine(row.startS, {row.lowHz, row.highHz, row.absolute}, row.levelDb);
        waterfall.advanceTo(m_station.status().nowS);
    }
}

void LiveFeed::showRadio()
{
    const bool live = m_station.source().kind == Origin::Live;
    m_page.spectrum().setRadio(
        m_station.status(), live ? m_station.settings().reception.controls.pinned : std::nullopt);
}

void LiveFeed::showTiles()
{
    const bool failedBefore = m_page.map().tilesFailed();
    m_page.map().setTiles(tileSourceOf(m_station.settings()));
    if (m_page.map().tilesFailed() && !failedBefore)
        emit failed(tr("Map tiles need Qt Location, which is missing. The chart stands in."));
}

void LiveFeed::showChart()
{
    ui::MapView &map = m_page.map().view();
    const QString &path = m_station.settings().chartFile;
    if (map.chart() && !map.chart()->file().fault().isEmpty()) {
        emit failed(map.chart()->file().fault());
        map.setChart(nullptr);
    }
    const QString warning = map.chart() ? map.chart()->warning() : QString();
    // Once, not at every zoom.
    if (!warning.isEmpty() && std::exchange(m_chartWarning, warning) != warning)
        emit failed(warning);
    if (std::exchange(m_chartFile, path) == path)
        return;
    m_chartWarning.clear();
    map.setChart(nullptr);
    try {
        if (!path.isEmpty())
            map.setChart(std::make_unique<ui::ChartTiles>(path));
    } catch (const std::runtime_error &error) {
        emit failed(error.what());
    }
}

void LiveFeed::setAudible(bool audible)
{
    if (Reception *reception = m_station.reception())
        reception->pipeline().setAudioEnabled(audible);
    if (audible)
        m_audio.start();
    else
        m_audio.stop();
}

} // namespace safet::app
