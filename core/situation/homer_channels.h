#pragma once

#include "core/situation/homer_log.h"
#include "core/situation/homer_owners.h"

#include <QString>

#include <deque>

namespace safet {

/// In rising order of what the crew needs to know.
enum class HomerStatus { Listening, Carrier, Ceased, Covered, NotListening, Present };

struct LevelPoint
{
    double offsetS = 0;
    std::optional<double> cn0DbHz;
    std::optional<double> levelDbfs;
};

struct OwnedHomer : CountedHomer
{
    std::string ownerId; ///< Its beacon's hex id, or empty if that is not known.
};

/// One frequency, as the indicator shows it.
struct HomerView
{
    HomerStatus status = HomerStatus::NotListening;
    HomerReading reading; ///< The latest; its channelHz names the frequency.
    /// The current or last episode. Always there with Present, Covered and Ceased.
    std::optional<HomerEpisode> episode;
    QString whyNotListening;
    /// From the lowest carrier up. Empty while they cannot be counted.
    std::vector<OwnedHomer> counted{};
};

/// The state of each watched frequency.
class HomerChannels
{
public:
    static constexpr double levelSpanS = 600;

    void apply(const Event &event);
    /// Takes a count, and returns those of several homers that have stopped while others go on.
    std::vector<OwnedHomer> recount(const HomerCount &count);
    /// They can no longer be counted.
    void dropCounts();
    /// Returns whether that is a change.
    bool setListening(bool listening, const QString &whyNot);

    /// Each frequency on which something was heard.
    std::vector<HomerView> views() const;
    HomerView foremost() const;
    bool isCovered(const std::optional<double> &channelHz) const;
    /// The homer that is known to be this beacon's.
    std::optional<OwnedHomer> homerOf(const std::string &id) const;
    const std::vector<HomerEpisode> &latestEpisodes() const { return m_log.latest(); }
    /// Of the first homer that was not withdrawn.
    std::optional<double> firstAnnouncedS() const { return m_firstS; }
    /// Oldest first, over the last levelSpanS. There are no points while nothing is heard.
    const std::deque<LevelPoint> &levels(const std::optional<double> &channelHz) const;

private:
    struct Channel
    {
        HomerStatus status = HomerStatus::Listening;
        HomerReading reading;
        std::deque<LevelPoint> levels;
        /// Kept under a cover, to tell afterwards which have stopped.
        std::vector<CountedHomer> counted;
        bool countHolds = false;
        HomerOwners owners;

        void dropCount();
    };

    void take(const HomerEvent &change);
    void take(const HomerUpdate &update);
    void take(const HomerLevel &level);
    Channel &channelAt(const std::optional<double> &channelHz);
    void noteFirst();
    Channel &channelFor(const HomerReading &reading);
    std::optional<HomerEpisode> episodeOn(const Channel &channel) const;
    HomerView viewOf(const Channel &channel) const;

    HomerLog m_log;
    std::vector<Channel> m_channels;
    std::optional<double> m_firstS;
    bool m_listening = false;
    QString m_whyNot;
};

} // namespace safet
