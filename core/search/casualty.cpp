#include "core/search/casualty.h"

namespace safet {

bool Casualty::hasId(const std::string &other) const
{
    return (beacon && beacon->answersTo(other))
        || (leads.alert() && namesSameBeacon(leads.alert()->hexId, other));
}

} // namespace safet
