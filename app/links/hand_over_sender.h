#pragma once

#include "app/links/mark_file.h"
#include "app/links/remote_screen.h"
#include "app/settings/settings.h"

#include <QDeadlineTimer>

#include <list>

namespace safet::app {

/// Keeps the plotter and ATAK up to date, at once and every few seconds. What is still sought when
/// the program ends stays on them.
class HandOverSender : public QObject
{
    Q_OBJECT

public:
    HandOverSender(const Situation &situation, const QString &dataDir);
    ~HandOverSender() override;

    void use(const Settings &settings);
    /// Call it a few times a second.
    void update();
    QStringList warnings() const;

private:
    struct Output
    {
        std::unique_ptr<RemoteScreen> screen;
        /// Once its address is no longer set: until when its marks are withdrawn.
        std::optional<QDeadlineTimer> leaving{};
    };

    void use(RemoteScreen::Reader reader, const std::optional<LinkAddress> &address);

    const Situation &m_situation;
    std::list<Output> m_outputs; ///< Those that are leaving first.
    MarkFile m_file;
    bool m_fileRead = false;
    QDeadlineTimer m_again;
};

} // namespace safet::app
