#include "widgets/live/notice_bar.h"

#include "core/situation/situation_wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

Tone noticeTone(const Notice &notice)
{
    if (notice.kind == Notice::Kind::Distress)
        return Tone::Alarm;
    if (notice.kind == Notice::Kind::HomerCeased || notice.kind == Notice::Kind::HomerStopped
        || notice.kind == Notice::Kind::Silent)
        return Tone::Caution;
    return isOfATest(notice) ? Tone::Accent : Tone::Good;
}

} // namespace

NoticeBar::NoticeBar(Situation &situation)
    : m_situation(situation),
      m_text(new Label({}, 17, Face::Bold, Tone::OnFill)),
      m_count(new Label({}, 15, Face::Bold, Tone::OnFill)),
      m_acknowledge(new Button(tr("Acknowledge"), Icon::Tick))
{
    m_acknowledge->setObjectName("acknowledge");
    m_count->setObjectName("noticeCount");
    m_text->setObjectName("noticeText");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QBoxLayout *content = row({{m_text, 1}, m_count, m_acknowledge}, 2 * gapPx);
    content->setContentsMargins(10, 0, 0, 0);
    setLayout(content);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(m_acknowledge, &Button::clicked, this, &NoticeBar::acknowledge);
    connect(&situation, &Situation::noticeRaised, this, [this] {
        m_outcomeInFront = false;
        refresh();
    });
    connect(&situation, &Situation::noticesChanged, this, &NoticeBar::refresh);
    connect(&situation, &Situation::changed, this, &NoticeBar::refresh);
    hide();
}

void NoticeBar::report(const QString &outcome, Tone tone)
{
    m_outcome = outcome;
    m_outcomeTone = tone;
    m_outcomeInFront = true;
    refresh();
}

void NoticeBar::setWarnings(const QStringList &warnings)
{
    m_warnings = warnings;
    m_seenWarnings.removeIf([&](const QString &seen) { return !warnings.contains(seen); });
    refresh();
}

std::vector<NoticeBar::Entry> NoticeBar::entries()
{
    std::vector<Entry> all;
    std::ptrdiff_t grave = 0;
    for (const Notice &notice : m_situation.notices()) {
        all.push_back({noticeText(notice, m_situation), noticeTone(notice),
                       [this, id = notice.id] { m_situation.acknowledge(id); }, notice.id});
        if (notice.message && !isOfATest(notice))
            grave = std::ssize(all);
    }
    if (!m_outcome.isEmpty())
        all.insert(m_outcomeInFront ? all.begin() + grave : all.end(),
                   {m_outcome, m_outcomeTone, [this] { m_outcome.clear(); }});
    for (const QString &warning : std::as_const(m_warnings)) {
        if (!m_seenWarnings.contains(warning))
            all.push_back({warning, Tone::Caution, [this, warning] { m_seenWarnings << warning; }});
    }
    return all;
}

void NoticeBar::acknowledge()
{
    if (const std::vector<Entry> all = entries(); !all.empty())
        all.front().acknowledge();
    refresh();
    m_acknowledge->ignoreTapsFor(Button::bounce);
}

void NoticeBar::refresh()
{
    const std::vector<Entry> all = entries();
    setVisible(!all.empty());
    if (all.empty())
        return;
    const Entry &front = all.front();
    if (std::exchange(m_shownId, front.noticeId) != front.noticeId && front.noticeId != 0)
        m_acknowledge->ignoreTapsFor(Button::bounce);
    setFill(front.tone);
    m_text->setText(front.text);
    m_text->setIcon(front.tone == Tone::Alarm || front.tone == Tone::Caution ? Icon::Warning
                                                                             : Icon::Flag);
    m_count->setText(tr("1 of %1").arg(all.size()));
    m_count->setVisible(all.size() > 1);
}

} // namespace safet::ui
