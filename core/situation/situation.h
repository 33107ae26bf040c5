#pragma once

#include "core/search/level_meter.h"
#include "core/situation/beacon_list.h"
#include "core/situation/homer_channels.h"
#include "core/situation/navigation.h"
#include "core/situation/notices.h"
#include "core/situation/run_log.h"
#include "core/situation/search.h"
#include "core/situation/search_record.h"
#include "core/situation/units.h"

#include <QObject>

#include <span>

namespace safet {

/// All that is concluded of one beacon at this moment, for the screen and for `listen` alike.
struct BeaconStatus
{
    std::optional<Fix> fix;
    std::optional<FixAge> fixAge; ///< Absent with a fix: a clock was unset, so it is unknown.
    std::optional<Course> course; ///< Absent without both positions, or if the own one is stale.
    std::optional<Drift> drift;
    std::optional<double> nextBurstInS;
    std::optional<double> silentForS; ///< Once three bursts have failed to come while listening.
    bool beforeRestart = false;       ///< It has not been heard since.
    bool listening = false;           ///< On a band that it is heard on.
    std::optional<double> heardAgoS;  ///< Absent if that is unknown.

    std::optional<Position> position() const
    {
        return fix ? std::optional(fix->position) : std::nullopt;
    }
};

/// The figures by which a run is judged.
struct RunSummary
{
    /// Until the first homer was announced.
    std::optional<double> homerFromPowerOnS;
    std::optional<double> homerFromProgramStartS;
    std::optional<double> homerFromRunStartS;
    std::optional<double> homerCeasedS; ///< Last heard, as an offset; absent unless it has ceased.
    int burstsReceived = 0;
    int burstsMissed = 0;
};

/// What is known now, in the current run: the model behind the Live screen. Its memory is bounded.
/// Times are offsets on the run's clock; run().timeAt() gives UTC. What was heard before a restart
/// lies before 0. References and pointers that it hands out last until its next change.
class Situation : public QObject
{
    Q_OBJECT

public:
    static constexpr std::size_t recentBurstLimit = 500;
    static constexpr double resumedS = 6 * 3600;

    Situation();

    /// Forgets the last run, all but the own position.
    void begin(const Run &run);
    /// Goes on with the search of these earlier runs, oldest first, as far as it lies within
    /// resumedS. It raises no notice anew, and is called before the run's first event.
    void resume(std::vector<SearchRun> earlier);
    void apply(const Event &event);
    void advanceTo(double nowS);
    /// Whether the homer's band is heard, and if not, why.
    void setHomerListening(bool listening, const QString &whyNot = {});
    /// Of a band on which beacons send messages.
    void setListening(Band band, bool listening);
    void correctClock(const Run &run);
    void setOwnFix(const std::optional<OwnFix> &fix);

    /// Those in which the operator chose to see it.
    void setUnits(const Units &units);
    const Units &units() const { return m_units; }

    const Run &run() const { return m_run; }
    double nowS() const { return m_nowS; }

    /// In the order first heard.
    const std::vector<Beacon> &beacons() const { return m_beacons.all(); }
    const Beacon *beacon(const std::string &hexId) const { return m_beacons.find(hexId); }
    BeaconStatus statusOf(const Beacon &beacon) const;
    bool isListening(Band band) const { return m_listeningSinceS[band].has_value(); }
    /// One that may be the same beacon, since it is near.
    const Beacon *beaconNear(const Beacon &beacon) const { return m_beacons.nearTo(beacon); }

    /// The beacon to steer to. Null only while there is none.
    const Beacon *target() const { return m_beacons.target(); }
    bool targetIsChosen() const { return m_beacons.isChosen(); }
    /// With an empty id, the choice is automatic again.
    void chooseTarget(const std::string &hexId);
    /// Forgets the beacons, their notices, the bearings and the alert, also beyond a restart. The
    /// history keeps them.
    void startFreshSearch();

    /// Oldest first.
    const std::vector<BurstEvent> &recentBursts() const { return m_recentBursts; }
    /// The same for AIS: one for each train of messages that say the same.
    const std::vector<BurstEvent> &recentAis() const { return m_recentAis; }
    /// The recent bursts that are of this run.
    std::span<const BurstEvent> runsBursts() const;
    /// Of the position in the last burst or AIS message.
    const std::optional<FixAge> &lastBurstsFixAge() const { return m_lastFixAge; }
    /// In this run.
    int burstCount() const { return m_burstCount; }

    const Search &search() const { return m_search; }
    void removeBearing(const std::string &id);
    /// With neither, there is no alert.
    void setAlert(const std::string &hexId, const std::optional<Place> &place);
    bool matchesAlert(const std::string &hexId) const;
    /// Of the homer that has the indicator.
    const LevelMeter &level() const { return m_level; }

    /// For the indicator: the frequency that matters most.
    HomerView homer() const { return m_homers.foremost(); }
    const HomerChannels &homers() const { return m_homers; }

    /// The foremost first.
    const std::vector<Notice> &notices() const { return m_notices.all(); }
    void acknowledge(int noticeId);

    RunSummary summary() const;
    /// The recent bursts and each frequency's latest episode, with what is plotted and not stored.
    RunLog log() const;

    const std::optional<OwnFix> &ownFix() const { return m_ownFix; }
    /// Invalid without a fix, or with a stale one.
    QGeoCoordinate ownPlace() const
    {
        return m_ownFix && !m_ownFix->stale() ? m_ownFix->coordinate : QGeoCoordinate();
    }
    /// False for a moment before a restart across which a clock was unset.
    bool isTimeKnown(double offsetS) const
    {
        return !m_unknownUntilS || offsetS > *m_unknownUntilS;
    }

signals:
    /// A run or a search began, or the clock was corrected: everything may have changed.
    void reset();
    /// After it joined recentBursts() or recentAis(), and its beacon.
    void burstAdded(const safet::BurstEvent &burst);
    /// The beacons, the target, the search, the own position, or the units.
    void changed();
    /// To be stored, for a restart.
    void acted(const safet::OperatorAction &action);
    void bearingsChanged();
    void homerChanged();
    void levelChanged();
    void noticeRaised(const safet::Notice &notice);
    void noticesChanged();
    void timeAdvanced();

private:
    /// Returns whether it was no mere repeat.
    bool listBurst(const BurstEvent &burst);
    std::optional<Notice> addBurst(const BurstEvent &burst, const Run &run);
    void addHomerEvent(const HomerEvent &event);
    void act(OperatorAction::Kind kind, const std::string &hexId = {},
             const std::optional<Place> &place = {});
    void updateVariation();
    void applyAction(const OperatorAction &action);
    void record(const SearchStep &step);
    void replaySearch();
    void forgetBefore(double offsetS);
    void announce(const Notice &notice);

    Units m_units;
    Run m_run;
    double m_nowS = 0;
    BeaconList m_beacons;
    std::vector<BurstEvent> m_recentBursts;
    std::vector<BurstEvent> m_recentAis;
    std::optional<FixAge> m_lastFixAge;
    int m_burstCount = 0;
    int m_missedBefore = 0; ///< This run.
    PerBand<std::optional<double>> m_listeningSinceS{{0}};

    /// Kept while a correction of the clock may still move the earlier runs.
    std::vector<SearchRun> m_earlier;
    std::vector<SearchStep> m_steps;
    std::optional<double> m_unknownUntilS;

    Search m_search;
    LevelMeter m_level;
    HomerChannels m_homers;
    Notices m_notices;
    std::optional<OwnFix> m_ownFix;
};

} // namespace safet
