#include "widgets/sound/alerts.h"

#include "core/situation/situation.h"
#include "widgets/sound/speaker.h"
#include "widgets/style/message_style.h"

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
    case Notice::Kind::HomerStopped:
        return Cue::HomerCeased;
    case Notice::Kind::Test:
        return Cue::Test;
    case Notice::Kind::FirstPosition:
        return Cue::FirstPosition;
    case Notice::Kind::Silent:
        return Cue::Silent;
    case Notice::Kind::Distress:
        break;
    }
    return Cue::Distress;
}

/// Null if there is none.
const Notice *toRemindOf(const Situation &situation)
{
    const auto found = std::ranges::find_if_not(situation.notices(), isOfATest);
    return found == situation.notices().end() ? nullptr : &*found;
}

} // namespace

Alerts::Alerts(const Situation &situation, Speaker &speaker, std::chrono::milliseconds remindEvery)
{
    m_reminder.setInterval(remindEvery);
    connect(&situation, &Situation::messageListed, this, [&speaker] { speaker.play(Cue::Burst); });
    connect(&situation, &Situation::noticeRaised, this, [&, this](const Notice &notice) {
        speaker.play(cueOf(notice));
        // Lesser news does not put off the reminder of an alarm.
        if (const Notice *gravest = toRemindOf(situation); gravest && gravest->id == notice.id)
            m_reminder.start();
    });
    // What was unacknowledged before a restart is not raised again, but is reminded of.
    const auto remind = [this, &situation] {
        if (toRemindOf(situation) && !m_reminder.isActive())
            m_reminder.start();
    };
    connect(&situation, &Situation::noticesChanged, this, remind);
    remind();
    connect(&m_reminder, &QTimer::timeout, this, [this, &situation, &speaker] {
        if (const Notice *gravest = toRemindOf(situation))
            speaker.play(cueOf(*gravest));
        else
            m_reminder.stop();
    });
}

} // namespace safet::ui
