#pragma once

#include "core/situation/homer_log.h"

#include <QString>

#include <deque>

namespace safet {

/// In rising order of what the crew needs to know.
enum class HomerStatus { Listening, Carrier, Ceased, NotListening, Present };

struct LevelPoint
{
    double offsetS = 0;
    std::optional<double> cn0DbHz;
    std::optional<double> levelDbfs;
};

/// One frequency, as the indicator shows it.
struct HomerView
{
    HomerStatus status = HomerStatus::NotListening;
    HomerReading reading; ///< The latest; its channelHz names the frequency.
    /// The current or last episode. Always there with Present and Ceased.
    std::optional<HomerEpisode> episode;
    QString whyNotListening;
};

/// The state of each watched frequency.
class HomerChannels
{
public:
    static constexpr double levelSpanS = 600;

    void apply(const Event &event);
    /// Returns whether that is a change.
    bool setListening(bool listening, const QString &whyNot);

    /// Each frequency on which something was heard.
    std::vector<HomerView> views() const;
    HomerView foremost() const;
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
    };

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
