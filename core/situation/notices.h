#pragma once

#include "core/message/message.h"

#include <functional>

namespace safet {

/// Something that the crew must see. It stays until it is acknowledged.
struct Notice
{
    enum class Kind { Distress, Cancellation, HomerStarted, HomerCeased };

    int id = 0;
    Kind kind = Kind::Distress;
    double offsetS = 0;
    std::optional<Message> message;  ///< For Distress and Cancellation.
    std::optional<double> channelHz; ///< For the homer.

    std::string hexId() const { return message ? message->hexId : std::string(); }
    /// Of this kind, and about the same beacon or frequency as the other.
    bool isAbout(Kind wanted, const Notice &other) const
    {
        return kind == wanted && hexId() == other.hexId() && channelHz == other.channelHz;
    }
};

/// The notices that are not yet acknowledged.
class Notices
{
public:
    /// The foremost first: verified distress, other distress, then the rest; of equals the newest.
    const std::vector<Notice> &all() const { return m_notices; }

    /// It takes the place of one that says the same. Returns it with its id.
    Notice raise(Notice notice);
    /// Where both ids of one beacon have a notice of the same kind, only that of the first stays.
    void keepOne(const std::string &hexId, const std::string &aisId);
    /// Returns whether there was any.
    bool withdraw(const std::function<bool(const Notice &)> &which);

private:
    std::vector<Notice> m_notices;
    int m_count = 0;
};

} // namespace safet
