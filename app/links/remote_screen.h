#pragma once

#include "app/links/link.h"
#include "core/export/hand_over.h"

namespace safet::app {

/// A plotter or ATAK at one address, and the marks that stand on it or are being withdrawn.
class RemoteScreen : public QObject
{
    Q_OBJECT

public:
    enum class Reader { Plotter, Tak };

    RemoteScreen(Reader reader, const LinkAddress &address);

    Reader reader() const { return m_reader; }
    Link &link() { return m_link; }

    /// These may stand on it from before a restart.
    void assume(const std::vector<RemoteMark> &marks);
    /// Sends what has changed, and withdraws every other mark. With `again`, it repeats all.
    void show(const std::vector<HandOver> &handOvers, bool again);
    /// Those that may still stand on it.
    std::vector<RemoteMark> marks() const;

private:
    struct Entry
    {
        RemoteMark mark;
        std::optional<HandOver> handOver{}; ///< Absent once it is withdrawn.
        Place waypoint{};
        bool due = true;
        bool sent = false;
        int withdrawals = 0; ///< That were sent.
    };

    bool isSame(const RemoteMark &one, const RemoteMark &other) const;
    void put(const HandOver &handOver);
    void sendDue();
    QByteArray bytesOf(const Entry &entry) const;

    Reader m_reader;
    Link m_link{Link::Direction::Out};
    std::vector<Entry> m_entries;
};

} // namespace safet::app
