#pragma once

#include "app/links/link.h"
#include "app/settings/settings.h"
#include "core/export/hand_over.h"

#include <QDeadlineTimer>

namespace safet::app {

/// Sends the place to steer to, whenever it changes and every few seconds.
class HandOverSender : public QObject
{
    Q_OBJECT

public:
    explicit HandOverSender(const Situation &situation);

    void use(const Settings &settings);
    /// Call it a few times a second.
    void update();
    QStringList warnings() const;

private:
    void send(const HandOver &handOver);

    const Situation &m_situation;
    bool m_exercise = false;
    Link m_plotter{Link::Direction::Out};
    Link m_tak{Link::Direction::Out};
    std::optional<HandOver> m_sent;
    QDeadlineTimer m_again;
};

} // namespace safet::app
