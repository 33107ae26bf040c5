#pragma once

#include "core/bearings/followed_homer.h"
#include "core/bearings/level_meter.h"
#include "core/navigation/navigation.h"
#include "core/navigation/units.h"
#include "core/search/search_record.h"
#include "core/situation/homer_channels.h"
#include "core/situation/notices.h"
#include "core/situation/recent_messages.h"

#include <QObject>

namespace safet {

/// The present: the run, its search, the homers, the notices and the boat. It hands each event to
/// the part that it concerns, and tells the views. What follows from it is in status.h.
/// Times are offsets on the run's clock; run().timeAt() gives UTC. What was heard before a restart
/// lies before 0. References and pointers that it hands out last until its next change.
class Situation : public QObject
{
    Q_OBJECT

public:
    Situation();

    /// Forgets the last run, all but the own position, and goes on with this search.
    void begin(const Run &run, const SearchRecord &search = {});
    /// Takes this search in place of its own, within the run. It raises no notice anew.
    void resume(const SearchRecord &search);
    /// The run's times have changed. Earlier runs move with them only if it resumes again.
    void correctClock(const Run &run);

    /// An event that has been stored, if it is of a kind that is.
    void apply(const Event &event);
    /// Does it now, after acted(). A recovery gets the boat's place.
    void act(Action action);
    void acknowledge(int noticeId);
    void advanceTo(double nowS);
    /// Closes a search in which nothing has happened for a day by then. advanceTo() does so too.
    void closeIfIdle(double atS);

    /// In answer to searchBegan().
    void setSearchId(qint64 id) { m_search.setId(id); }
    /// Whether the homer's band is heard, and if not, why.
    void setHomerListening(bool listening, const QString &whyNot = {});
    /// The radio is shared, so its homers cannot be counted.
    void dropHomerCounts() { m_homers.dropCounts(); }
    /// Follows the next of several homers, and after the last all together.
    void followNextHomer();
    /// Of a band on which beacons send messages.
    void setListening(Band band, bool listening);
    void setOwnFix(const std::optional<OwnFix> &fix);
    void setUnits(const Units &units);
    void setNamedBeacons(std::vector<NamedBeacon> beacons);

    const Run &run() const { return m_run; }
    double nowS() const { return m_nowS; }
    const Search &search() const { return m_search; }
    const RecentMessages &recent() const { return m_recent; }
    /// The foremost first.
    const std::vector<Notice> &notices() const { return m_notices.all(); }
    const HomerChannels &homers() const { return m_homers; }
    /// For the indicator: the frequency that matters most.
    HomerView homer() const { return m_homers.foremost(); }
    /// On the indicator's frequency: the target's homer, or else the operator's choice, or all.
    FollowedHomer followedHomer() const;
    /// There are several, and none is known to be the target's.
    bool canChooseHomer() const;
    /// Of the homer that is followed.
    const LevelMeter &level() const { return m_level; }

    /// Of the position in the last burst or AIS message.
    const std::optional<FixAge> &lastBurstsFixAge() const { return m_lastFixAge; }
    /// Both in this run.
    int burstCount() const { return m_burstCount; }
    int missedCount() const;

    /// Absent while it is not listened to.
    std::optional<double> listeningSinceS(Band band) const { return m_listeningSinceS[band]; }
    bool isListening(Band band) const { return listeningSinceS(band).has_value(); }
    const std::optional<OwnFix> &ownFix() const { return m_ownFix; }
    /// Invalid without a fix, or with a stale one.
    QGeoCoordinate ownPlace() const
    {
        return m_ownFix && !m_ownFix->stale() ? m_ownFix->coordinate : QGeoCoordinate();
    }
    /// Those in which the operator chose to see it.
    const Units &units() const { return m_units; }
    const std::vector<NamedBeacon> &namedBeacons() const { return m_namedBeacons; }

signals:
    /// To be stored. It has not yet taken effect.
    void acted(const safet::Action &action);
    /// The search has its first casualty, alert or bearing, and no id yet. Nothing of it is shown.
    void searchBegan();
    /// Another run or search has begun, or the clock was corrected: everything may have changed.
    void reset();
    /// After it joined recent(), and its beacon.
    void messageListed(const safet::Transmission &heard);
    /// The search, the own position, the names or the units.
    void changed();
    void homerChanged();
    void levelChanged();
    void noticeRaised(const safet::Notice &notice);
    void noticesChanged();
    void timeAdvanced();

private:
    /// What a step has brought about.
    struct Outcome
    {
        Beacon::Change change;
        bool listed = false;
        std::optional<Notice> notice;
    };

    Outcome take(const Event &step, const Run &run);
    void show(const Event &step, const Outcome &outcome);
    void announce(const std::optional<Notice> &notice);
    std::optional<Place> boatPlace() const;
    void updateVariation();

    Run m_run;
    double m_nowS = 0;
    Search m_search;
    RecentMessages m_recent;
    Notices m_notices;
    HomerChannels m_homers;
    LevelMeter m_level;
    FollowedHomer m_chosenHomer;

    std::optional<FixAge> m_lastFixAge;
    int m_burstCount = 0;
    int m_missedBefore = 0; ///< This run.

    PerBand<std::optional<double>> m_listeningSinceS{{0}};
    std::optional<OwnFix> m_ownFix;
    Units m_units;
    std::vector<NamedBeacon> m_namedBeacons;
};

} // namespace safet
