#include "widgets/sound/alerts.h"

#include "core/situation/situation.h"
#include "widgets/sound/speaker.h"

namespace safet::ui {
namespace {

Cue cueOf(const Notice &notice)
{
    switch (notice.kind) {
    case Notice::Kind::Cancellation:
        return Cue::Cancellation;
    case Notice::Kind::HomerStarted:
        return Cue::HomerStarted;
    case Notice::Kind::HomerCeased:
        return Cue::HomerCeased;
    case Notice::Kind::Distress:
        break;
    }
    return Cue::Distress;
}

} // namespace

Alerts::Alerts(const Situation &situation, Speaker &speaker, std::chrono::milliseconds remindEvery)
{
    m_reminder.setInterval(remindEvery);
    connect(&situation, &Situation::burstAdded, this, [&speaker] { speaker.play(Cue::Burst); });
    connect(&situation, &Situation::noticeRaised, this, [this, &speaker](const Notice &notice) {
        speaker.play(cueOf(notice));
        m_reminder.start();
    });
    // What was unacknowledged before a restart is not raised again, but is reminded of.
    const auto remind = [this, &situation] {
        if (!situation.notices().empty() && !m_reminder.isActive())
            m_reminder.start();
    };
    connect(&situation, &Situation::noticesChanged, this, remind);
    remind();
    connect(&m_reminder, &QTimer::timeout, this, [this, &situation, &speaker] {
        const std::vector<Notice> &open = situation.notices();
        if (open.empty())
            m_reminder.stop();
        else
            speaker.play(cueOf(open.front()));
    });
}

} // namespace safet::ui
