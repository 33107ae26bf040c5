#pragma once

#include "core/situation/situation_wording.h"

namespace safet::ui {

struct OwnedLeads
{
    const Leads &leads;
    const Casualty *owner; ///< Null for nobody.
};

inline QString ownerText(const Casualty *owner, const Situation &situation)
{
    return owner ? casualtyTitle(*owner, situation) : unclaimedText();
}

/// Nobody's, and then each casualty's.
inline std::vector<OwnedLeads> leadsOf(const Search &search)
{
    std::vector<OwnedLeads> all{{search.unclaimed(), nullptr}};
    for (const Casualty &casualty : search.casualties())
        all.push_back({casualty.leads, &casualty});
    return all;
}

/// The target's if it has bearings, or else nobody's.
inline OwnedLeads leadsInUse(const Search &search)
{
    const Casualty *target = search.target();
    return target && !target->leads.bearings().empty() ? OwnedLeads{target->leads, target}
                                                       : OwnedLeads{search.unclaimed(), nullptr};
}

} // namespace safet::ui
