#pragma once

#include "core/events/events.h"

#include <QObject>

#include <mutex>
#include <utility>

namespace safet::app {

/// Carries events from the detectors' thread to the GUI thread. None is ever dropped.
class EventQueue : public QObject
{
    Q_OBJECT

public:
    void push(const Event &event)
    {
        const std::scoped_lock lock(m_mutex);
        m_events.push_back(event);
        if (m_events.size() == 1)
            emit noLongerEmpty();
    }

    std::vector<Event> takeAll()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_events, {});
    }

signals:
    /// On the pushing thread, so it needs a queued connection.
    void noLongerEmpty();

private:
    std::mutex m_mutex;
    std::vector<Event> m_events;
};

} // namespace safet::app
