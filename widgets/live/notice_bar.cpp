#include "widgets/live/notice_bar.h"

#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

namespace safet::ui {
namespace {

Tone noticeTone(Notice::Kind kind)
{
    if (kind == Notice::Kind::Distress)
        return Tone::Alarm;
    return kind == Notice::Kind::HomerCeased ? Tone::Caution : Tone::Good;
}

} // namespace

NoticeBar::NoticeBar(Situation &situation)
    : m_situation(situation),
      m_text(new Label({}, 17, Face::Bold, Tone::OnFill)),
      m_all(new Button({}))
{
    auto *one = new Button(tr("Acknowledge"), Icon::Tick);
    one->setObjectName("acknowledge");
    m_all->setObjectName("acknowledgeAll");
    m_text->setObjectName("noticeText");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QBoxLayout *content = row({{m_text, 1}, m_all, one});
    content->setContentsMargins(10, 0, 0, 0);
    setLayout(content);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(one, &Button::clicked, this, [this] { acknowledge(1); });
    connect(m_all, &Button::clicked, this, [this] { acknowledge(entries().size()); });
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
    for (const Notice &notice : m_situation.notices())
        all.push_back({noticeText(notice, m_situation), noticeTone(notice.kind),
                       [this, id = notice.id] { m_situation.acknowledge(id); }});
    const auto distresses =
        std::ranges::count(m_situation.notices(), Notice::Kind::Distress, &Notice::kind);
    if (!m_outcome.isEmpty())
        all.insert(m_outcomeInFront ? all.begin() + distresses : all.end(),
                   {m_outcome, m_outcomeTone, [this] { m_outcome.clear(); }});
    for (const QString &warning : std::as_const(m_warnings)) {
        if (!m_seenWarnings.contains(warning))
            all.push_back({warning, Tone::Caution, [this, warning] { m_seenWarnings << warning; }});
    }
    return all;
}

void NoticeBar::acknowledge(std::size_t count)
{
    const std::vector<Entry> all = entries();
    for (std::size_t i = 0; i < std::min(count, all.size()); ++i)
        all[i].acknowledge();
    refresh();
}

void NoticeBar::refresh()
{
    const std::vector<Entry> all = entries();
    setVisible(!all.empty());
    if (all.empty())
        return;
    const Entry &front = all.front();
    setFill(front.tone);
    m_text->setText(front.text);
    m_text->setIcon(front.tone == Tone::Alarm || front.tone == Tone::Caution ? Icon::Warning
                                                                             : Icon::Flag);
    m_all->setText(tr("All %1").arg(all.size()));
    m_all->setVisible(all.size() > 1);
}

} // namespace safet::ui
