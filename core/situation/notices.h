#pragma once

#include "core/search/search.h"
#include "core/situation/homer_channels.h"

#include <functional>

namespace safet {

/// Something that the crew must see. It stays until it is acknowledged.
struct Notice
{
    enum class Kind {
        Distress,
        Cancellation,
        HomerStarted,
        HomerCeased,
        Test,
        FirstPosition,
        Silent,
        HomerStopped, ///< One of several.
    };

    int id = 0;
    Kind kind = Kind::Distress;
    double offsetS = 0;
    std::optional<Message> message{};  ///< Of all but the homer's.
    std::optional<double> channelHz{}; ///< Of the homer's.
    bool afterRecovery = false;        ///< Its beacon was thought to be aboard.
    bool underCover = false;           ///< A homer ceased at some time after `offsetS`.
    /// With HomerStopped: the hex id of each that stopped, or an empty one, and how many go on.
    std::vector<std::string> stoppedIds{};
    int homersLeft = 0;

    std::string sender() const { return message ? message->sender() : std::string(); }
    /// The action that is stored when it is acknowledged. Only such notices outlast a restart.
    std::optional<Action::Kind> acknowledgement() const;
};

/// The rules for raising and withdrawing notices, and those that are not yet acknowledged.
class Notices
{
public:
    /// The foremost first: verified distress, other distress, other news of a distress, the rest,
    /// and last a test beacon's silence. Of equals, the newest.
    const std::vector<Notice> &all() const { return m_notices; }

    /// Each follows what the search has taken, and returns the notice that is to sound, if any.
    std::optional<Notice> follow(const Transmission &heard, const Beacon::Change &change,
                                 const Search &search);
    std::optional<Notice> follow(const Action &action, const Search &search);
    std::optional<Notice> follow(const HomerEvent &event, bool wasCovered);
    std::optional<Notice> follow(const HomerCount &count, std::span<const OwnedHomer> stopped);
    void follow(const HeardEvent &heard, const Search &search);
    /// Once for each silence.
    std::optional<Notice> noteSilence(const Beacon &beacon);

    /// Returns whether there was any.
    bool withdraw(const std::function<bool(const Notice &)> &which);

private:
    /// It takes the place of one that says the same. Returns it with its id.
    Notice raise(Notice notice);
    void withdraw(Notice::Kind kind, const Beacon &beacon);
    void withdrawAll(const Beacon &beacon);
    void keepOne(const Beacon &beacon);

    std::vector<Notice> m_notices;
    int m_count = 0;
    std::map<std::string, double> m_silentSinceS;
};

} // namespace safet
