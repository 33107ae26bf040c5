#include "app/window/source_bar_feed.h"

#include "app/reception/playback.h"
#include "app/station/station.h"

#include <QCoreApplication>

namespace safet::app {
namespace {

struct Banner
{
    Q_DECLARE_TR_FUNCTIONS(Banner)
};

/// Opening a radio takes a moment, in which there is nothing to report yet.
constexpr double radioGraceS = 1;

/// 1, 2, 5, 20, then 0: as fast as possible.
double nextSpeed(double speed)
{
    return speed < 1 ? 1 : speed < 2 ? 2 : speed < 5 ? 5 : speed < 20 ? 20 : 0;
}

Playback *replayOf(Station &station)
{
    const bool replays = station.source().kind == Origin::Replay;
    return replays ? dynamic_cast<Playback *>(station.reception()) : nullptr;
}

QString bannerText(const Station &station, bool deaf)
{
    const SourceChoice &source = station.source();
    if (source.kind == Origin::Replay)
        return Banner::tr("REPLAY of %1").arg(QFileInfo(source.file).fileName());
    if (source.kind == Origin::Demo)
        return station.status().finished
                 ? Banner::tr("DEMO ended. No radio is listening.")
                 : Banner::tr("DEMO: simulated signals. No radio is listening.");
    if (station.diagnosing())
        return Banner::tr("CHECKING the unit. No radio is listening.");
    // A radio that the computer has no time for seems lost.
    if (QString load = station.loadWarning(); !load.isEmpty() || !deaf)
        return load;
    return Banner::tr("NO RADIO. Plug one in: the search goes on.");
}

QString exerciseText(const QString &more)
{
    return (Banner::tr("EXERCISE. The real distress frequencies are not watched.") + u' ' + more)
        .trimmed();
}

ui::SourceBar::State bannerState(Station &station)
{
    const ReceptionStatus &status = station.status();
    const bool live = station.source().kind == Origin::Live;
    const bool deaf = live && status.nowS >= radioGraceS && !status.anyListening();
    const bool hindered = status.shedding != Shedding::Nothing || station.diagnosing();
    ui::SourceBar::State state{.headline = bannerText(station, deaf),
                               .tone = deaf              ? ui::Tone::Alarm
                                     : live && !hindered ? ui::Tone::Accent
                                                         : ui::Tone::Caution,
                               .warns = deaf || hindered,
                               .offersDemo = deaf,
                               .offersRadios = !live && status.finished};
    state.exercise = station.situation().run().kind == SearchKind::Exercise;
    if (state.exercise) {
        state.headline = exerciseText(state.headline);
        state.tone = deaf ? ui::Tone::Alarm : ui::Tone::Caution;
        state.warns = true;
        state.offersDemo = false;
    }
    if (Reception *reception = station.reception()) {
        if (const RecorderStatus recorder = reception->pipeline().recorder().status();
            recorder.recording)
            state.recordedS = recorder.recordedS;
    }
    if (const Playback *replay = replayOf(station))
        state.replay = {!replay->isPaused() && !status.finished, replay->speed(), status.nowS,
                        replay->lengthS().value_or(0)};
    return state;
}

} // namespace

void feedSourceBar(ui::SourceBar &bar, Station &station, WindowActions &actions)
{
    using Bar = ui::SourceBar;
    const auto refresh = [&bar, &station] { bar.setState(bannerState(station)); };
    const auto onReplay = [&station, refresh](const std::function<void(Playback &)> &act) {
        if (Playback *replay = replayOf(station))
            act(*replay);
        refresh();
    };
    Bar::connect(&station, &Station::ticked, &bar, refresh);
    Bar::connect(&station, &Station::runStarted, &bar, refresh);
    Bar::connect(&bar, &Bar::demoAsked, &actions, [&actions] { actions.playDemo(); });
    Bar::connect(&bar, &Bar::endExerciseAsked, &station, [&station] {
        station.changeSettings([](Settings &settings) { settings.exercise = Exercise::Off; });
    });
    Bar::connect(&bar, &Bar::radiosAsked, &actions, &WindowActions::listen);
    Bar::connect(&bar, &Bar::stopRecordingAsked, &bar, [&actions] { actions.record({}); });
    Bar::connect(&bar, &Bar::pauseTapped, &bar, [&station, onReplay] {
        onReplay([&](Playback &replay) {
            const bool again = station.status().finished && replay.lengthS();
            replay.setPaused(!again && !replay.isPaused());
            if (again)
                replay.seek(0);
        });
    });
    Bar::connect(&bar, &Bar::speedTapped, &bar, [onReplay] {
        onReplay([](Playback &replay) { replay.setSpeed(nextSpeed(replay.speed())); });
    });
    Bar::connect(&bar, &Bar::sought, &bar, [onReplay](double share) {
        onReplay([share](Playback &replay) { replay.seek(share * replay.lengthS().value_or(0)); });
    });
    refresh();
}

} // namespace safet::app
