#include "core/situation/notices.h"

#include <algorithm>

namespace safet {
namespace {

/// Far more than a crew can attend to. The history keeps everything.
constexpr std::size_t noticesKept = 200;

std::tuple<bool, bool, int> urgencyOf(const Notice &notice)
{
    const bool distress = notice.kind == Notice::Kind::Distress;
    const bool verified =
        distress && notice.message && notice.message->integrity != Integrity::None;
    return {distress, verified, notice.id};
}

} // namespace

Notice Notices::raise(Notice notice)
{
    withdraw([&](const Notice &old) { return old.isAbout(notice.kind, notice); });
    notice.id = ++m_count;
    m_notices.push_back(notice);
    std::ranges::sort(m_notices, std::greater(), urgencyOf);
    m_notices.resize(std::min(m_notices.size(), noticesKept));
    return notice;
}

void Notices::keepOne(const std::string &hexId, const std::string &aisId)
{
    for (const Notice::Kind kind : {Notice::Kind::Distress, Notice::Kind::Cancellation}) {
        const auto of = [kind](const std::string &id) {
            return [kind, &id](const Notice &old) { return old.kind == kind && old.hexId() == id; };
        };
        if (std::ranges::any_of(m_notices, of(hexId)))
            withdraw(of(aisId));
    }
}

bool Notices::withdraw(const std::function<bool(const Notice &)> &which)
{
    return std::erase_if(m_notices, which) > 0;
}

} // namespace safet
